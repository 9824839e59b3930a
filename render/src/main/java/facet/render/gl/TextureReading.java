package facet.render.gl;

import org.lwjgl.opengl.GL33C;

/** How a texture is read between its texels, and past its edges. */
public record TextureReading(boolean smooth, boolean repeats) {
    public Texture applyTo(Texture texture) {
        int filter = smooth ? GL33C.GL_LINEAR : GL33C.GL_NEAREST;
        int wrap = repeats ? GL33C.GL_REPEAT : GL33C.GL_CLAMP_TO_EDGE;
        // No program reads unit 0.
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture.id);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, filter);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, filter);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, wrap);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, wrap);
        return texture;
    }
}
