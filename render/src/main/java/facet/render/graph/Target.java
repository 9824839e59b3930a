package facet.render.graph;

import facet.render.gl.Size;
import facet.render.gl.TextureFormat;
import java.util.function.UnaryOperator;

/**
 * A picture that passes hand on. Each pass that writes it makes a result of its own, so a later pass can run again
 * without the earlier ones.
 *
 * @param name shaders read it as {@code uNAME}
 * @param size from the frame's size
 * @param deepFormat takes the format's place in a picture of more than 8 bits
 */
public record Target(String name, TextureFormat format, UnaryOperator<Size> size, TextureFormat deepFormat) {
    public static Target of(String name, TextureFormat format, double scale) {
        return new Target(name, format, frame -> frame.scaled(scale), format);
    }

    public Target deepAs(TextureFormat deep) {
        return new Target(name, format, size, deep);
    }

    @Override
    public String toString() {
        return name;
    }
}
