package facet.model.mesh;

import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Vector3d;

/** The other shapes that a geometry carries among its attributes, as offsets of its points and normals. */
public final class MorphTargets {
    private MorphTargets() {}

    public static int countIn(Geometry geometry) {
        int count = 0;
        while (offsets(geometry, count, "POSITION").hasRemaining()
                || offsets(geometry, count, "NORMAL").hasRemaining()) {
            count++;
        }
        return count;
    }

    /** The shape that some weights give, which has no targets of its own. With no weight, it is the geometry itself. */
    public static Geometry mixed(Geometry geometry, List<Double> weights) {
        if (weights.isEmpty() || weights.stream().limit(countIn(geometry)).allMatch(weight -> weight == 0)) {
            return geometry;
        }
        float[] normals = mixed(geometry, geometry.normals(), "NORMAL", weights);
        Vector3d direction = new Vector3d();
        for (int at = 0; at < normals.length; at += 3) {
            Normals.store(direction.set(normals[at], normals[at + 1], normals[at + 2]), normals, at / 3);
        }
        return geometry.withPositions(mixed(geometry, geometry.positions(), "POSITION", weights))
                .normals(normals)
                .build();
    }

    private static float[] mixed(Geometry geometry, FloatBuffer base, String kind, List<Double> weights) {
        float[] sums = new float[base.remaining()];
        base.get(sums);
        for (int target = 0; target < weights.size(); target++) {
            FloatBuffer offsets = offsets(geometry, target, kind);
            double weight = weights.get(target);
            for (int at = 0; weight != 0 && offsets.limit() == sums.length && at < sums.length; at++) {
                float sum = (float) (sums[at] + weight * offsets.get(at));
                // A file's offsets are kept unchecked.
                sums[at] = Float.isFinite(sum) ? sum : sums[at];
            }
        }
        return sums;
    }

    private static FloatBuffer offsets(Geometry geometry, int target, String kind) {
        return geometry.attribute("gltf:" + target + "/" + kind);
    }
}
