package facet.render.scene.voxel;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.ModelMesh;
import facet.model.voxel.meshing.Quad;
import facet.render.gl.Gpu;
import java.nio.FloatBuffer;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** The corners of a mesh's faces, as one buffer of instances. */
public final class CornerMarkers {
    /** Past this the markers would be smaller than a pixel, or cover one another. */
    public static final int LIMIT = 250_000;

    private final int vertexArray = GL33C.glGenVertexArrays();
    private final int buffer = GL33C.glGenBuffers();

    public CornerMarkers() {
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        GL33C.glVertexAttribPointer(0, 4, GL33C.GL_FLOAT, false, 0, 0L);
        GL33C.glVertexAttribDivisor(0, 1);
        GL33C.glEnableVertexAttribArray(0);
    }

    /**
     * Adds the corners of a mesh's faces to a map, until it is past the {@link #LIMIT}.
     *
     * @param isMask whether only the faces named by each quad's side bits count
     */
    public static void collect(ModelMesh mesh, boolean isMask, boolean selected, Map<Cell, Boolean> corners) {
        for (int i = 0; i < mesh.model().chunkCount(); i++) {
            Cell origin = ChunkKey.origin(mesh.model().keyAt(i));
            ChunkMesh chunk = mesh.chunkAt(i);
            for (int k = 0; k < chunk.size() && corners.size() <= LIMIT; k++) {
                long quad = chunk.quad(k);
                if (!isMask || (Quad.entry(quad) & Quad.side(quad).bit()) != 0) {
                    new CellBox(
                                    Cell.ofAxes(axis -> Quad.corner(quad, 0, axis)),
                                    Cell.ofAxes(axis -> Quad.corner(quad, 3, axis)))
                            .moved(origin)
                            .forEach(corner -> corners.putIfAbsent(corner, selected));
                }
            }
        }
    }

    /** One draw call. Each instance is a corner, and 1 if it is selected. */
    public void draw(Gpu gpu, Map<Cell, Boolean> corners) {
        FloatBuffer instances = FloatBuffer.allocate(4 * corners.size());
        corners.forEach((corner, selected) ->
                instances.put(corner.x()).put(corner.y()).put(corner.z()).put(selected ? 1 : 0));
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, instances.array(), GL33C.GL_STREAM_DRAW);
        GL33C.glDrawArraysInstanced(GL33C.GL_TRIANGLE_STRIP, 0, 4, corners.size());
        gpu.countDraw(2L * corners.size());
    }
}
