package facet.app.feature.animation.timeline;

import facet.app.ui.widget.ThemeColor;
import facet.model.document.KeySelection;
import facet.model.param.NumberType;
import facet.model.param.key.Key;
import facet.model.param.key.KeyChannel;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.text.TextAlignment;

/** Draws the curves, their keys and handles, and the scale of values. The names and the ruler are drawn over it. */
final class CurvePainter {
    private static final List<ThemeColor> AXES = List.of(ThemeColor.AXIS_X, ThemeColor.AXIS_Y, ThemeColor.AXIS_Z);
    /** In pixels. Sizes are cut off here, since the canvas gives up on a path that runs very far outside it. */
    private static final double FAR = 10_000;

    private final SheetPen pen;
    private final CurveArea area;
    private final DopeSheetLayout layout;
    private final KeySelection selection;

    CurvePainter(SheetPen pen, CurveArea area, KeySelection selection) {
        this.pen = pen;
        this.area = area;
        this.layout = area.layout();
        this.selection = selection;
    }

    void paint() {
        ValueScale scale = area.scale();
        double step = scale.roundStep(22, layout);
        long first = (long) Math.ceil(scale.valueAt(layout.height(), layout) / step);
        long last = (long) Math.floor(scale.valueAt(DopeSheetLayout.RULER, layout) / step);
        for (long line = first; line <= last; line++) {
            double y = Math.rint(scale.yOf(line * step, layout));
            pen.fill(line == 0 ? ThemeColor.LINE : ThemeColor.STRIPE, 0, y, layout.width(), 1);
            pen.text(
                    spelled(line * step),
                    SheetPen.SMALL,
                    ThemeColor.MUTED,
                    TextAlignment.RIGHT,
                    layout.width() - 6,
                    y - 6);
        }
        area.curves().forEach(this::curve);
        area.handles(selection).forEach(this::handle);
        area.curves().forEach(this::keys);
    }

    /** It is faint before its first key and after its last, where it holds or repeats. */
    private void curve(KeyCurve curve) {
        double start = layout.xOf(curve.track().start());
        double end = layout.xOf(curve.track().end());
        run(curve, 0, start, 1, 0.35);
        run(curve, end, layout.width(), 1, 0.35);
        run(curve, start, end, curve.isFlat() ? 1 : 1.75, curve.isFlat() ? 0.6 : 1);
    }

    private void run(KeyCurve curve, double from, double to, double width, double opacity) {
        double left = Math.max(DopeSheetLayout.NAMES, from);
        double right = Math.min(layout.width(), to);
        if (left < right) {
            int pieces = curve.isFlat() ? 1 : (int) Math.ceil((right - left) / 1.5);
            pen.line(
                    colorOf(curve),
                    width,
                    opacity,
                    IntStream.rangeClosed(0, pieces)
                            .mapToDouble(at -> layout.timeAt(left + (right - left) * at / pieces))
                            .mapToObj(time -> near(area.pointOf(time, curve.valueAt(time))))
                            .toList());
        }
    }

    private void handle(KeyCurve.Handle handle) {
        Point2D end = near(area.pointOf(handle.time(), handle.value()));
        pen.line(ThemeColor.MUTED, 1, 1, List.of(near(area.pointOf(handle.curve(), handle.key())), end));
        pen.ring(colorOf(handle.curve()), end.getX(), end.getY(), 3.5);
    }

    private void keys(KeyCurve curve) {
        BitSet taken = new BitSet();
        curve.keysBetween(layout.timeAt(DopeSheetLayout.NAMES - 6), layout.timeAt(layout.width() + 6))
                .forEach(at -> {
                    Key key = curve.track().keys().get(at);
                    Point2D point = near(area.pointOf(curve, at));
                    boolean chosen = selection.has(curve.place(), key.time());
                    int column = (int) Math.max(0, point.getX()) / SheetPen.CROWD;
                    if (chosen || !taken.get(column)) {
                        taken.set(column);
                        pen.mark(
                                key,
                                chosen ? ThemeColor.KEY : colorOf(curve),
                                point.getX(),
                                point.getY(),
                                curve.isFlat() ? 4 : 5.5);
                    }
                    if (chosen
                            && selection.size() == 1
                            && (!curve.isFlat() || area.curves().stream().allMatch(KeyCurve::isFlat))) {
                        String name = curve.channel().name().equals(KeyChannel.ONLY)
                                ? ""
                                : curve.channel().name() + " ";
                        pen.text(
                                name + spelled(curve.values().get(at)),
                                SheetPen.SMALL,
                                ThemeColor.TEXT,
                                TextAlignment.LEFT,
                                point.getX() + 8,
                                point.getY() - 9);
                    }
                });
    }

    private static Point2D near(Point2D point) {
        return new Point2D(Math.max(-FAR, Math.min(FAR, point.getX())), Math.max(-FAR, Math.min(FAR, point.getY())));
    }

    private static ThemeColor colorOf(KeyCurve curve) {
        return curve.axis() < 0 ? ThemeColor.TEXT : AXES.get(curve.axis());
    }

    private static String spelled(double value) {
        return NumberType.spell(Math.rint(value * 1e5) / 1e5 + 0.0);
    }
}
