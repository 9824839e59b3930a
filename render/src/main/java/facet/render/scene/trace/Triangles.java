package facet.render.scene.trace;

import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import java.nio.FloatBuffer;

/**
 * A geometry as rays meet it: its {@link Bvh}, and then seven texels for each triangle.
 *
 * <ol>
 *   <li>its first corner; how steeply a ray may graze it unseen, as a squared sine times its squared normal
 *   <li>the side to its second corner; the squared distance within which that holds
 *   <li>the side to its third; its mean colour, as sRGB with alpha
 *   <li>the normal and u of each corner, in three texels
 *   <li>the v of each corner
 * </ol>
 */
final class Triangles {
    private static final int TEXELS = 7;

    private Triangles() {}

    static long wordsFor(Geometry geometry) {
        return 4L * (4 + TEXELS) * geometry.triangleCount();
    }

    static int[] of(Geometry geometry) {
        int count = geometry.triangleCount();
        FloatBuffer points = geometry.positions();
        float[] boxes = new float[6 * count];
        for (int at = 0; at < 3 * count; at++) {
            int triangle = at / 3;
            float first = points.get(3 * geometry.vertex(triangle, 0) + at % 3);
            float second = points.get(3 * geometry.vertex(triangle, 1) + at % 3);
            float third = points.get(3 * geometry.vertex(triangle, 2) + at % 3);
            boxes[6 * triangle + at % 3] = Math.min(first, Math.min(second, third));
            boxes[6 * triangle + 3 + at % 3] = Math.max(first, Math.max(second, third));
        }
        Words words = new Words(Bvh.texelsFor(count) + TEXELS * count);
        Bvh.write(boxes, words);
        for (int triangle = 0; triangle < count; triangle++) {
            add(geometry, triangle, words);
        }
        return words.toArray();
    }

    /** The place in its maps of a triangle's corner: 0 is across and 1 is up. */
    static double uv(Geometry geometry, int triangle, int corner, int axis) {
        return geometry.hasUvs() ? geometry.uvs().get(2 * geometry.vertex(triangle, corner) + axis) : 0;
    }

    private static void add(Geometry geometry, int triangle, Words words) {
        Vec3 first = geometry.position(geometry.vertex(triangle, 0));
        Vec3 sideU = geometry.position(geometry.vertex(triangle, 1)).minus(first);
        Vec3 sideV = geometry.position(geometry.vertex(triangle, 2)).minus(first);
        Vec3 normal = sideU.cross(sideV);
        double bend = 0;
        int color = 0;
        for (int corner = 0; corner < 3; corner++) {
            int vertex = geometry.vertex(triangle, corner);
            bend = Math.max(bend, geometry.normal(vertex).cross(normal).length());
            // A third of each channel, without carries between them.
            int own = geometry.hasColors() ? geometry.colors().get(vertex) : -1;
            for (int shift = 0; shift < 32; shift += 8) {
                color += ((own >>> shift & 0xff) / 3) << shift;
            }
        }
        double longest = Math.max(sideU.length(), sideV.length());
        // Normals that are rounded over a hard edge would otherwise let light through a wall.
        words.vector(first, Math.pow(Math.min(1.5 * bend, 0.35 * normal.length()), 2))
                .vector(sideU, 2 * longest * longest)
                .vector(sideV)
                .ints(color);
        for (int corner = 0; corner < 3; corner++) {
            words.vector(geometry.normal(geometry.vertex(triangle, corner)), uv(geometry, triangle, corner, 0));
        }
        words.floats(uv(geometry, triangle, 0, 1), uv(geometry, triangle, 1, 1), uv(geometry, triangle, 2, 1), 0);
    }
}
