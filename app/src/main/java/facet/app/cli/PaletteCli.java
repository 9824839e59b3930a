package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code facet palette}. */
@Command(
        name = "palette",
        description = "Saves the palette of a model, or converts a palette file, to .gpl, .hex, .pal or .png.")
final class PaletteCli extends WritingSubcommand {
    @Parameters(index = "0", paramLabel = "IN")
    private @Nullable Path input;

    @Parameters(index = "1", paramLabel = "OUT")
    private @Nullable Path output;

    @Override
    public Integer call() {
        return cli().forEach(List.of(requireNonNull(input)), file -> {
            checkNoSecondInput(file, requireNonNull(output));
            Document document = PaletteFormats.handles(file)
                    ? PaletteFormats.read(file).toDocument()
                    : Formats.read(file, cli().monitor());
            PaletteFormats.write(document.palette(), document.foreignData(), requireNonNull(output), cli().monitor());
        });
    }
}
