package facet.render.gl;

import org.lwjgl.opengl.GL33C;

/** Reads a texture back at its full precision, a row at a time, so that a large one needs no second copy. */
public final class FloatRows {
    private FloatRows() {}

    /** Takes a row's place in the part, from the top, and its RGBA values. The array is used again. */
    @FunctionalInterface
    public interface Sink {
        void take(int row, float[] rgba);
    }

    public static void read(Gpu gpu, Texture from, Region part, Sink sink) {
        float[] rgba = new float[4 * part.width()];
        gpu.readFrom(from);
        for (int row = 0; row < part.height(); row++) {
            int y = part.y() + part.height() - 1 - row;
            GL33C.glReadPixels(part.x(), y, part.width(), 1, GL33C.GL_RGBA, GL33C.GL_FLOAT, rgba);
            sink.take(row, rgba);
        }
        gpu.checkErrors();
    }
}
