package facet.model.format.palette;

import facet.model.base.Picture;
import facet.model.document.ForeignData;
import facet.model.format.spi.NamedFormat;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A strip one pixel high, a colour to a pixel. Any other picture gives its distinct colours in reading order. */
public final class PngPalette extends NamedFormat implements PaletteFormat {
    public PngPalette() {
        super("png", "PNG strip");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return data.length > 4
                && data[0] == (byte) 0x89
                && new String(data, 1, 3, StandardCharsets.ISO_8859_1).equals("PNG");
    }

    @Override
    public List<Rgb> read(byte[] data) {
        Picture picture = Picture.decode(data);
        // In a strip a repeated colour holds a place, so it stays.
        Stream<Rgb> colors = picture.height() == 1
                ? picture.pixels().mapToObj(Rgb::new)
                : picture.pixels()
                        .filter(pixel -> pixel >>> 24 != 0)
                        .mapToObj(Rgb::new)
                        .distinct();
        return colors.limit(Palette.MAX_ENTRIES + 1L).toList();
    }

    @Override
    public void write(List<Rgb> colors, String name, ForeignData kept, OutputStream out) throws IOException {
        new Picture(
                        colors.size(),
                        1,
                        colors.stream()
                                .mapToInt(color -> 0xff000000 | color.packed())
                                .toArray())
                .writePng(out);
    }
}
