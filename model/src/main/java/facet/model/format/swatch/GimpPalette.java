package facet.model.format.swatch;

import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** The text palette of GIMP, Krita, Inkscape and Aseprite. */
final class GimpPalette implements PaletteFormat {
    private static final String HEADER = "GIMP Palette";

    @Override
    public String extension() {
        return "gpl";
    }

    @Override
    public String description() {
        return "GIMP palette";
    }

    @Override
    public boolean recognizes(byte[] data) {
        return PaletteText.startsWith(data, HEADER);
    }

    @Override
    public List<Rgb> read(byte[] data) {
        return PaletteText.colors(data, HEADER + "|#.*|[a-z ]+:.*", PaletteText::triple);
    }

    @Override
    public void write(List<Rgb> colors, String name, OutputStream out) throws IOException {
        Stream<String> header = Stream.of(HEADER, "Name: " + name.replaceAll("\\R", " "), "Columns: 8", "#");
        PaletteText.write(
                Stream.concat(header, colors.stream().map(color -> PaletteText.triple(color) + "\t" + color)),
                "\n",
                out);
    }
}
