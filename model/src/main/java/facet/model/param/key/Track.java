package facet.model.param.key;

import facet.model.base.FacetException;
import facet.model.param.ParamType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.TreePVector;

/**
 * The keys of one parameter. Before the first and after the last, the value holds.
 *
 * @param keys at least one, in order of time
 * @param repeats whether the time from the first key to the last goes round for ever
 */
public record Track(List<Key> keys, boolean repeats) {
    public Track {
        if (keys.isEmpty()) {
            throw new FacetException("a track has no keys");
        }
        // Such a list comes from another track, in order, and shares its keys with the undo steps before it.
        if (!(keys instanceof TreePVector)) {
            keys = keys.stream().sorted(Comparator.comparingDouble(Key::time)).toList();
        }
    }

    public static Track of(Key key) {
        return new Track(List.of(key), false);
    }

    public double start() {
        return keys.get(0).time();
    }

    public double end() {
        return keys.get(keys.size() - 1).time();
    }

    /** The time among its keys that shows at a time of the scene. */
    public double within(double seconds) {
        double span = end() - start();
        return repeats && span > 0 && seconds > end() + Key.INSTANT
                ? Math.rint(1e9 * (start() + Math.max(0, (seconds - start() + Key.INSTANT) % span - Key.INSTANT))) / 1e9
                : seconds;
    }

    public Optional<Key> keyAt(double seconds) {
        return Optional.of(keys.get(lastBy(seconds))).filter(key -> key.isAt(seconds));
    }

    /** The keys within a range of time, ends included. */
    public List<Key> between(double from, double to) {
        int first = lastBy(from);
        int last = lastBy(to);
        first += keys.get(first).time() <= from - Key.INSTANT ? 1 : 0;
        last -= keys.get(last).time() >= to + Key.INSTANT ? 1 : 0;
        return keys.subList(first, Math.max(first, last + 1));
    }

    /**
     * With some keys each replaced by any number. Where two meet, a new one wins over one that is as it was.
     *
     * @return empty if no key is left
     */
    public Optional<Track> replacing(Predicate<Key> chosen, Function<Key, Stream<Key>> change) {
        NavigableMap<Double, Key> byTime = new TreeMap<>();
        List<Key> fresh = new ArrayList<>();
        for (Key key : keys) {
            for (Key made : chosen.test(key) ? change.apply(key).toList() : List.of(key)) {
                if (made.equals(key)) {
                    byTime.put(key.time(), key);
                } else {
                    fresh.add(made);
                }
            }
        }
        for (Key key : fresh) {
            byTime.subMap(key.time() - Key.INSTANT, key.time() + Key.INSTANT).clear();
            byTime.put(key.time(), key);
        }
        return byTime.isEmpty() ? Optional.empty() : Optional.of(new Track(List.copyOf(byTime.values()), repeats));
    }

    /** In place of any key at the same time. */
    public Track with(Key key) {
        TreePVector<Key> changed = TreePVector.from(keys);
        int place = lastBy(key.time());
        while (place >= 0
                && (keys.get(place).time() > key.time() || keys.get(place).isAt(key.time()))) {
            changed = keys.get(place).isAt(key.time()) ? changed.minus(place) : changed;
            place--;
        }
        return new Track(changed.plus(place + 1, key), repeats);
    }

    /** The same as {@link #withKey}, at a time of the scene. */
    public Track withValue(double seconds, String value) {
        return withKey(within(seconds), value);
    }

    /** With a key that eases as the one that it replaces or follows. A run with handles is cut in two, and keeps its shape. */
    public Track withKey(double time, String value) {
        int place = lastBy(time);
        Key before = keys.get(place);
        Key key = before.withValue(value).withTime(before.isAt(time) ? before.time() : time);
        if (before.handles().isEmpty() || key.time() <= before.time() || place == keys.size() - 1) {
            return with(key);
        }
        Bezier whole = before.handles().get();
        double share = (time - before.time()) / (keys.get(place + 1).time() - before.time());
        return with(before.withHandles(whole.before(share))).with(key.withHandles(whole.after(share)));
    }

    /** @throws FacetException if a key holds no value of this type */
    public <T> T at(ParamType<T> type, double seconds) {
        double time = within(seconds);
        int place = lastBy(time);
        Key from = keys.get(place);
        T value = type.parse(from.value());
        if (place == keys.size() - 1 || time < from.time() + Key.INSTANT) {
            return value;
        }
        Key to = keys.get(place + 1);
        return Tween.between(
                type, value, type.parse(to.value()), from.progress((time - from.time()) / (to.time() - from.time())));
    }

    /** Every edit asks this, and a list that is no array would be walked even if it is longer. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Track that
                        && repeats == that.repeats
                        && keys.size() == that.keys.size()
                        && keys.equals(that.keys));
    }

    @Override
    public int hashCode() {
        return keys.size() * 31 + keys.get(0).hashCode();
    }

    /** The place of the last key that is not after a time, or 0. */
    public int lastBy(double time) {
        // Collections.binarySearch would walk a long list that is no array.
        int low = 0;
        for (int high = keys.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (keys.get(middle).time() <= time + Key.INSTANT) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
