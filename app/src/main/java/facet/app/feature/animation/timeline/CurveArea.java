package facet.app.feature.animation.timeline;

import facet.model.document.KeySelection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** The curves, as the pointer finds them. Of points that lie on one another, it finds the one that is drawn last. */
record CurveArea(List<KeyCurve> curves, CurveViewModel model, DopeSheetLayout layout, ValueScale scale)
        implements KeyArea {
    /** With more selected keys than this, their handles would hide the curves. */
    private static final int MOST_WITH_HANDLES = 24;

    private record KeyPoint(KeyCurve curve, int key, Point2D at) {}

    Point2D pointOf(double seconds, double value) {
        return new Point2D(layout.xOf(seconds), scale.yOf(value, layout));
    }

    Point2D pointOf(KeyCurve curve, int key) {
        return pointOf(curve.timeOf(key), curve.values().get(key));
    }

    /** The value at a height, with no more digits than a pixel tells apart. */
    double roundValueAt(double y) {
        double step = scale.roundStep(0.5, layout);
        return step * Math.rint(scale.valueAt(y, layout) / step);
    }

    Stream<KeyCurve.Handle> handles(KeySelection selection) {
        return selection.size() > MOST_WITH_HANDLES
                ? Stream.empty()
                : curves.stream().flatMap(curve -> curve.handles(selection));
    }

    /** The handle under the pointer, unless a key is nearer. */
    Optional<KeyCurve.Handle> handleAt(Point2D point, KeySelection selection) {
        double reach = nearestKey(point).map(key -> key.at.distance(point)).orElse(SheetDrag.REACH);
        return nearest(
                handles(selection),
                handle -> pointOf(handle.time(), handle.value()).distance(point),
                reach);
    }

    @Override
    public Optional<Hit> keysAt(Point2D point) {
        return nearestKey(point).map(key -> new Hit(key.curve.selecting(key.key), Optional.of(key.curve)));
    }

    @Override
    public KeySelection keysIn(Point2D corner, Point2D opposite) {
        return new KeySelection(pointsBetween(
                        Math.min(corner.getX(), opposite.getX()), Math.max(corner.getX(), opposite.getX()))
                .filter(key -> (key.at.getY() - corner.getY()) * (key.at.getY() - opposite.getY()) <= 0)
                .collect(Collectors.groupingBy(
                        key -> key.curve.place(),
                        LinkedHashMap::new,
                        Collectors.mapping(key -> key.curve.timeOf(key.key), Collectors.toSet()))));
    }

    /** The nearest curve gets it: where it runs if the point is on it, and otherwise at the point. */
    @Override
    public void addKey(Point2D point, double time) {
        ToDoubleFunction<KeyCurve> distance = curve -> DoubleStream.of(-2, -1, 0, 1, 2)
                .map(step -> layout.timeAt(point.getX() + 2 * step))
                .map(near -> pointOf(near, curve.valueAt(near)).distance(point))
                .min()
                .orElseThrow();
        nearest(curves.stream(), distance, Double.MAX_VALUE)
                .ifPresent(curve -> model.addKey(
                        curve,
                        time,
                        distance.applyAsDouble(curve) <= SheetDrag.REACH
                                ? curve.valueAt(time)
                                : roundValueAt(point.getY())));
    }

    private Optional<KeyPoint> nearestKey(Point2D point) {
        return nearest(
                pointsBetween(point.getX() - SheetDrag.REACH, point.getX() + SheetDrag.REACH),
                key -> key.at.distance(point),
                SheetDrag.REACH);
    }

    private Stream<KeyPoint> pointsBetween(double left, double right) {
        return curves.stream()
                .flatMap(curve -> curve.keysBetween(layout.timeAt(left), layout.timeAt(right))
                        .mapToObj(key -> new KeyPoint(curve, key, pointOf(curve, key))));
    }

    private static <T> Optional<T> nearest(Stream<T> things, ToDoubleFunction<T> distance, double reach) {
        return things.filter(each -> distance.applyAsDouble(each) < reach)
                .reduce((earlier, later) ->
                        distance.applyAsDouble(later) <= distance.applyAsDouble(earlier) ? later : earlier);
    }
}
