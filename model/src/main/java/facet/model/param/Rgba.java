package facet.model.param;

import java.util.HexFormat;

/**
 * An sRGB colour and its opacity.
 *
 * @param alpha 0 to 255
 */
public record Rgba(Rgb color, int alpha) {
    @Override
    public String toString() {
        return color + HexFormat.of().toHexDigits((byte) alpha);
    }
}
