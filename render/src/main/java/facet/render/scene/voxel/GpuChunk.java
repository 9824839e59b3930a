package facet.render.scene.voxel;

import facet.model.voxel.Chunk;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.CoarseMesh;
import facet.model.voxel.meshing.PackedVertices;
import facet.render.gl.Gpu;
import facet.render.gl.GpuMemory;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** The vertices of one chunk's mesh, on the GPU. */
final class GpuChunk {
    private final ChunkMesh mesh;
    private final int vertexArray = GL33C.glGenVertexArrays();
    private final int buffer = GL33C.glGenBuffers();

    private @Nullable GpuChunk unmerged;
    private @Nullable GpuChunk coarse;

    /** @param indexBuffer two triangles for each four vertices */
    GpuChunk(ChunkMesh mesh, int indexBuffer) {
        this.mesh = mesh;
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, PackedVertices.of(mesh), GL33C.GL_STATIC_DRAW);
        GL33C.glVertexAttribIPointer(0, 2, GL33C.GL_UNSIGNED_INT, 0, 0L);
        GL33C.glEnableVertexAttribArray(0);
        GpuMemory.replaced(0, bytes());
    }

    void bind() {
        GL33C.glBindVertexArray(vertexArray);
    }

    /** Draws the groups whose bits are set, joining neighbours into one call. */
    void draw(Gpu gpu, int groups, int copies) {
        bind();
        for (int rest = groups; rest != 0; ) {
            int first = Integer.numberOfTrailingZeros(rest);
            int after = first + Integer.numberOfTrailingZeros(~(rest >>> first));
            int quads = mesh.end(after - 1) - mesh.start(first);
            gpu.drawIndexed(false, 6 * mesh.start(first), 6 * quads, copies);
            rest &= -1 << after;
        }
    }

    /** The same faces with a quad for each, made when first needed. */
    GpuChunk unmerged(int indexBuffer) {
        unmerged = unmerged == null ? new GpuChunk(mesh.unmerged(), indexBuffer) : unmerged;
        return unmerged;
    }

    /** The same cells at half the resolution and half the size, made when first needed. */
    GpuChunk coarse(Chunk cells, BitSet seeThrough, int indexBuffer) {
        coarse = coarse == null ? new GpuChunk(CoarseMesh.of(cells, seeThrough), indexBuffer) : coarse;
        return coarse;
    }

    private long bytes() {
        return (long) Integer.BYTES * PackedVertices.INTS_PER_QUAD * mesh.size();
    }

    void delete() {
        GpuMemory.replaced(bytes(), 0);
        if (coarse != null) {
            coarse.delete();
        }
        if (unmerged != null) {
            unmerged.delete();
        }
        GL33C.glDeleteVertexArrays(vertexArray);
        GL33C.glDeleteBuffers(buffer);
    }
}
