package facet.model.mesh.rig;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The few vertices of a skinned geometry that lie outermost on each joint. Bending these alone gives its bounds. */
final class SkinBounds {
    /** To the faces, edges and corners of a cube. */
    private static final List<Vec3> DIRECTIONS = IntStream.range(0, 27)
            .filter(code -> code != 13)
            .mapToObj(code -> new Vec3(code % 3 - 1, code / 3 % 3 - 1, Math.floorDiv(code, 9) - 1))
            .toList();
    /** A mesh of few joints bends within each, so its vertices are also sorted by weight, into about this many groups. */
    private static final int GROUPS = 32;

    private static final Map<Geometry, SkinBounds> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final double[] points;
    private final int[] joints;
    private final double[] weights;

    private SkinBounds(Geometry bound) {
        int[] chosen = choose(bound);
        points = new double[3 * chosen.length];
        joints = new int[Geometry.INFLUENCES * chosen.length];
        weights = new double[joints.length];
        IntUnaryOperator source =
                at -> Geometry.INFLUENCES * chosen[at / Geometry.INFLUENCES] + at % Geometry.INFLUENCES;
        Arrays.setAll(points, at -> bound.position(chosen[at / 3]).get(at % 3));
        Arrays.setAll(joints, at -> bound.joints().get(source.applyAsInt(at)));
        Arrays.setAll(weights, at -> bound.weights().get(source.applyAsInt(at)));
    }

    static SkinBounds of(Geometry bound) {
        return KNOWN.computeIfAbsent(bound, SkinBounds::new);
    }

    Bounds boundsIn(SkeletonPose pose) {
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        Vector3d moved = new Vector3d();
        for (int vertex = 0; vertex < points.length / 3; vertex++) {
            double x = points[3 * vertex];
            double y = points[3 * vertex + 1];
            double z = points[3 * vertex + 2];
            moved.set(x, y, z);
            for (int at = Geometry.INFLUENCES * vertex; at < Geometry.INFLUENCES * (vertex + 1); at++) {
                double weight = weights[at];
                if (weight != 0 && joints[at] < pose.jointCount()) {
                    Matrix4dc m = pose.skinning(joints[at]);
                    moved.add(
                            weight * (m.m00() * x + m.m10() * y + m.m20() * z + m.m30() - x),
                            weight * (m.m01() * x + m.m11() * y + m.m21() * z + m.m31() - y),
                            weight * (m.m02() * x + m.m12() * y + m.m22() * z + m.m32() - z));
                }
            }
            low.min(moved);
            high.max(moved);
        }
        return new Bounds(Vec3.of(low), Vec3.of(high));
    }

    private static int[] choose(Geometry bound) {
        IntBuffer joints = bound.joints();
        FloatBuffer weights = bound.weights();
        int[] heaviest = new int[bound.vertexCount()];
        Arrays.setAll(
                heaviest,
                vertex -> IntStream.range(Geometry.INFLUENCES * vertex, Geometry.INFLUENCES * (vertex + 1))
                        .reduce((best, at) -> weights.get(at) > weights.get(best) ? at : best)
                        .orElseThrow());
        int bands = Math.max(
                1,
                GROUPS
                        / (int) Arrays.stream(heaviest)
                                .map(joints::get)
                                .distinct()
                                .count());
        Map<Long, int[]> groups = new HashMap<>();
        for (int vertex = 0; vertex < heaviest.length; vertex++) {
            float weight = weights.get(heaviest[vertex]);
            long group = weight == 0
                    ? -1
                    : (long) joints.get(heaviest[vertex]) * bands + Math.min(bands - 1, (int) (weight * bands));
            int first = vertex;
            int[] best = groups.computeIfAbsent(
                    group, absent -> DIRECTIONS.stream().mapToInt(any -> first).toArray());
            for (int way = 0; way < best.length; way++) {
                if (bound.position(vertex).minus(bound.position(best[way])).dot(DIRECTIONS.get(way)) > 0) {
                    best[way] = vertex;
                }
            }
        }
        return groups.values().stream().flatMapToInt(Arrays::stream).distinct().toArray();
    }
}
