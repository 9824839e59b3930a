package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.render.PictureJoin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet join}. */
@Command(name = "join", description = "Joins the parts that 'facet render --part' wrote into one picture.")
final class JoinCli extends WritingSubcommand {
    @Parameters(paramLabel = "PART", arity = "1..*", description = "All the parts, in any order.")
    private List<Path> parts = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .png or an .exr, as the parts are.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        PictureJoin.write(parts, requireNonNull(output), cli().monitor());
        return 0;
    }
}
