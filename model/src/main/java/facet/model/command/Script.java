package facet.model.command;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.FileType;
import facet.model.param.ListType;
import facet.model.param.Param;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Collectors;

/** A text of commands, one to a line. */
public final class Script {
    private Script() {}

    /**
     * Runs each line as its own undo step.
     *
     * @param name how errors and warnings name the script
     * @param folder what relative file names in it start from
     * @throws FacetException naming the line that failed
     */
    public static History run(History start, String text, String name, Path folder, Monitor monitor) {
        History history = start;
        int count = (int) text.lines().count();
        Iterator<String> lines = text.lines().iterator();
        if (text.isBlank()) {
            monitor.warn(name + ": is empty");
        }
        for (int number = 1; lines.hasNext(); number++) {
            String place = name + ", line " + number;
            Monitor ofLine = new LineMonitor(monitor, place, number - 1, count);
            try {
                ofLine.progress(0);
                Optional<Invocation> line = Invocation.parse(lines.next());
                if (line.isPresent()) {
                    history = Commands.run(
                            history, resolveFiles(history.document(), line.get(), folder), new Gesture(), ofLine);
                }
            } catch (FacetException e) {
                throw e.at(place);
            }
        }
        return history;
    }

    /**
     * The script that replays a history up to its current step.
     *
     * @param origin what it starts from, for the comment at its top
     */
    public static String of(History history, String origin) {
        String heading = "# Run with 'facet run', starting from " + origin.replaceAll("\\R", " ") + "\n";
        return history.lines().stream().map(line -> line + "\n").collect(Collectors.joining("", heading, ""));
    }

    private static Invocation resolveFiles(Document document, Invocation line, Path folder) {
        Invocation resolved = line;
        for (String key : Commands.fileArguments(document, line)) {
            String text = requireNonNull(line.arguments().get(key));
            if (Commands.find(line.id()).schema().find(key).map(Param::type).orElse(null) instanceof ListType<?> list) {
                ListType<Path> files = new ListType<>(new FileType(), list.separator());
                resolved = resolved.with(
                        key,
                        files.format(
                                files.parse(text).stream().map(folder::resolve).toList()));
            } else {
                resolved = resolved.with(
                        key, folder.resolve(new FileType().parse(text)).toString());
            }
        }
        return resolved;
    }

    private record LineMonitor(Monitor whole, String place, int linesDone, int lineCount) implements Monitor {
        @Override
        public void warn(String message) {
            whole.warn(place + ": " + message);
        }

        @Override
        public void progress(double share) {
            whole.progress((linesDone + share) / lineCount);
        }
    }
}
