package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.document.Looks;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet look}. */
@Command(name = "look", description = "Saves the look of a file, or a stock look, as JSON.")
final class LookCli extends WritingSubcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Else an empty document.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.json",
            required = true)
    private @Nullable Path output;

    @CommandLine.Mixin
    private LookOptions look = new LookOptions();

    @Override
    public Integer call() {
        Looks.of(look.applyTo(readOrEmpty(file), this), cli().monitor()).write(requireNonNull(output));
        return 0;
    }
}
