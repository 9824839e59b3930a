package facet.model.command;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.FileType;
import facet.model.param.ListType;
import facet.model.param.Schema;
import facet.model.plugin.Plugins;
import java.util.List;
import java.util.Map;

/** Finds and runs the commands that are registered. */
public final class Commands {

    private Commands() {}

    public static List<Command> all() {
        return Plugins.registry().all(Command.class);
    }

    /** @throws FacetException for an unknown id, suggesting the nearest */
    public static Command find(String id) {
        return Plugins.registry()
                .find(Command.class, id)
                .orElseThrow(() -> Suggestions.unknown(
                        "command", id, all().stream().map(Command::id).toList()));
    }

    /** The keys of a line's arguments that name files to read. */
    public static List<String> fileArguments(Document document, Invocation line) {
        Schema schema = find(line.id()).schema();
        return line.arguments().entrySet().stream()
                .filter(argument -> line.id().equals(Invocation.SET)
                        ? !argument.getValue().isBlank() && ParamPaths.namesFile(document, argument.getKey())
                        : schema.find(argument.getKey())
                                .filter(param -> (param.type() instanceof ListType<?> list ? list.item() : param.type())
                                        instanceof FileType)
                                .isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether a line waits for the disk or the graphics driver, so that a window must not run it on its own thread. */
    public static boolean waits(Document document, Invocation line) {
        Command command = find(line.id());
        return command.readsFiles()
                || command.slow()
                || !fileArguments(document, line).isEmpty();
    }

    public static History run(History history, Invocation line, Gesture gesture, Monitor monitor) {
        Command command = find(line.id());
        try {
            return command.action().apply(history, new Call(line, command.parse(line), gesture, monitor));
        } catch (FacetException e) {
            throw e.at(command.id());
        }
    }

    /** What a command makes of a document, for one that builds on another. */
    public static Document result(Command command, Document document, Invocation line, Monitor monitor) {
        return command.action()
                .apply(History.startingAt(document), new Call(line, command.parse(line), new Gesture(), monitor))
                .document();
    }
}
