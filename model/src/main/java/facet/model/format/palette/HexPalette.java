package facet.model.format.palette;

import facet.model.document.ForeignData;
import facet.model.format.spi.NamedFormat;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** One {@code rrggbb} to a line, as Lospec offers. */
public final class HexPalette extends NamedFormat implements PaletteFormat {
    public HexPalette() {
        super("hex", "Hex colour list");
    }

    /** It has no header, so only its extension tells. */
    @Override
    public boolean recognizes(byte[] data) {
        return false;
    }

    @Override
    public List<Rgb> read(byte[] data) {
        return PaletteText.colors(data, ";.*|//.*|#\\s.*", line -> Rgb.parse(line.replaceFirst("^0[xX]", "")));
    }

    @Override
    public void write(List<Rgb> colors, String name, ForeignData kept, OutputStream out) throws IOException {
        PaletteText.write(colors.stream().map(color -> color.toString().substring(1)), "\n", out);
    }
}
