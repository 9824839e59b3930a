package facet.model.base;

import java.util.List;
import java.util.function.Function;

/** Remembers what was worked out for the last few keys, which are compared by identity unless it is made {@link #byContent}. For any thread. */
public final class RecentCache<K, V> {
    private final int capacity;
    private final boolean byContent;
    private volatile List<Entry<K, V>> entries = List.of();

    private record Entry<K, V>(K key, V value) {}

    public RecentCache(int capacity) {
        this(capacity, false);
    }

    private RecentCache(int capacity, boolean byContent) {
        this.capacity = capacity;
        this.byContent = byContent;
    }

    /** For keys that are made anew each time, and are quicker to compare than their values are to work out. */
    public static <K, V> RecentCache<K, V> byContent(int capacity) {
        return new RecentCache<>(capacity, true);
    }

    /** Two threads may both work a value out, so {@code make} must have no effect but its result. */
    @SuppressWarnings("ReferenceEquality") // Comparing contents would cost as much as the work that is saved.
    public V get(K key, Function<K, V> make) {
        for (Entry<K, V> entry : entries) {
            if (entry.key() == key || (byContent && key.equals(entry.key()))) {
                return entry.value();
            }
        }
        V value = make.apply(key);
        List<Entry<K, V>> kept = entries;
        entries = Lists.concat(List.of(new Entry<>(key, value)), kept.subList(0, Math.min(kept.size(), capacity - 1)));
        return value;
    }
}
