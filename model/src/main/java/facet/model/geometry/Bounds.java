package facet.model.geometry;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;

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

    public Bounds union(Bounds other) {
        return new Bounds(
                Vec3.ofAxes(axis -> Math.min(min.get(axis), other.min.get(axis))),
                Vec3.ofAxes(axis -> Math.max(max.get(axis), other.max.get(axis))));
    }

    public Bounds transformed(Matrix4dc transform) {
        return enclosing(corners().map(corner -> corner.asPointIn(transform)));
    }

    /** Whether any of it may lie within the frustum of a transform to clip space. */
    public boolean meets(Matrix4dc toClip) {
        return toClip.testAab(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }
}
