package facet.render.gl;

import org.lwjgl.opengl.GL33C;

/** An array of 32-bit words that shaders read, one or four at a time. */
public final class TexelBuffer {
    final int wordView = GL33C.glGenTextures();
    final int texelView = GL33C.glGenTextures();

    private int id;
    private int words;

    /** The longest that the driver allows. */
    public static int mostWords() {
        return GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_BUFFER_SIZE);
    }

    public int words() {
        return words;
    }

    /** It keeps its content. */
    public void growTo(int wanted) {
        int grown = GL33C.glGenBuffers();
        GL33C.glBindBuffer(GL33C.GL_COPY_WRITE_BUFFER, grown);
        GL33C.glBufferData(GL33C.GL_COPY_WRITE_BUFFER, bytes(wanted), GL33C.GL_DYNAMIC_DRAW);
        if (words > 0) {
            GL33C.glBindBuffer(GL33C.GL_COPY_READ_BUFFER, id);
            GL33C.glCopyBufferSubData(GL33C.GL_COPY_READ_BUFFER, GL33C.GL_COPY_WRITE_BUFFER, 0, 0, bytes(words));
            GL33C.glDeleteBuffers(id);
        }
        GpuMemory.replaced(bytes(words), bytes(wanted));
        id = grown;
        words = wanted;
        show(wordView, GL33C.GL_R32UI);
        show(texelView, GL33C.GL_RGBA32UI);
    }

    /** @param at in words */
    public void write(int at, int[] content) {
        GL33C.glBindBuffer(GL33C.GL_COPY_WRITE_BUFFER, id);
        GL33C.glBufferSubData(GL33C.GL_COPY_WRITE_BUFFER, bytes(at), content);
    }

    public void delete() {
        GpuMemory.replaced(bytes(words), 0);
        GL33C.glDeleteTextures(new int[] {wordView, texelView});
        GL33C.glDeleteBuffers(id);
    }

    private void show(int view, int format) {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_BUFFER, view);
        GL33C.glTexBuffer(GL33C.GL_TEXTURE_BUFFER, format, id);
    }

    private static long bytes(int words) {
        return (long) Integer.BYTES * words;
    }
}
