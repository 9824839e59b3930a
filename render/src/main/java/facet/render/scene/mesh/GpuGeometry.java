package facet.render.scene.mesh;

import facet.model.mesh.CoarseTriangles;
import facet.model.mesh.Geometry;
import facet.render.gl.Gpu;
import facet.render.gl.GpuMemory;
import facet.render.gl.Instances;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** One geometry on the GPU, as the attributes of {@code mesh_vertex.glsl}. */
final class GpuGeometry {
    static final int WHOLE = 0;
    static final int EDGES = -1;

    private final Geometry geometry;
    private final int vertexArray = GL33C.glGenVertexArrays();
    private final List<Integer> buffers = new ArrayList<>();
    private final Map<Integer, Indices> indices = new HashMap<>();
    private long bytes;

    private record Indices(int buffer, int count) {}

    GpuGeometry(Geometry geometry) {
        this.geometry = geometry;
        GL33C.glBindVertexArray(vertexArray);
        attribute(0, 3, geometry.positions());
        attribute(7, 3, geometry.normals());
        attribute(8, 2, geometry.uvs());
        if (geometry.secondUvs().hasRemaining()) {
            attribute(12, 2, geometry.secondUvs());
        } else if (geometry.hasUvs()) {
            // The first set, whose buffer is still bound, stands in.
            GL33C.glVertexAttribPointer(12, 2, GL33C.GL_FLOAT, false, 0, 0L);
            GL33C.glEnableVertexAttribArray(12);
        }
        attribute(11, Geometry.INFLUENCES, geometry.weights());
        if (geometry.isSkinned()) {
            upload(geometry.joints());
            GL33C.glVertexAttribIPointer(10, Geometry.INFLUENCES, GL33C.GL_INT, 0, 0L);
            GL33C.glEnableVertexAttribArray(10);
        }
        if (geometry.hasColors()) {
            upload(geometry.colors());
            GL33C.glVertexAttribPointer(9, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, true, 0, 0L);
            GL33C.glEnableVertexAttribArray(9);
        }
    }

    /** Leaves its vertex array bound, for {@link Instances#attach}. */
    void bind() {
        GL33C.glBindVertexArray(vertexArray);
        // What attributes without an array read is not part of a vertex array.
        GL33C.glVertexAttrib2f(8, 0, 0);
        GL33C.glVertexAttrib4f(9, 1, 1, 1, 1);
        GL33C.glVertexAttrib4f(11, 0, 0, 0, 0);
        GL33C.glVertexAttrib2f(12, 0, 0);
    }

    /**
     * It must be bound.
     *
     * @param detail {@link #WHOLE}, {@link #EDGES}, or the cells of {@link CoarseTriangles}
     */
    void draw(Gpu gpu, int detail, int copies) {
        Indices drawn = indices.computeIfAbsent(detail, absent -> {
            IntBuffer numbers = detail == WHOLE
                    ? geometry.indices()
                    : IntBuffer.wrap(detail == EDGES ? geometry.edges() : CoarseTriangles.of(geometry, detail));
            return new Indices(upload(numbers), numbers.limit());
        });
        GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, drawn.buffer());
        gpu.drawIndexed(detail == EDGES, 0, drawn.count(), copies);
    }

    void delete() {
        GpuMemory.replaced(bytes, 0);
        GL33C.glDeleteVertexArrays(vertexArray);
        buffers.forEach(GL33C::glDeleteBuffers);
    }

    private void attribute(int location, int size, FloatBuffer numbers) {
        if (numbers.hasRemaining()) {
            float[] copy = new float[numbers.remaining()];
            numbers.get(copy);
            bindNewBuffer(copy.length);
            GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, copy, GL33C.GL_STATIC_DRAW);
            GL33C.glVertexAttribPointer(location, size, GL33C.GL_FLOAT, false, 0, 0L);
            GL33C.glEnableVertexAttribArray(location);
        }
    }

    private int upload(IntBuffer numbers) {
        int[] copy = new int[numbers.remaining()];
        numbers.get(copy);
        int buffer = bindNewBuffer(copy.length);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, copy, GL33C.GL_STATIC_DRAW);
        return buffer;
    }

    private int bindNewBuffer(int numbers) {
        int buffer = GL33C.glGenBuffers();
        buffers.add(buffer);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        GpuMemory.replaced(0, 4L * numbers);
        bytes += 4L * numbers;
        return buffer;
    }
}
