package facet.model.plugin;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** All the extensions that plug-ins have added, Facet's own first. It is immutable, and for any thread. */
public final class Registry {
    static final Registry EMPTY = new Registry(List.of(), List.of());

    private final List<Registrar.Entry> entries;
    private final List<String> failures;
    private final Map<Class<?>, Map<String, Added>> byKind = new ConcurrentHashMap<>();

    private record Added(Extension extension, Plugin plugin) {}

    private Registry(List<Registrar.Entry> entries, List<String> failures) {
        this.entries = entries;
        this.failures = failures;
    }

    /** Those of a kind and of its subtypes, in the order in which they were added. */
    public <T extends Extension> List<T> all(Class<T> kind) {
        return added(kind).values().stream()
                .map(each -> kind.cast(each.extension()))
                .toList();
    }

    public <T extends Extension> Optional<T> find(Class<T> kind, String id) {
        return Optional.ofNullable(added(kind).get(id)).map(each -> kind.cast(each.extension()));
    }

    /** The name of the plug-in that added an extension; empty for one of Facet's own. */
    public Optional<String> outsideSourceOf(Class<? extends Extension> kind, String id) {
        return Optional.ofNullable(added(kind).get(id))
                .map(Added::plugin)
                .filter(plugin -> !isBuiltIn(plugin.getClass()))
                .map(Plugin::name);
    }

    /** The names of the plug-ins that are not Facet's own. */
    public List<String> outsidePlugins() {
        return entries.stream()
                .map(Registrar.Entry::plugin)
                .filter(plugin -> !isBuiltIn(plugin.getClass()))
                .map(Plugin::name)
                .distinct()
                .toList();
    }

    /** For each plug-in that was left out, a message that names it and the cause. */
    public List<String> failures() {
        return failures;
    }

    static boolean isBuiltIn(Class<?> plugin) {
        return plugin.getName().startsWith("facet.");
    }

    /** @throws FacetException if an outside plug-in adds an id that is taken */
    Registry with(Plugin plugin) {
        Registrar registrar = new Registrar(plugin);
        plugin.register(registrar);
        Registry grown = new Registry(Lists.concat(entries, registrar.entries), failures);
        if (!isBuiltIn(plugin.getClass())) {
            // Every list is made now, so that a fault or a clash in any leaves the whole plug-in out.
            grown.entries.forEach(entry -> grown.added(entry.kind()));
        }
        return grown;
    }

    Registry withFailure(String message) {
        return new Registry(entries, Lists.append(failures, message));
    }

    /** Not {@code computeIfAbsent}, since making one kind's list may ask for another's. */
    private Map<String, Added> added(Class<?> kind) {
        Map<String, Added> known = byKind.get(kind);
        if (known != null) {
            return known;
        }
        Map<String, Added> made = new LinkedHashMap<>();
        for (Registrar.Entry entry : entries) {
            if (kind.isAssignableFrom(entry.kind())) {
                for (Extension extension : entry.extensions().apply(this)) {
                    if (made.putIfAbsent(extension.id(), new Added(extension, entry.plugin())) != null) {
                        throw new FacetException("the id '" + extension.id() + "' of its "
                                + Labels.label(entry.kind().getSimpleName()).toLowerCase(Locale.ROOT) + " is taken");
                    }
                }
            }
        }
        return Objects.requireNonNullElse(byKind.putIfAbsent(kind, made), made);
    }
}
