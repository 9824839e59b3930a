package facet.render.scene.billboard;

import facet.model.animation.billboard.Billboard;
import facet.model.animation.billboard.BillboardStyle;
import facet.model.math.Vec3;
import facet.render.gl.Gpu;
import facet.render.gl.GpuMemory;
import java.nio.FloatBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** The instances of {@code billboard.vert}. It grows as needed, and uploads only what is in use. For the GL thread. */
public final class BillboardBuffer {
    private static final int VECTORS = 5;
    private static final int BYTES_EACH = VECTORS * 4 * Float.BYTES;

    private final int vertexArray = GL33C.glGenVertexArrays();
    private final int buffer = GL33C.glGenBuffers();
    private FloatBuffer packed = BufferUtils.createFloatBuffer(0);

    /** Replaces the content. */
    public void upload(List<Billboard> billboards) {
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        if (packed.capacity() < 4 * VECTORS * billboards.size()) {
            int room = Integer.highestOneBit(billboards.size() | 128) * 2;
            GpuMemory.replaced((long) Float.BYTES * packed.capacity(), (long) BYTES_EACH * room);
            packed = BufferUtils.createFloatBuffer(4 * VECTORS * room);
            GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, (long) BYTES_EACH * room, GL33C.GL_DYNAMIC_DRAW);
        }
        packed.clear();
        for (Billboard billboard : billboards) {
            put(billboard.center(), billboard.angle());
            put(billboard.across(), billboard.width());
            put(billboard.up(), billboard.height());
            put(billboard.light(), billboard.opacity());
            BillboardStyle style = billboard.style();
            put(new Vec3(style.thickness(), style.fill(), style.count()), style.kinds());
        }
        GL33C.glBufferSubData(GL33C.GL_ARRAY_BUFFER, 0, packed.flip());
    }

    /** One draw call, of some of those that were uploaded. */
    public void draw(Gpu gpu, int first, int count) {
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        for (int vector = 0; vector < VECTORS; vector++) {
            GL33C.glVertexAttribPointer(
                    vector,
                    4,
                    GL33C.GL_FLOAT,
                    false,
                    BYTES_EACH,
                    (long) BYTES_EACH * first + 4L * Float.BYTES * vector);
            GL33C.glVertexAttribDivisor(vector, 1);
            GL33C.glEnableVertexAttribArray(vector);
        }
        GL33C.glDrawArraysInstanced(GL33C.GL_TRIANGLE_STRIP, 0, 4, count);
        gpu.countDraw(2L * count);
    }

    private void put(Vec3 xyz, double w) {
        packed.put((float) xyz.x()).put((float) xyz.y()).put((float) xyz.z()).put((float) w);
    }
}
