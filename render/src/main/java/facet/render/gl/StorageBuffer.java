package facet.render.gl;

import org.lwjgl.opengl.GL43C;

/** An array that shaders read and write. It needs OpenGL 4.3. */
public final class StorageBuffer {
    private final int id = GL43C.glGenBuffers();
    private long bytes;

    /** Gives it a length, and fills it with zeros. */
    public void clear(long wantedBytes) {
        GL43C.glBindBuffer(GL43C.GL_SHADER_STORAGE_BUFFER, id);
        if (wantedBytes != bytes) {
            GpuMemory.replaced(bytes, wantedBytes);
            bytes = wantedBytes;
            GL43C.glBufferData(GL43C.GL_SHADER_STORAGE_BUFFER, bytes, GL43C.GL_DYNAMIC_COPY);
        }
        GL43C.nglClearBufferData(GL43C.GL_SHADER_STORAGE_BUFFER, GL43C.GL_R32F, GL43C.GL_RED, GL43C.GL_FLOAT, 0);
    }

    public void bind(int binding) {
        GL43C.glBindBufferBase(GL43C.GL_SHADER_STORAGE_BUFFER, binding, id);
    }

    /** Waits for the shaders that write it. */
    int firstInt() {
        int[] first = new int[1];
        GL43C.glMemoryBarrier(GL43C.GL_BUFFER_UPDATE_BARRIER_BIT);
        GL43C.glFinish();
        GL43C.glBindBuffer(GL43C.GL_SHADER_STORAGE_BUFFER, id);
        GL43C.glGetBufferSubData(GL43C.GL_SHADER_STORAGE_BUFFER, 0, first);
        return first[0];
    }

    public void delete() {
        GpuMemory.replaced(bytes, 0);
        GL43C.glDeleteBuffers(id);
    }
}
