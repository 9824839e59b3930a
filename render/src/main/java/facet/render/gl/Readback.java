package facet.render.gl;

import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL33C;

/**
 * A picture on its way from the driver, through a pixel buffer object. Asking for it returns at once, so a GPU can
 * finish one frame while the next is being put together.
 */
public final class Readback {
    private final int buffer = GL33C.glGenBuffers();
    private Size size = new Size(1, 1);
    private long room;
    private long fence;

    /** Drops the picture that it held. */
    public void start(Gpu gpu, Texture from) {
        size = from.size();
        GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, buffer);
        if (room < bytes()) {
            GpuMemory.replaced(room, bytes());
            room = bytes();
            GL33C.glBufferData(GL33C.GL_PIXEL_PACK_BUFFER, room, GL33C.GL_STREAM_READ);
        }
        gpu.readFrom(from);
        GL33C.glReadPixels(0, 0, size.width(), size.height(), GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, 0L);
        GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, 0);
        if (fence != 0) {
            GL33C.glDeleteSync(fence);
        }
        fence = GL33C.glFenceSync(GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        gpu.checkErrors();
    }

    /** Waits for up to a millisecond. */
    public boolean hasArrived() {
        return GL33C.glClientWaitSync(fence, GL33C.GL_SYNC_FLUSH_COMMANDS_BIT, 1_000_000) != GL33C.GL_TIMEOUT_EXPIRED;
    }

    /** Waits for the picture, and gives it as BGRA bytes with the top row first. */
    public void copyTo(ByteBuffer pixels) {
        GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, buffer);
        try {
            ByteBuffer mapped = GL33C.glMapBufferRange(GL33C.GL_PIXEL_PACK_BUFFER, 0, bytes(), GL33C.GL_MAP_READ_BIT);
            if (mapped == null) {
                throw new DriverFailure("did not hand over the picture");
            }
            try {
                int stride = 4 * size.width();
                for (int row = 0; row < size.height(); row++) {
                    pixels.put(row * stride, mapped, (size.height() - 1 - row) * stride, stride);
                }
            } finally {
                GL33C.glUnmapBuffer(GL33C.GL_PIXEL_PACK_BUFFER);
            }
        } finally {
            GL33C.glBindBuffer(GL33C.GL_PIXEL_PACK_BUFFER, 0);
        }
    }

    private long bytes() {
        return 4L * size.pixels();
    }
}
