package facet.app.cli;

import facet.model.base.FacetException;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import facet.model.play.Simulation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet play}. */
@Command(name = "play", description = "Plays a scene alone in a window.")
final class PlayCli extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Any parameter, before it starts. Repeatable.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Override
    public Integer call() {
        Document document = ParamPaths.set(Formats.read(file, cli().monitor()), changes, cli().monitor());
        List<String> problems = Simulation.problems(document);
        if (!problems.isEmpty()) {
            throw new FacetException(file + ": " + String.join("\n", problems));
        }
        cli().player.accept(file, document);
        return 0;
    }
}
