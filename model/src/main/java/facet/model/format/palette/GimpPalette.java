package facet.model.format.palette;

import facet.model.document.ForeignData;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text palette of GIMP, Krita, Inkscape and Aseprite. */
public final class GimpPalette extends NamedFormat implements PaletteFormat {
    private static final String HEADER = "GIMP Palette";
    private static final String NO_COLOR = HEADER + "|#.*|[a-z ]+:.*";
    private static final PreservedJson<Labels> LABELS = new PreservedJson<>("gpl", Labels.class);

    /** @param names by colour, as {@code #rrggbb} */
    private record Labels(List<String> header, Map<String, String> names) {}

    public GimpPalette() {
        super("gpl", "GIMP palette");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return PaletteText.startsWith(data, HEADER);
    }

    @Override
    public List<Rgb> read(byte[] data) {
        return PaletteText.colors(data, NO_COLOR, PaletteText::triple);
    }

    @Override
    public ForeignData extrasOf(byte[] data) {
        Map<Boolean, List<String>> lines = PaletteText.lines(data)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.partitioningBy(line -> line.matches("(?i)" + NO_COLOR)));
        List<String> header = new ArrayList<>(List.of(HEADER));
        lines.getOrDefault(true, List.of()).stream()
                .filter(line -> !line.equalsIgnoreCase(HEADER))
                .forEach(header::add);
        // Aseprite may add alpha, which an entry does not have.
        int channels = header.remove("Channels: RGBA") ? 4 : 3;
        Labels labels = new Labels(header, new LinkedHashMap<>());
        for (String line : lines.getOrDefault(false, List.of())) {
            String[] words = line.split("[\\s,;]+", channels + 1);
            if (words.length > channels) {
                labels.names().putIfAbsent(PaletteText.triple(line).toString(), words[channels]);
            }
        }
        return LABELS.holding(labels);
    }

    @Override
    public void write(List<Rgb> colors, String name, ForeignData kept, OutputStream out) throws IOException {
        Labels labels = LABELS.in(kept)
                .orElse(new Labels(
                        List.of(HEADER, "Name: " + name.replaceAll("\\R", " "), "Columns: 8", "#"), Map.of()));
        PaletteText.write(
                Stream.concat(
                        labels.header().stream(),
                        colors.stream()
                                .map(color -> PaletteText.triple(color) + "\t"
                                        + labels.names().getOrDefault(color.toString(), color.toString()))),
                "\n",
                out);
    }
}
