package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.document.Document;
import facet.model.format.Formats;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What the subcommands share. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    FacetCli cli() {
        return (FacetCli) requireNonNull(spec).root().userObject();
    }

    /** An error that exits with status 2. */
    CommandLine.ParameterException wrongUsage(String message) {
        return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), message);
    }

    /** An option's value. One that cannot be read is wrong usage. */
    <T> T parsed(String flag, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (FacetException e) {
            throw wrongUsage(flag + ": " + e.getMessage());
        }
    }

    /** The file's document, or an empty one. */
    Document readOrEmpty(@Nullable Path file) {
        return file == null ? Document.EMPTY : Formats.read(file, cli().monitor());
    }
}
