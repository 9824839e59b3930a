package facet.model.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects what one plug-in adds. Each kind keeps the order in which its extensions are added. */
public final class Registrar {
    /** @param extensions is asked again if two threads meet, so it must have no effect but its result */
    record Entry(
            Plugin plugin,
            Class<? extends Extension> kind,
            Function<Registry, ? extends List<? extends Extension>> extensions) {}

    final List<Entry> entries = new ArrayList<>();
    private final Plugin plugin;

    Registrar(Plugin plugin) {
        this.plugin = plugin;
    }

    public <T extends Extension> void add(Class<T> kind, T extension) {
        addAll(kind, () -> List.of(extension));
    }

    /** Facet's own lists are made when their kind is first needed, so a job loads only the classes that it uses. */
    public <T extends Extension> void addAll(Class<T> kind, Supplier<List<? extends T>> extensions) {
        addDerived(kind, registry -> extensions.get());
    }

    /** For extensions that follow from those of another kind, whichever plug-in adds those. */
    public <T extends Extension> void addDerived(Class<T> kind, Function<Registry, List<? extends T>> extensions) {
        entries.add(new Entry(plugin, kind, extensions));
    }
}
