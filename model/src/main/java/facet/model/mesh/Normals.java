package facet.model.mesh;

import java.util.function.IntUnaryOperator;
import org.joml.Vector3d;

/** Finds the normals of vertices from the triangles around them. */
public final class Normals {
    private Normals() {}

    /**
     * Sums the triangles' cross products, so that large ones count for more. A vertex with none points up.
     *
     * @param pool for each vertex, the one whose sum it shares, as the two sides of a seam do
     */
    public static float[] smooth(float[] positions, int[] indices, IntUnaryOperator pool) {
        double[] sums = new double[positions.length];
        Vector3d first = new Vector3d();
        Vector3d normal = new Vector3d();
        Vector3d side = new Vector3d();
        for (int at = 0; at < indices.length; at += 3) {
            load(positions, indices[at], first);
            load(positions, indices[at + 1], normal)
                    .sub(first)
                    .cross(load(positions, indices[at + 2], side).sub(first));
            for (int i = 0; i < 9; i++) {
                sums[3 * pool.applyAsInt(indices[at + i / 3]) + i % 3] += normal.get(i % 3);
            }
        }
        float[] normals = new float[positions.length];
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            int at = 3 * pool.applyAsInt(vertex);
            store(normal.set(sums[at], sums[at + 1], sums[at + 2]), normals, vertex);
        }
        return normals;
    }

    /** Stores a direction at length 1. */
    public static void store(Vector3d direction, float[] normals, int vertex) {
        double length = direction.length();
        for (int axis = 0; axis < 3; axis++) {
            normals[3 * vertex + axis] = length > 0 ? (float) (direction.get(axis) / length) + 0f : axis == 1 ? 1 : 0;
        }
    }

    private static Vector3d load(float[] points, int vertex, Vector3d into) {
        return into.set(points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]);
    }
}
