package facet.model.format.mesh.polygon;

import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The two ways to put a colour of five bits a channel into the spare bytes of a binary STL facet. Magics has red lowest
 * and clears the top bit, and says so with "COLOR=" and a default in the header. VisCAM has blue lowest and sets it.
 *
 * @param header with one character for each byte
 */
public record StlColors(String header) {
    private static final String MAGICS = "COLOR=";

    /** As 0xRRGGBB; empty if the facet has none, and the header no default. */
    OptionalInt decode(int bits) {
        int mark = header.indexOf(MAGICS);
        if (mark >= 0 == bits < 0x8000) {
            return OptionalInt.of(Rgb.ofEncoded(Vec3.ofAxes(channel -> (bits >> shiftOf(channel) & 31) / 31.0))
                    .packed());
        }
        int at = mark + MAGICS.length();
        return mark < 0 || at + 3 > header.length()
                ? OptionalInt.empty()
                : OptionalInt.of(Rgb.of(header.charAt(at), header.charAt(at + 1), header.charAt(at + 2))
                        .packed());
    }

    /** A colour that stands for none is written as none. */
    public int encode(Rgb color) {
        int none = header.contains(MAGICS) ? 0x8000 : 0;
        return decode(none).orElse(StlReader.UNCOLORED) == color.packed()
                ? none
                : IntStream.range(0, 3)
                                .map(channel -> Math.round(color.channel(channel) * 31 / 255f) << shiftOf(channel))
                                .sum()
                        + 0x8000
                        - none;
    }

    private int shiftOf(int channel) {
        return 5 * (header.contains(MAGICS) ? channel : 2 - channel);
    }
}
