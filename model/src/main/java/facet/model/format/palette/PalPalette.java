package facet.model.format.palette;

import facet.model.base.FacetException;
import facet.model.base.Texts;
import facet.model.document.ForeignData;
import facet.model.format.spi.NamedFormat;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three formats share {@code .pal}: JASC's text, which is the one written, Microsoft's RIFF, and bare bytes, three to a colour. */
public final class PalPalette extends NamedFormat implements PaletteFormat {
    private static final String HEADER = "JASC-PAL";
    private static final int BARE_BYTES = 256 * 3;
    private static final int RIFF_COLORS_AT = 24;

    public PalPalette() {
        super("pal", "JASC palette");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return PaletteText.startsWith(data, HEADER) || isRiff(data);
    }

    @Override
    public List<Rgb> read(byte[] data) {
        if (isRiff(data)) {
            return binary(
                    data,
                    RIFF_COLORS_AT,
                    ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getChar(RIFF_COLORS_AT - 2),
                    4);
        }
        if (!recognizes(data)) {
            return bare(data);
        }
        List<Rgb> colors = PaletteText.colors(data, HEADER + "|\\d+", PaletteText::triple);
        Texts.decode(data)
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("\\d{1,9}"))
                .skip(1)
                .findFirst()
                .ifPresent(count -> {
                    if (Integer.parseInt(count) > colors.size()) {
                        throw new FacetException(
                                "the file is cut off: it declares " + count + " colours and holds " + colors.size());
                    }
                });
        return colors;
    }

    @Override
    public void write(List<Rgb> colors, String name, ForeignData kept, OutputStream out) throws IOException {
        PaletteText.write(
                Stream.concat(
                        Stream.of(HEADER, "0100", Integer.toString(colors.size())),
                        colors.stream().map(PaletteText::triple)),
                "\r\n",
                out);
    }

    /** Up to 256 colours. Adobe's tables are padded to that many, and then say how many count. */
    private static List<Rgb> bare(byte[] data) {
        if (data.length == BARE_BYTES + 4) {
            return binary(data, 0, Math.min(256, ByteBuffer.wrap(data).getChar(BARE_BYTES)), 3);
        }
        boolean text = new String(data, StandardCharsets.ISO_8859_1).matches("[\\p{Print}\\t\\r]*\\n[\\p{Print}\\s]*");
        if (data.length > BARE_BYTES || data.length % 3 != 0 || text) {
            throw new FacetException("not a JASC, RIFF or bare palette");
        }
        return binary(data, 0, data.length / 3, 3);
    }

    private static boolean isRiff(byte[] data) {
        return data.length >= RIFF_COLORS_AT
                && new String(data, 0, 16, StandardCharsets.ISO_8859_1).matches("(?s)RIFF.{4}PAL data");
    }

    private static List<Rgb> binary(byte[] data, int start, int count, int stride) {
        if (start + count * stride > data.length) {
            throw new FacetException("the file is cut off");
        }
        return IntStream.range(0, count)
                .map(i -> start + i * stride)
                .mapToObj(at -> Rgb.of(data[at] & 0xff, data[at + 1] & 0xff, data[at + 2] & 0xff))
                .toList();
    }
}
