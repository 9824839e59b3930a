package facet.app.cli;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.model.format.spi.FileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** A subcommand that writes files. {@link FacetCli} keeps it from replacing those that it read. */
abstract class WritingSubcommand extends Subcommand {
    @Option(names = "--force", description = "Replace a file even if this job read it, or it looks like another input.")
    boolean force;

    /** For {@code IN OUT}, which is also what a pattern with two matches gives. */
    void checkNoSecondInput(Path input, Path output) {
        try {
            if (!force
                    && kindOf(input).equals(kindOf(output))
                    && Files.exists(input)
                    && Files.exists(output)
                    && !Files.isSameFile(input, output)) {
                throw new FacetException(output + ": is another file in the format of " + input
                        + ", so it was not replaced; choose another name, or give --force");
            }
        } catch (IOException e) {
            throw FacetException.about(output, e);
        }
    }

    private static String kindOf(Path file) {
        return Formats.byName(file).map(FileFormat::extension).orElse(UserFiles.extension(file));
    }
}
