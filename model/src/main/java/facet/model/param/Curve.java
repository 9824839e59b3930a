package facet.model.param;

import facet.model.base.FacetException;
import java.util.List;

/**
 * A smooth line through points in the unit square. It never overshoots them, and is level beyond the first and the last.
 *
 * @param points from left to right
 */
public record Curve(List<Point> points) {
    public static final int MAX_POINTS = 16;

    /** Each coordinate is from 0 to 1. */
    public record Point(double x, double y) {}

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
