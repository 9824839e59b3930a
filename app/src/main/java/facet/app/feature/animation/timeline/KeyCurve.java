package facet.app.feature.animation.timeline;

import facet.model.base.FacetException;
import facet.model.document.Document;
import facet.model.document.KeySelection;
import facet.model.document.TrackPlace;
import facet.model.param.VectorType;
import facet.model.param.key.Bezier;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.KeyChannel;
import facet.model.param.key.Track;
import facet.model.param.key.Tween;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One number of a track over time.
 *
 * @param values that of each key
 */
record KeyCurve(TrackPlace place, Track track, KeyChannel channel, List<Double> values) {
    /** The angles that turn about X, Y and Z. */
    static final List<String> TURNS = List.of("pitch", "yaw", "roll");

    /** One end's handle of the run that starts at a key, and where it lies in seconds and in value. */
    record Handle(KeyCurve curve, int run, boolean first, double time, double value) {
        /** The place of the key that it hangs from. */
        int key() {
            return first ? run : run + 1;
        }

        /** The run's shape with this handle moved. */
        Bezier movedTo(double seconds, double number) {
            Bezier shape = curve.shapeOf(run);
            double x = (seconds - curve.timeOf(run)) / (curve.timeOf(run + 1) - curve.timeOf(run));
            double y = (number - curve.values.get(run)) / curve.changeOf(run);
            return first ? new Bezier(x, y, shape.x2(), shape.y2()) : new Bezier(shape.x1(), shape.y1(), x, y);
        }
    }

    /** Empty unless the parameter is made of numbers. */
    static List<KeyCurve> of(Document document, TrackPlace place, Track track) {
        try {
            return place.slot(document).stream()
                    .flatMap(slot -> KeyChannel.of(slot.param().type()).stream())
                    .map(channel -> new KeyCurve(
                            place,
                            track,
                            channel,
                            track.keys().stream()
                                    .map(key -> channel.read(key.value()))
                                    .toList()))
                    .toList();
        } catch (FacetException unfit) {
            // A shader's uniform may have changed its type since it was keyed. Such keys do not play either.
            return List.of();
        }
    }

    /** From 0 for X to 2 for Z, as the inspector colours it; -1 for a number that belongs to no axis. */
    int axis() {
        return Math.max(VectorType.XYZ.indexOf(channel.name()), TURNS.indexOf(channel.name()));
    }

    boolean isFlat() {
        return values.stream().allMatch(values.get(0)::equals);
    }

    double timeOf(int key) {
        return track.keys().get(key).time();
    }

    KeySelection selecting(int key) {
        return new KeySelection(Map.of(place, Set.of(timeOf(key))));
    }

    /** At a time of the scene. */
    double valueAt(double seconds) {
        double time = track.within(seconds);
        int run = track.lastBy(time);
        if (run == values.size() - 1 || time <= timeOf(run)) {
            return values.get(run);
        }
        double done = track.keys().get(run).progress((time - timeOf(run)) / (timeOf(run + 1) - timeOf(run)));
        return Tween.allowed(channel.type(), values.get(run) + done * changeOf(run));
    }

    /** The places of the keys within a range of time. */
    IntStream keysBetween(double from, double to) {
        return IntStream.rangeClosed(track.lastBy(from), track.lastBy(to))
                .filter(key -> timeOf(key) >= from && timeOf(key) <= to);
    }

    /** Those on both sides of each selected key. A run that steps, or in which this number stays the same, has none. */
    Stream<Handle> handles(KeySelection selection) {
        return selection.times().getOrDefault(place, Set.of()).stream()
                .map(track::lastBy)
                .flatMap(key -> Stream.concat(handle(key - 1, false), handle(key, true)));
    }

    private Stream<Handle> handle(int run, boolean first) {
        if (run < 0
                || run == values.size() - 1
                || changeOf(run) == 0
                || track.keys().get(run).ease() == Ease.STEP) {
            return Stream.empty();
        }
        Bezier shape = shapeOf(run);
        return Stream.of(new Handle(
                this,
                run,
                first,
                timeOf(run) + (first ? shape.x1() : shape.x2()) * (timeOf(run + 1) - timeOf(run)),
                values.get(run) + (first ? shape.y1() : shape.y2()) * changeOf(run)));
    }

    Bezier shapeOf(int run) {
        Key key = track.keys().get(run);
        return key.handles().orElseGet(() -> Bezier.of(key.ease()));
    }

    private double changeOf(int run) {
        return values.get(run + 1) - values.get(run);
    }
}
