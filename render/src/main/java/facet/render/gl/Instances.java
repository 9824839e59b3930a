package facet.render.gl;

import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** The transforms of the copies that one call draws, as the attributes of {@code placing.glsl}. */
public final class Instances {
    /** The rows of the transform, then those of its normal matrix. */
    private static final int ROWS = 6;

    private static final int BYTES_EACH = ROWS * 4 * Float.BYTES;

    private final int buffer = GL33C.glGenBuffers();
    private final Matrix4d normals = new Matrix4d();
    private FloatBuffer rows = BufferUtils.createFloatBuffer(0);
    private int count;

    public void upload(List<Matrix4dc> worlds) {
        count = worlds.size();
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        if (rows.capacity() < ROWS * 4 * count) {
            GpuMemory.replaced((long) Float.BYTES * rows.capacity(), 2L * BYTES_EACH * count);
            rows = BufferUtils.createFloatBuffer(2 * ROWS * 4 * count);
            GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, 2L * BYTES_EACH * count, GL33C.GL_DYNAMIC_DRAW);
        }
        rows.clear();
        for (Matrix4dc world : worlds) {
            put(world);
            put(world.normal(normals));
        }
        GL33C.glBufferSubData(GL33C.GL_ARRAY_BUFFER, 0, rows.flip());
    }

    public int count() {
        return count;
    }

    /** To the vertex array that is bound. */
    public void attach() {
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        for (int row = 0; row < ROWS; row++) {
            GL33C.glVertexAttribPointer(1 + row, 4, GL33C.GL_FLOAT, false, BYTES_EACH, 4L * Float.BYTES * row);
            GL33C.glVertexAttribDivisor(1 + row, 1);
            GL33C.glEnableVertexAttribArray(1 + row);
        }
    }

    private void put(Matrix4dc matrix) {
        for (int i = 0; i < 12; i++) {
            rows.put((float) matrix.get(i % 4, i / 4));
        }
    }
}
