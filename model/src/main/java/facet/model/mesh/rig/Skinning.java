package facet.model.mesh.rig;

import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.Normals;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Bends geometry on the processor, for measuring, picking and exporting. */
public final class Skinning {
    private static final Map<Geometry, Map<Skeleton, Geometry>> AT_REST =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Skinning() {}

    /** The geometry in a skeleton's rest pose, which need not be the pose that it was bound in. It is remembered. */
    public static Geometry atRest(Geometry bound, Skeleton skeleton) {
        if (!bound.isSkinned() || skeleton.joints().isEmpty()) {
            return bound;
        }
        return AT_REST.computeIfAbsent(bound, absent -> Collections.synchronizedMap(new WeakHashMap<>()))
                .computeIfAbsent(skeleton, absent -> skin(bound, skeleton.skinning(skeleton.restPose())));
    }

    /** @param matrices as {@link Skeleton#skinning} gives them; a joint that they lack moves nothing */
    public static Geometry skin(Geometry bound, List<Matrix4d> matrices) {
        float[] positions = new float[3 * bound.vertexCount()];
        float[] normals = new float[positions.length];
        IntBuffer joints = bound.joints();
        FloatBuffer weights = bound.weights();
        for (int vertex = 0; vertex < bound.vertexCount(); vertex++) {
            Vec3 point = bound.position(vertex);
            Vec3 normal = bound.normal(vertex);
            Vector3d moved = point.toJoml();
            Vector3d turned = normal.toJoml();
            for (int at = Geometry.INFLUENCES * vertex; at < Geometry.INFLUENCES * (vertex + 1); at++) {
                if (weights.get(at) != 0 && joints.get(at) < matrices.size()) {
                    Matrix4d matrix = matrices.get(joints.get(at));
                    moved.fma(
                            weights.get(at),
                            point.asPointIn(matrix).minus(point).toJoml());
                    turned.fma(
                            weights.get(at),
                            normal.asDirectionIn(matrix).minus(normal).toJoml());
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = (float) moved.get(axis);
            }
            Normals.store(turned, normals, vertex);
        }
        return bound.withPositions(positions).normals(normals).build();
    }
}
