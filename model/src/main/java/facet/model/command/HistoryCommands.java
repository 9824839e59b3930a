package facet.model.command;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.document.Document;
import facet.model.document.NodeParts;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.look.Look;
import facet.model.look.LookAssets;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Setting parameters, and moving through the history. */
public final class HistoryCommands {
    public static final Param<Integer> STEP =
            Param.required("step", new IntType(0, History.MAX_STEPS)).help("0 is where editing began");

    public static final Command SET = Command.edit(
            Schema.of(Invocation.SET, "Set"),
            "Sets parameters by their paths, such as post.bloom.strength=0.4",
            HistoryCommands::describe,
            HistoryCommands::set);

    public static final Command UNDO = new Command(
            Schema.of("undo", "Undo"),
            "Takes back the last step",
            (history, call) -> step(history, -1, history.canUndo(), call));

    public static final Command REDO = new Command(
            Schema.of("redo", "Redo"),
            "Repeats the step that was last taken back",
            (history, call) -> step(history, 1, history.canRedo(), call));

    public static final Command JUMP = new Command(
            Schema.of("history.jump", "Jump to step", STEP),
            "Undoes or redoes up to a step",
            (history, call) -> history.jumpTo(call.get(STEP)));

    public static final List<Command> ALL = List.of(SET, UNDO, REDO, JUMP);

    private HistoryCommands() {}

    /** Such as "Bloom strength: 0.4" or "Entry 12 emission: 3". */
    private static String describe(Call call) {
        Set<String> paths = call.line().arguments().keySet();
        if (paths.size() > 2 && paths.stream().allMatch(path -> path.startsWith(SceneNode.SCHEMA.id() + "."))) {
            List<String> keys = paths.stream()
                    .map(path -> path.substring(path.lastIndexOf('.') + 1))
                    .distinct()
                    .toList();
            if (keys.size() == 1) {
                return Labels.label(keys.get(0)).replace("olor", "olour") + " of "
                        + Labels.count(paths.size(), "object");
            }
        }
        return call.line().arguments().entrySet().stream()
                .map(change -> {
                    String path = change.getKey();
                    int dot = Math.max(0, path.lastIndexOf('.'));
                    String owner = path.substring(0, dot)
                            .replaceFirst("^(post|overlay|nodes|layers|shaders|chain|generators)\\.", "")
                            .replaceFirst("^palette\\.", "Entry ")
                            .replaceFirst("\\.(light|camera|shape|material)$", "");
                    String key = Labels.label(path.substring(dot).replace(".", ""))
                            .toLowerCase(Locale.ROOT)
                            .replace("color", "colour");
                    return (path.matches("(nodes|layers|shaders|chain|generators)\\..*") ? owner : Labels.label(owner))
                            + " " + key + ": " + shortened(path, change.getValue());
                })
                .collect(Collectors.joining(", "));
    }

    /** A file goes by its name alone. */
    private static String shortened(String path, String value) {
        if (!NodeParts.namesPicture(path)
                && LookAssets.PARAMS.stream().map(Look.defaults()::path).noneMatch(path::equals)) {
            return value;
        }
        return value.isBlank() ? "none" : value.replaceFirst(".*[/\\\\]", "");
    }

    private static Document set(Document document, Call call) {
        if (call.line().arguments().isEmpty()) {
            throw new FacetException("expected PATH=VALUE");
        }
        Document changed = ParamPaths.set(document, call.line().arguments(), call.monitor());
        boolean renames =
                call.line().arguments().keySet().stream().anyMatch(path -> path.endsWith("." + SceneNode.NAME.key()));
        return renames ? ParamPaths.followRenames(document, changed) : changed;
    }

    private static History step(History history, int direction, boolean possible, Call call) {
        if (!possible) {
            call.monitor().warn("there is nothing to " + call.line().id());
            return history;
        }
        return history.jumpTo(history.position() + direction);
    }
}
