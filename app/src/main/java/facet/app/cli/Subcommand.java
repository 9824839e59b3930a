package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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

    /** Applies the {@code --set} options, in order. */
    Document withSettings(Document document, List<String> settings) {
        Document result = document;
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw wrongUsage("--set takes PATH=VALUE, not '" + setting + "'");
            }
            result = ParamPaths.set(result, setting.substring(0, equals), setting.substring(equals + 1));
        }
        return result;
    }

    /** The file's document, or an empty one. */
    Document readOrEmpty(@Nullable Path file) {
        return file == null ? Document.EMPTY : Formats.read(file, cli().monitor());
    }
}
