package facet.render.gl;

import facet.model.base.Picture;
import java.util.Arrays;
import org.lwjgl.opengl.GL33C;

/** A 2D texture, clamped at its edges and without mipmaps, unless it is a tiled picture. */
public final class Texture {
    final int id = GL33C.glGenTextures();

    private final TextureFormat format;
    private Size size = new Size(1, 1);
    private long bytes;

    public Texture(TextureFormat format) {
        this.format = format;
        allocate();
        reading(format != TextureFormat.DEPTH, false);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAX_LEVEL, 0);
        if (format.isShadow()) {
            GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_COMPARE_MODE, GL33C.GL_COMPARE_REF_TO_TEXTURE);
        }
    }

    public TextureFormat format() {
        return format;
    }

    public Size size() {
        return size;
    }

    /** A change of size loses the content. */
    public Texture resize(Size wanted) {
        if (!wanted.equals(size)) {
            size = wanted;
            allocate();
        }
        return this;
    }

    /** Replaces the whole content with four floats to a texel. */
    public void upload(Size wanted, float[] rgba) {
        resize(wanted);
        bindForChange();
        GL33C.glTexSubImage2D(
                GL33C.GL_TEXTURE_2D, 0, 0, 0, size.width(), size.height(), GL33C.GL_RGBA, GL33C.GL_FLOAT, rgba);
    }

    /**
     * Replaces the whole content. The picture's bottom row is at v = 0.
     *
     * @param tiled whether it repeats and has mipmaps from now on
     */
    public void upload(Picture picture, boolean tiled) {
        resize(new Size(picture.width(), picture.height()));
        int[] argb = new int[size.pixels()];
        Arrays.setAll(argb, i -> picture.argb(i % size.width(), size.height() - 1 - i / size.width()));
        bindForChange();
        GL33C.glTexSubImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                0,
                0,
                size.width(),
                size.height(),
                GL33C.GL_BGRA,
                GL33C.GL_UNSIGNED_INT_8_8_8_8_REV,
                argb);
        if (tiled) {
            GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_REPEAT);
            wrapAround();
            makeMipmaps();
        }
    }

    /** Four floats to a texel, or one of a depth, from the bottom row up. It waits for the driver. */
    public float[] download() {
        float[] values = new float[(format.isDepth() ? 1 : 4) * size.pixels()];
        bindForChange();
        GL33C.glGetTexImage(
                GL33C.GL_TEXTURE_2D,
                0,
                format.isDepth() ? GL33C.GL_DEPTH_COMPONENT : GL33C.GL_RGBA,
                GL33C.GL_FLOAT,
                values);
        return values;
    }

    /** Changes how it is read, without mipmaps. */
    public Texture reading(boolean smooth, boolean repeats) {
        int filter = smooth ? GL33C.GL_LINEAR : GL33C.GL_NEAREST;
        int wrap = repeats ? GL33C.GL_REPEAT : GL33C.GL_CLAMP_TO_EDGE;
        setSampling(wrap, wrap, filter, filter);
        return this;
    }

    /** From now on its left edge continues its right. */
    public void wrapAround() {
        bindForChange();
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_REPEAT);
    }

    /**
     * Changes how a tiled picture is read.
     *
     * @param wrapAcross a GL wrap mode, as {@code wrapUp} is
     */
    public void sample(int wrapAcross, int wrapUp, boolean smooth) {
        int shrinking = smooth ? GL33C.GL_LINEAR_MIPMAP_LINEAR : GL33C.GL_NEAREST;
        setSampling(wrapAcross, wrapUp, shrinking, smooth ? GL33C.GL_LINEAR : GL33C.GL_NEAREST);
    }

    public void makeMipmaps() {
        bindForChange();
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAX_LEVEL, Integer.SIZE);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR_MIPMAP_LINEAR);
        GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_2D);
    }

    void delete() {
        GpuMemory.replaced(bytes, 0);
        GL33C.glDeleteTextures(id);
    }

    private void setSampling(int wrapAcross, int wrapUp, int shrinking, int enlarging) {
        bindForChange();
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, wrapAcross);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, wrapUp);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, shrinking);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, enlarging);
    }

    private void allocate() {
        long wanted = format.bytesFor(size);
        GpuMemory.replaced(bytes, wanted);
        bytes = wanted;
        bindForChange();
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                format.internal,
                size.width(),
                size.height(),
                0,
                format.isDepth() ? GL33C.GL_DEPTH_COMPONENT : GL33C.GL_RGBA,
                GL33C.GL_FLOAT,
                0L);
    }

    /** Programs use the units from 1, so a change in the middle of a pass disturbs none of its inputs. */
    private void bindForChange() {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, id);
    }
}
