package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.format.Formats;
import facet.model.history.History;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet run}. */
@Command(name = "run", description = "Runs a script of commands. Nothing is written if a line fails.")
final class RunCli extends WritingSubcommand {
    @Parameters(index = "0", paramLabel = "SCRIPT", description = "A file, or - for standard input.")
    private @Nullable Path script;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            arity = "0..1",
            description = "What to start from; else an empty document.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true)
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        Path source = requireNonNull(script);
        Path target = requireNonNull(output);
        Formats.checkWritable(target);
        boolean piped = source.toString().equals("-");
        String text = piped ? Texts.decode(cli().in.readAllBytes()) : UserFiles.readText(source);
        History result = Script.run(
                History.startingAt(readOrEmpty(file)),
                text,
                piped ? "standard input" : source.toString(),
                source.resolveSibling(""),
                cli().monitor());
        Formats.write(result.document(), target, cli().monitor());
        return 0;
    }
}
