package facet.model.document;

import facet.model.base.FacetException;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.shader.Clock;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some of a document's keys. A script writes each track's as {@code PATH} for all of them, or as {@code PATH@0;1.5;2..4}
 * for those at some times and within some ranges.
 *
 * @param times of the keys themselves, in seconds; no set is empty
 */
public record KeySelection(Map<TrackPlace, Set<Double>> times) {
    public static final KeySelection NONE = new KeySelection(Map.of());

    public KeySelection {
        Map<TrackPlace, Set<Double>> kept = new LinkedHashMap<>();
        times.forEach((place, own) -> {
            if (!own.isEmpty()) {
                kept.put(place, Set.copyOf(own));
            }
        });
        times = Collections.unmodifiableMap(kept);
    }

    /** The keys of some tracks that lie within a range of time, ends included. */
    public static KeySelection within(Map<TrackPlace, Track> tracks, double from, double to) {
        Map<TrackPlace, Set<Double>> found = new LinkedHashMap<>();
        tracks.forEach((place, track) -> found.put(place, timesWithin(track, from, to)));
        return new KeySelection(found);
    }

    /** @throws FacetException for a path without keys, a bad time or range, or one at which there is no key */
    public static KeySelection parse(Document document, List<String> items) {
        Map<TrackPlace, Set<Double>> found = new LinkedHashMap<>();
        for (String item : items) {
            int mark = TrackPlace.find(document, item).isPresent() ? -1 : item.lastIndexOf('@');
            String path = mark < 0 ? item : item.substring(0, mark);
            TrackPlace place = TrackPlace.of(document, path);
            Track track = place.track(document).orElseThrow(() -> new FacetException("'" + path + "' has no keys"));
            Set<Double> own = found.computeIfAbsent(place, any -> new HashSet<>());
            try {
                if (mark < 0) {
                    own.addAll(timesWithin(track, track.start(), track.end()));
                } else {
                    Arrays.stream(item.substring(mark + 1).split(";", -1))
                            .forEach(range -> own.addAll(timesNamed(track, range)));
                }
            } catch (FacetException e) {
                throw e.at(path);
            }
        }
        return new KeySelection(found);
    }

    /** As {@link #parse} reads it. */
    public List<String> format(Document document) {
        return times.entrySet().stream()
                .map(each -> each.getKey().whole(document) + "@"
                        + each.getValue().stream()
                                .sorted()
                                .map(Clock.SECONDS.type()::format)
                                .collect(Collectors.joining(";")))
                .toList();
    }

    public boolean isEmpty() {
        return times.isEmpty();
    }

    public int size() {
        return times.values().stream().mapToInt(Set::size).sum();
    }

    public boolean has(TrackPlace place, double time) {
        return times.getOrDefault(place, Set.of()).contains(time);
    }

    public boolean hasAll(KeySelection other) {
        return other.minus(this).isEmpty();
    }

    /** When the first lies; 0 if there is none. */
    public double start() {
        return times.values().stream().flatMap(Set::stream).min(Double::compare).orElse(0.0);
    }

    public KeySelection plus(KeySelection other) {
        Map<TrackPlace, Set<Double>> both = new LinkedHashMap<>(times);
        other.times.forEach((place, own) -> both.merge(
                place,
                own,
                (first, second) ->
                        Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet())));
        return new KeySelection(both);
    }

    public KeySelection minus(KeySelection other) {
        return mapped((place, own) -> own.filter(time -> !other.has(place, time)));
    }

    /** Those that belong to some tracks. */
    public KeySelection of(Set<TrackPlace> tracks) {
        return mapped((place, own) -> tracks.contains(place) ? own : Stream.empty());
    }

    public KeySelection shifted(double seconds) {
        return mapped((place, own) -> own.map(time -> time + seconds));
    }

    /** Those that a document has, at the exact times that it has them. */
    public KeySelection in(Document document) {
        return mapped((place, own) -> place.track(document)
                .map(track -> own.flatMap(time -> track.keyAt(time).stream()).map(Key::time))
                .orElseGet(Stream::empty));
    }

    /** The document with each of these keys replaced by any number, which take the place of others at their times. */
    public Document replaced(Document document, Function<Key, Stream<Key>> change) {
        Map<TrackPlace, Optional<Track>> changes = new HashMap<>();
        times.forEach((place, own) -> changes.put(
                place,
                place.track(document).flatMap(track -> track.replacing(key -> own.contains(key.time()), change))));
        return TrackPlace.write(document, changes);
    }

    private KeySelection mapped(BiFunction<TrackPlace, Stream<Double>, Stream<Double>> change) {
        Map<TrackPlace, Set<Double>> changed = new LinkedHashMap<>();
        times.forEach((place, own) ->
                changed.put(place, change.apply(place, own.stream()).collect(Collectors.toSet())));
        return new KeySelection(changed);
    }

    private static Set<Double> timesNamed(Track track, String range) {
        List<Double> ends = Arrays.stream(range.split("\\.\\.", 2))
                .map(Clock.SECONDS.type()::parse)
                .toList();
        double last = ends.get(ends.size() - 1);
        if (last < ends.get(0)) {
            throw new FacetException("the range " + range + " ends before it starts");
        }
        Set<Double> found = timesWithin(track, ends.get(0), last);
        if (found.isEmpty()) {
            throw new FacetException("there is no key at " + range + " s");
        }
        return found;
    }

    private static Set<Double> timesWithin(Track track, double from, double to) {
        return track.between(from, to).stream().map(Key::time).collect(Collectors.toSet());
    }
}
