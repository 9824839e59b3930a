package facet.render.gl;

import org.lwjgl.opengl.GL33C;

/** The kinds of texture that passes draw into. */
public enum TextureFormat {
    RGBA8(GL33C.GL_RGBA8, 4),
    /** Holds sRGB values, and is read as linear light. */
    SRGB8(GL33C.GL_SRGB8_ALPHA8, 4),
    RGBA16(GL33C.GL_RGBA16, 8),
    RG16(GL33C.GL_RG16, 4),
    RG16F(GL33C.GL_RG16F, 4),
    RGBA16F(GL33C.GL_RGBA16F, 8),
    RGBA32F(GL33C.GL_RGBA32F, 16),
    RGB_PACKED_FLOAT(GL33C.GL_R11F_G11F_B10F, 4),
    DEPTH(GL33C.GL_DEPTH_COMPONENT32F, 4),
    /** Depth that shaders read through a comparison. */
    SHADOW(GL33C.GL_DEPTH_COMPONENT16, 2),
    /** The same, with the bits that a perspective projection needs. */
    FINE_SHADOW(GL33C.GL_DEPTH_COMPONENT32F, 4);

    final int internal;
    private final int bytes;

    TextureFormat(int internal, int bytes) {
        this.internal = internal;
        this.bytes = bytes;
    }

    public long bytesFor(Size size) {
        return (long) bytes * size.pixels();
    }

    public boolean isDepth() {
        return this == DEPTH || isShadow();
    }

    boolean isShadow() {
        return this == SHADOW || this == FINE_SHADOW;
    }

    /** The GLSL type that reads it. */
    public String sampler() {
        return isShadow() ? "sampler2DShadow" : "sampler2D";
    }
}
