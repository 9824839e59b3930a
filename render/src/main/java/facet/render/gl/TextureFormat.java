package facet.render.gl;

import org.lwjgl.opengl.GL33C;

/** The kinds of texture that passes draw into. */
public enum TextureFormat {
    RGBA8(GL33C.GL_RGBA8),
    /** Holds sRGB values, and is read as linear light. */
    SRGB8(GL33C.GL_SRGB8_ALPHA8),
    RGBA16(GL33C.GL_RGBA16),
    RGBA16F(GL33C.GL_RGBA16F),
    RGBA32F(GL33C.GL_RGBA32F),
    RGB_PACKED_FLOAT(GL33C.GL_R11F_G11F_B10F),
    DEPTH(GL33C.GL_DEPTH_COMPONENT32F),
    /** Depth that shaders read through a comparison. */
    SHADOW(GL33C.GL_DEPTH_COMPONENT16);

    final int internal;

    TextureFormat(int internal) {
        this.internal = internal;
    }

    public boolean isDepth() {
        return this == DEPTH || this == SHADOW;
    }

    /** The GLSL type that reads it. */
    public String sampler() {
        return this == SHADOW ? "sampler2DShadow" : "sampler2D";
    }
}
