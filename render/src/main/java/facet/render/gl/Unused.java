package facet.render.gl;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Gives back what a store holds on the GPU and no longer needs. For the GL thread. */
public final class Unused {
    private Unused() {}

    /** Takes out and deletes all but the wanted entries. */
    public static <K, V> void free(Map<K, V> held, Predicate<K> wanted, Consumer<V> delete) {
        held.entrySet().removeIf(entry -> {
            boolean gone = !wanted.test(entry.getKey());
            if (gone) {
                delete.accept(entry.getValue());
            }
            return gone;
        });
    }
}
