package facet.model.format.palette;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.spi.Format;
import facet.model.param.Rgb;
import facet.model.plugin.Plugins;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.file.Path;
import java.util.List;

/** The list of palette formats. They hold no materials. */
public final class PaletteFormats {

    private static final int MAX_MEGABYTES = 32;
    private static final String KIND = "palette";

    private PaletteFormats() {}

    /** The colours of a file, and what else it holds, such as their names. */
    public record Swatches(List<Rgb> colors, ForeignData foreign) {
        public Document toDocument() {
            return Document.EMPTY.withPalette(Palette.ofColors(colors)).withForeignData(foreign);
        }
    }

    public static List<PaletteFormat> all() {
        return Plugins.registry().all(PaletteFormat.class);
    }

    /** Reads a file by its content where that is plain, and else by its extension. */
    public static Swatches read(Path file) {
        return UserFiles.parse(file, MAX_MEGABYTES, data -> {
            PaletteFormat format =
                    Format.byContent(all(), data, UserFiles.extension(file)).orElseGet(() -> of(file));
            List<Rgb> colors = data.length == 0 ? List.of() : format.read(data);
            if (colors.isEmpty()) {
                throw new FacetException("holds no colours");
            }
            Limits.check(colors.size(), Palette.MAX_ENTRIES, "colour");
            // Any picture gives colours, so a PNG may hold much more than a palette.
            if (!(format instanceof PngPalette)) {
                ProtectedFiles.identify(file, KIND);
            }
            return new Swatches(colors, format.extrasOf(data));
        });
    }

    /** Writes the colours in the order of the swatches, with what was kept of the file that they came from. */
    public static void write(Palette palette, ForeignData kept, Path file, Monitor monitor) {
        PaletteFormat format = FacetException.reading(file, () -> of(file));
        long materials = palette.entries().stream()
                .filter(entry -> !entry.equals(PaletteEntry.of(entry.color())))
                .count();
        if (materials > 0) {
            monitor.warn(file + ": the format holds colours only, so " + Labels.count(materials, "material")
                    + " did not go with them");
        }
        List<Rgb> colors = palette.order().stream()
                .map(number -> palette.get(number).color())
                .toList();
        ProtectedFiles.editInPlace(file, KIND);
        UserFiles.write(file, out -> format.write(colors, UserFiles.stem(file), kept, out));
    }

    public static boolean handles(Path file) {
        return Format.byExtension(all(), UserFiles.extension(file)).isPresent();
    }

    private static PaletteFormat of(Path file) {
        return Format.byExtension(all(), UserFiles.extension(file))
                .orElseThrow(() -> new FacetException(
                        "not a kind of palette that Facet knows (" + Format.listed(all().stream()) + ")"));
    }
}
