package facet.app.studio;

import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.viewport.tool.ToolBox;
import facet.model.base.Lists;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.Placing;
import facet.model.command.voxel.EditScope;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.FillArguments;
import facet.model.command.voxel.ModelCommands;
import facet.model.command.voxel.PaletteCommands;
import facet.model.command.voxel.ShapeCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.aid.Symmetry;
import facet.model.history.Invocation;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs a command from a menu: it fills in what the editor knows, and asks for the rest with a generated form. */
public final class CommandForm {
    private final Session session;
    private final ToolBox tools;

    public CommandForm(Session session, ToolBox tools) {
        this.session = session;
        this.tools = tools;
    }

    /** The objects whose voxels can be merged into the active one. Hidden ones, such as patterns, come last. */
    public static List<String> mergeable(Document document) {
        return NodeNames.of(document).entrySet().stream()
                .filter(named -> !named.getValue().isReference()
                        && named.getValue().holdsVoxels()
                        && named.getValue()
                                .subtree()
                                .noneMatch(node ->
                                        node.id() == document.selection().node()))
                .sorted(Comparator.comparing(named -> !named.getValue().values().get(SceneNode.VISIBLE)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** An action that runs a command through its form. */
    public Action action(Command command) {
        return action(command.id(), command.label(), command.line(), () -> {});
    }

    /** An action that runs a line through its form. Its label ends in an ellipsis if it asks for something. */
    public Action action(String id, String label, Invocation line, Runnable afterwards) {
        String help = Commands.find(line.id()).help();
        return Action.of(id, label + (asks(line) ? "…" : ""), help, () -> run(line, afterwards));
    }

    /** Whether running the line would ask for something. */
    private static boolean asks(Invocation line) {
        return Commands.find(line.id()).readsFiles() || !open(line).isEmpty();
    }

    /** @param line holds the arguments that are fixed */
    public void run(Invocation line, Runnable afterwards) {
        run(Commands.find(line.id()), line, afterwards);
    }

    /** The same, for one use of a command that has a name and a description of its own. */
    public void run(Invocation line, String title, String help) {
        Command command = Commands.find(line.id());
        run(new Command(command.schema().titled(title), help, command.action()), line, () -> {});
    }

    private void run(Command command, Invocation line, Runnable afterwards) {
        Invocation known = line;
        for (Param<?> param : command.schema().params()) {
            if (param.equals(EntryArgument.ENTRY) && !line.arguments().containsKey(FillArguments.ENTRIES.key())) {
                known = known.with(EntryArgument.ENTRY, tools.entry());
            } else if (param.equals(ShapeCommands.FACES)) {
                known = known.with(
                        ShapeCommands.FACES, tools.selectsFacesProperty().get());
            } else if (param.equals(EditScope.WITHIN)) {
                known = EditScope.masking(session.editor().document(), known);
            } else if (param.equals(Placing.MIRRORED)
                    && !Symmetry.isOn(session.editor().document().aids())) {
                known = known.with(Placing.MIRRORED, false);
            } else if (param.type() instanceof FileType) {
                Optional<Path> file = session.files().chooseToOpen(command.label(), kindsFor(command));
                if (file.isEmpty()) {
                    return;
                }
                known = known.with(param.key(), file.get().toAbsolutePath().toString());
            }
        }
        ask(command, known, open(known), complete -> {
            session.editor().run(complete);
            session.editor().afterEdits(afterwards);
        });
    }

    /** Also asks whether the active object is meant, or one that it lies in: a click finds only one part of a model. */
    public void runOnWhole(Command command) {
        ask(
                command,
                command.line(),
                Lists.concat(List.of(NodeCommands.NODE), open(command.line())),
                session.editor()::run);
    }

    /** The active object and those that it lies in, the likeliest first. */
    private static List<String> wholes(Document document) {
        SceneNode active = document.activeNode().orElseThrow();
        List<String> outermostFirst = NodeNames.of(document).entrySet().stream()
                .filter(named -> named.getValue().subtree().anyMatch(node -> node.id() == active.id()))
                .map(Map.Entry::getKey)
                .toList();
        return document.selection().objects().contains(active.id())
                        && !active.children().isEmpty()
                ? Stream.concat(Stream.of(NodeNames.nameOf(document, active.id())), outermostFirst.stream())
                        .distinct()
                        .toList()
                : outermostFirst;
    }

    private static List<FileKind> kindsFor(Command command) {
        if (command.equals(ImportCommands.FROM_PICTURE)) {
            return FileKind.TEXTURES;
        }
        return command.id().startsWith("palette.") ? FileKind.PALETTES : FileKind.DOCUMENTS;
    }

    private void ask(Command command, Invocation known, List<Param<?>> open, Consumer<Invocation> run) {
        if (open.isEmpty()) {
            run.accept(known);
            return;
        }
        List<Param<?>> fields = open.stream().<Param<?>>map(this::field).toList();
        Function<ParamValues, Invocation> lineOf = known::withAll;
        Schema form = new Schema(command.id(), command.label(), fields);
        for (Param<?> field : fields) {
            form = form.using(values -> isInUse(command, known, values, field), field);
        }
        // Reading a file again at each change of a value would be too slow to follow.
        boolean previews =
                Commands.fileArguments(session.editor().document(), known).isEmpty();
        session.prompts()
                .askBesideViewport(
                        command.label(),
                        command.help() + ".",
                        form.defaults(),
                        values -> session.editor()
                                .results()
                                .show(values.filter(any -> previews).map(lineOf).stream()
                                        .toList()),
                        values -> run.accept(lineOf.apply(values)));
    }

    private static boolean isInUse(Command command, Invocation known, ParamValues form, Param<?> field) {
        Schema schema = command.schema();
        ParamValues values = schema.defaults().withArguments(known.arguments());
        for (Param<?> each : form.schema().params()) {
            values = values.withText(each.key(), form.text(each));
        }
        return schema.isInUse(schema.param(field.key()), values);
    }

    /** The parameters that neither the line nor the editor's state gives, and that cannot be left out. */
    private static List<Param<?>> open(Invocation line) {
        return Commands.find(line.id()).schema().params().stream()
                .filter(param -> !line.arguments().containsKey(param.key())
                        && (param.required() || param.defaultValue() != null))
                .filter(param -> !param.equals(ShapeCommands.FACES)
                        && !param.equals(ShapeCommands.COMBINE)
                        && !param.equals(EditScope.WITHIN)
                        && !(param.type() instanceof FileType))
                .toList();
    }

    /** A form needs a value in every field; a required parameter starts with the likeliest. */
    private Param<?> field(Param<?> param) {
        Document document = session.editor().document();
        if (param.equals(NodeCommands.NODE)) {
            List<String> wholes = wholes(document);
            return Param.of(param.key(), new ChoiceType<>(wholes), wholes.get(0))
                    .label(param.label())
                    .help("The active object, or one that it lies in");
        }
        if (param.equals(Placing.MIRRORED)) {
            return startingAt(param, "true");
        }
        if (!param.required()) {
            return param;
        }
        if (param.equals(ModelCommands.OTHER)) {
            List<String> others = mergeable(document);
            String likeliest = others.stream()
                    .filter(name -> document.selection()
                            .objects()
                            .contains(NodeNames.find(document, name).id()))
                    .findFirst()
                    .orElse(others.get(0));
            return Param.of(param.key(), new ChoiceType<>(others), likeliest)
                    .label(param.label())
                    .help(param.help());
        }
        int entry = param.equals(PaletteCommands.FROM) || param.equals(ModelCommands.OLD)
                ? tools.previousEntry()
                : tools.entry();
        String text = param.type() instanceof TextType
                ? document.activeNode().map(SceneNode::name).orElse("Model")
                : Integer.toString(entry);
        return startingAt(param, text);
    }

    private static <T> Param<T> startingAt(Param<T> param, String text) {
        return Param.of(param.key(), param.type(), param.type().parse(text))
                .label(param.label())
                .help(param.help());
    }
}
