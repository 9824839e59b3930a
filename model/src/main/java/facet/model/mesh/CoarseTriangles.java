package facet.model.mesh;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Fewer triangles over the same vertices, for a mesh that is far away. */
public final class CoarseTriangles {
    private CoarseTriangles() {}

    /**
     * Draws the vertices in each cell of a grid together into the first of them, and drops the triangles that collapse.
     *
     * @param cells how many fit along the diagonal of the geometry's box; at most 1,024
     */
    public static int[] of(Geometry geometry, int cells) {
        Bounds box = geometry.bounds();
        double scale = (cells - 1) / Math.max(box.size().length(), 1e-30);
        Map<Integer, Integer> firstInCell = new HashMap<>();
        int[] stands = new int[geometry.vertexCount()];
        Arrays.setAll(stands, vertex -> {
            Vec3 place = geometry.position(vertex).minus(box.min()).times(scale);
            return firstInCell.computeIfAbsent(
                    (int) place.x() << 20 | (int) place.y() << 10 | (int) place.z(), absent -> vertex);
        });
        IntStream.Builder kept = IntStream.builder();
        for (int triangle = 0; triangle < geometry.triangleCount(); triangle++) {
            int first = stands[geometry.vertex(triangle, 0)];
            int second = stands[geometry.vertex(triangle, 1)];
            int third = stands[geometry.vertex(triangle, 2)];
            if (first != second && second != third && third != first) {
                kept.add(first).add(second).add(third);
            }
        }
        return kept.build().toArray();
    }
}
