package facet.model.voxel.meshing;

/**
 * A chunk's vertices as the GPU takes them: four to a quad, counter-clockwise, two ints each.
 *
 * <p>The first int holds x, y and z within the chunk (6 bits each, from bit 0), the side (3 bits from 18), the corner's
 * occlusion (2 bits from 21) and its number in the quad (2 bits from 23). The second is the palette entry.
 */
public final class PackedVertices {
    public static final int INTS_PER_QUAD = 8;

    private static final int[] COUNTER_CLOCKWISE = {0, 1, 3, 2};
    private static final int[] CLOCKWISE = {0, 2, 3, 1};

    private PackedVertices() {}

    public static int[] of(ChunkMesh mesh) {
        int[] vertices = new int[mesh.size() * INTS_PER_QUAD];
        int at = 0;
        for (int i = 0; i < mesh.size(); i++) {
            long quad = mesh.quad(i);
            int[] order = Quad.isCounterClockwise(quad) ? COUNTER_CLOCKWISE : CLOCKWISE;
            // A quad is cut from its first vertex to its third. Cutting through the darker pair keeps shading round.
            int first = Quad.occlusion(quad, 0) + Quad.occlusion(quad, 3)
                            < Quad.occlusion(quad, 1) + Quad.occlusion(quad, 2)
                    ? 1
                    : 0;
            for (int k = 0; k < 4; k++) {
                int corner = order[(first + k) & 3];
                vertices[at++] = Quad.corner(quad, corner, 0)
                        | Quad.corner(quad, corner, 1) << 6
                        | Quad.corner(quad, corner, 2) << 12
                        | Quad.side(quad).index() << 18
                        | Quad.occlusion(quad, corner) << 21
                        | corner << 23;
                vertices[at++] = Quad.entry(quad);
            }
        }
        return vertices;
    }
}
