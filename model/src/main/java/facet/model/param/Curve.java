package facet.model.param;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import java.util.Comparator;
import java.util.List;

/**
 * A smooth line through points in the unit square. It never overshoots them, and is level beyond the first and the last.
 *
 * @param points from left to right
 */
public record Curve(List<Point> points) {
    public static final int MAX_POINTS = 16;

    static final NumberType COORDINATE = new NumberType(0, 1, 0.001);

    /** How close editing lets two points come, from left to right. */
    private static final double GAP = 0.01;

    /** Each coordinate is from 0 to 1. */
    public record Point(double x, double y) {
        /** The nearest point of the square, to a thousandth. */
        public static Point near(double x, double y) {
            return new Point(COORDINATE.snap(x), COORDINATE.snap(y));
        }
    }

    public Curve {
        points = List.copyOf(points);
        if (points.size() < 2 || points.size() > MAX_POINTS) {
            throw new FacetException("a curve has 2 to " + MAX_POINTS + " points, not " + points.size());
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).x() - points.get(i - 1).x() < 1e-6) {
                throw new FacetException("a curve's points must go from left to right");
            }
        }
    }

    public double at(double x) {
        int right = 1;
        while (right < points.size() - 1 && points.get(right).x() < x) {
            right++;
        }
        Point from = points.get(right - 1);
        Point to = points.get(right);
        double width = to.x() - from.x();
        double t = Math.max(0, Math.min(1, (x - from.x()) / width));
        return from.y()
                + (to.y() - from.y()) * t * t * (3 - 2 * t)
                + width * t * (1 - t) * (tangent(right - 1) * (1 - t) - tangent(right) * t);
    }

    /** With one more point, unless the curve is full or has a point at about that x. */
    public Curve plus(Point added) {
        if (points.size() == MAX_POINTS || points.stream().anyMatch(point -> Math.abs(point.x() - added.x()) < GAP)) {
            return this;
        }
        return new Curve(Lists.append(points, added).stream()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList());
    }

    /** With a point as near to a place as the square and its neighbours allow. */
    public Curve moved(int index, Point wanted) {
        double x = points.get(index).x();
        double left = index == 0
                ? 0
                : Math.min(x, Point.near(points.get(index - 1).x() + GAP, 0).x());
        double right = index == points.size() - 1
                ? 1
                : Math.max(x, Point.near(points.get(index + 1).x() - GAP, 0).x());
        return new Curve(Lists.replace(
                points, index, new Point(Math.max(left, Math.min(right, wanted.x())), wanted.y())));
    }

    /** The last two points stay. */
    public Curve without(int index) {
        return points.size() == 2
                ? this
                : new Curve(Lists.concat(points.subList(0, index), points.subList(index + 1, points.size())));
    }

    /** The harmonic mean of the slopes on both sides, which keeps a rising stretch rising. */
    private double tangent(int index) {
        double before = slope(Math.max(index - 1, 0));
        double after = slope(Math.min(index, points.size() - 2));
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }

    private double slope(int left) {
        return (points.get(left + 1).y() - points.get(left).y())
                / (points.get(left + 1).x() - points.get(left).x());
    }
}
