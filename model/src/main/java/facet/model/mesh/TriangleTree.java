package facet.model.mesh;

import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A tree of boxes over a geometry's triangles, so that a ray or a box meets few of them. Immutable. */
public final class TriangleTree {
    private static final int LEAF = 8;
    private static final Map<Geometry, TriangleTree> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** Nine numbers to a triangle. The tree holds no geometry, which lets {@link #KNOWN} forget it. */
    private final float[] corners;

    private final int[] order;

    /** Six numbers to a box. Box n halves its run of {@link #order} between the boxes 2n and 2n + 1. */
    private final float[] boxes;

    /**
     * Where a ray met a triangle, from either side.
     *
     * @param normal of its front, at any length
     */
    public record Hit(int triangle, double distance, Vec3 normal) {}

    private TriangleTree(Geometry geometry) {
        FloatBuffer points = geometry.positions();
        corners = new float[9 * geometry.triangleCount()];
        for (int at = 0; at < corners.length; at++) {
            corners[at] = points.get(3 * geometry.vertex(at / 9, at / 3 % 3) + at % 3);
        }
        order = alongCurve(geometry.bounds());
        boxes = new float[6 * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
        fit(1, 0, order.length);
    }

    /** Built when first asked for, and kept as long as the geometry is. */
    public static TriangleTree of(Geometry geometry) {
        TriangleTree known = KNOWN.get(geometry);
        if (known == null) {
            known = new TriangleTree(geometry);
            KNOWN.put(geometry, known);
        }
        return known;
    }

    public Vec3 corner(int triangle, int corner) {
        int at = 9 * triangle + 3 * corner;
        return new Vec3(corners[at], corners[at + 1], corners[at + 2]);
    }

    /** The nearest triangle along a ray in the geometry's own space. */
    public Optional<Hit> cast(Ray ray) {
        List<Hit> hits = new ArrayList<>();
        visit(
                1,
                0,
                order.length,
                box -> box.entry(ray).isPresent(),
                triangle -> meet(ray, triangle).ifPresent(hits::add));
        return hits.stream().min(Comparator.comparingDouble(Hit::distance));
    }

    /** Hands over at least the triangles that touch a box. */
    public void near(Bounds box, IntConsumer triangles) {
        visit(1, 0, order.length, box::overlaps, triangles);
    }

    private void visit(int box, int from, int to, Predicate<Bounds> wanted, IntConsumer triangles) {
        int at = 6 * box;
        if (!wanted.test(
                new Bounds(Vec3.ofAxes(axis -> boxes[at + axis]), Vec3.ofAxes(axis -> boxes[at + 3 + axis])))) {
            return;
        }
        if (to - from <= LEAF) {
            Arrays.stream(order, from, to).forEach(triangles);
        } else {
            visit(2 * box, from, (from + to) >>> 1, wanted, triangles);
            visit(2 * box + 1, (from + to) >>> 1, to, wanted, triangles);
        }
    }

    private Optional<Hit> meet(Ray ray, int triangle) {
        Vec3 first = corner(triangle, 0);
        Vec3 sideU = corner(triangle, 1).minus(first);
        Vec3 sideV = corner(triangle, 2).minus(first);
        Vec3 normal = sideU.cross(sideV);
        double facing = -ray.direction().dot(normal);
        Vec3 start = ray.origin().minus(first);
        Vec3 across = start.cross(ray.direction());
        double u = sideV.dot(across) / facing;
        double v = -sideU.dot(across) / facing;
        double distance = start.dot(normal) / facing;
        // The slack keeps a ray from slipping between two triangles that share an edge.
        return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && distance >= 0
                ? Optional.of(new Hit(triangle, distance, normal))
                : Optional.empty();
    }

    /** The triangles in Morton order, which keeps neighbours together. */
    private int[] alongCurve(Bounds bounds) {
        double scale = 1023 / (3 * Math.max(bounds.size().length(), 1e-30));
        return IntStream.range(0, corners.length / 9)
                .mapToLong(triangle -> {
                    long code = 0;
                    for (int axis = 0; axis < 3; axis++) {
                        int at = 9 * triangle + axis;
                        long cell = (long) (((double) corners[at]
                                        + corners[at + 3]
                                        + corners[at + 6]
                                        - 3 * bounds.min().get(axis))
                                * scale);
                        for (int bit = 0; bit < 10; bit++) {
                            code |= (cell >> bit & 1) << (3 * bit + axis);
                        }
                    }
                    return code << 32 | triangle;
                })
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    private void fit(int box, int from, int to) {
        int at = 6 * box;
        Arrays.fill(boxes, at, at + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(boxes, at + 3, at + 6, Float.NEGATIVE_INFINITY);
        if (to - from <= LEAF) {
            Arrays.stream(order, from, to).forEach(triangle -> grow(at, corners, 9 * triangle, 9));
        } else {
            fit(2 * box, from, (from + to) >>> 1);
            fit(2 * box + 1, (from + to) >>> 1, to);
            grow(at, boxes, 12 * box, 12);
        }
    }

    private void grow(int at, float[] points, int first, int count) {
        for (int i = 0; i < count; i++) {
            boxes[at + i % 3] = Math.min(boxes[at + i % 3], points[first + i]);
            boxes[at + 3 + i % 3] = Math.max(boxes[at + 3 + i % 3], points[first + i]);
        }
    }
}
