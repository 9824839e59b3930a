package facet.model.document;

import facet.model.base.RecentCache;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What has been worked out from some documents that are edits of each other, such as indexes, poses and bounds. An edit
 * hands its document's cache on, and nothing else refers to it, so it is freed with them. For any thread.
 */
public final class SceneCache {
    /** Names one kind of result, and holds none. */
    public static final class Slot<T> {
        private final Supplier<T> empty;

        public Slot(Supplier<T> empty) {
            this.empty = empty;
        }
    }

    private final Map<Slot<?>, Object> slots = new ConcurrentHashMap<>();

    /** For the results of the last few keys, which are compared by identity. */
    public static <K, V> Slot<RecentCache<K, V>> recent(int capacity) {
        return new Slot<>(() -> new RecentCache<>(capacity));
    }

    @SuppressWarnings("unchecked") // Each slot made its own value.
    public <T> T get(Slot<T> slot) {
        Object known = slots.get(slot);
        return (T) (known != null ? known : slots.computeIfAbsent(slot, absent -> slot.empty.get()));
    }

    public void clear() {
        slots.clear();
    }
}
