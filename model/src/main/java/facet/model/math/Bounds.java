package facet.model.math;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** An axis-aligned box in continuous space. */
public record Bounds(Vec3 min, Vec3 max) {
    public static Bounds enclosing(Stream<Vec3> points) {
        return points.map(point -> new Bounds(point, point))
                .reduce(Bounds::union)
                .orElseThrow();
    }

    public Vec3 size() {
        return max.minus(min);
    }

    public Vec3 center() {
        return min.plus(max).times(0.5);
    }

    /** Of the sphere through the corners. */
    public double radius() {
        return size().length() / 2;
    }

    public Stream<Vec3> corners() {
        return IntStream.range(0, 8)
                .mapToObj(bits -> Vec3.ofAxes(axis -> ((bits >> axis & 1) == 0 ? min : max).get(axis)));
    }

    /** Each is its two ends, the lower first. Those of no length are left out. */
    public Stream<List<Vec3>> edges() {
        return corners()
                .flatMap(corner -> IntStream.range(0, 3)
                        .filter(axis -> corner.get(axis) < max.get(axis))
                        .mapToObj(axis -> List.of(corner, corner.with(axis, max.get(axis)))));
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                new Vec3(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vec3(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    public Bounds transformed(Matrix4dc transform) {
        Vector3d low = new Vector3d();
        Vector3d high = new Vector3d();
        transform.transformAab(min.x(), min.y(), min.z(), max.x(), max.y(), max.z(), low, high);
        return new Bounds(Vec3.of(low), Vec3.of(high));
    }

    public Bounds moved(Vec3 shift) {
        return new Bounds(min.plus(shift), max.plus(shift));
    }

    public Bounds grown(Vec3 margin) {
        return new Bounds(min.minus(margin), max.plus(margin));
    }

    /** The middle of its bottom. */
    public Vec3 base() {
        return center().with(1, min.y());
    }

    /** The room between the two along an axis; less than 0 where they overlap. */
    public double gapTo(Bounds other, int axis) {
        return Math.max(other.min.get(axis) - max.get(axis), min.get(axis) - other.max.get(axis));
    }

    /** Whether the two share a point; touching counts. */
    public boolean overlaps(Bounds other) {
        return min.x() <= other.max.x()
                && other.min.x() <= max.x()
                && min.y() <= other.max.y()
                && other.min.y() <= max.y()
                && min.z() <= other.max.z()
                && other.min.z() <= max.z();
    }

    /** How far along a ray the box begins; 0 if the ray starts within it. */
    public OptionalDouble entry(Ray ray) {
        double enters = 0;
        double leaves = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double start = ray.origin().get(axis);
            double speed = ray.direction().get(axis);
            if (speed != 0) {
                enters = Math.max(enters, ((speed > 0 ? min : max).get(axis) - start) / speed);
                leaves = Math.min(leaves, ((speed > 0 ? max : min).get(axis) - start) / speed);
            } else if (start < min.get(axis) || start > max.get(axis)) {
                return OptionalDouble.empty();
            }
        }
        return enters <= leaves * (1 + 1e-12) ? OptionalDouble.of(enters) : OptionalDouble.empty();
    }

    /** Whether any of it may lie within the frustum of a transform to clip space. */
    public boolean meets(Matrix4dc toClip) {
        return toClip.testAab(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }
}
