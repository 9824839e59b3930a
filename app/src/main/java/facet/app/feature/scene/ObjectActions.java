package facet.app.feature.scene;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.studio.CommandForm;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.tool.ToolBox;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.scene.ArrangeCommands;
import facet.model.document.NodeTree;
import facet.model.document.arrange.Alignment;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The Object menu. */
public final class ObjectActions {
    /** For each axis, its low side, middle and high side, as seen from the front. */
    private static final List<List<String>> SIDES = List.of(
            List.of("left sides", "middles", "right sides"),
            List.of("bottoms", "middles", "tops"),
            List.of("backs", "middles", "fronts"));

    private ObjectActions() {}

    /** @param showInspector brings the inspector to the front */
    public static void addTo(Actions actions, Session session, ToolBox tools, Runnable showInspector) {
        Editor editor = session.editor();
        CommandForm form = new CommandForm(session, tools);

        ObservableValue<Boolean> any = whenChosen(editor, 1);
        actions.add(
                running(editor, ArrangeCommands.SELECT_ALL).keys("Ctrl+Shift+A").menu("Select", 400));
        actions.add(running(editor, ArrangeCommands.OVERLAPS)
                .icon("mdi2v-vector-intersection")
                .menu("Object", 410));
        actions.add(running(editor, ArrangeCommands.GROUP)
                .when(any)
                .icon("mdi2f-folder-plus-outline")
                .keys("Ctrl+J")
                .menu("Object", 200));
        actions.add(running(editor, ArrangeCommands.UNGROUP)
                .keys("Ctrl+Shift+J")
                .when(editor.observe(document -> document.selection().chosen().stream()
                        .anyMatch(id -> document.node(id)
                                .filter(node -> !node.children().isEmpty())
                                .isPresent())))
                .menu("Object", 210));
        actions.add(running(editor, "node.unparent", "Move to the top level", ArrangeCommands.REPARENT.line())
                .when(editor.observe(document -> !NodeTree.of(document)
                        .ancestorsOf(document.selection().chosen())
                        .isEmpty()))
                .menu("Object", 220));
        actions.add(running(editor, ArrangeCommands.DROP.id(), "Drop onto what is beneath", ArrangeCommands.DROP.line())
                .when(any)
                .icon("mdi2a-arrow-collapse-down")
                .keys("Shift+D")
                .menu("Object", 330));
        actions.add(running(
                        editor,
                        "node.ground",
                        "Drop to the ground",
                        ArrangeCommands.DROP.line().with(ArrangeCommands.GROUND, true))
                .when(any)
                .keys("Alt+Shift+D")
                .menu("Object", 340));
        Stream.of(ArrangeCommands.TRANSLATE, ArrangeCommands.ROTATE, ArrangeCommands.SCALE)
                .forEach(command -> actions.add(form.action(command).when(any).menu("Object/Transform", 100)));
        actions.add(
                form.action(ArrangeCommands.ALIGN.id(), "Align with options", ArrangeCommands.ALIGN.line(), () -> {})
                        .when(whenChosen(editor, 2))
                        .menu("Object/Align", 400));
        actions.add(Action.of(
                        "node.row",
                        "Lay out in a row…",
                        "Puts the selected objects one after another, a set gap apart",
                        () -> askForRow(session))
                .when(whenChosen(editor, 2))
                .menu("Object/Distribute", 200));
        actions.add(Action.of("node.inspect", "Inspect", "Brings the inspector to the front", showInspector)
                .when(any)
                .menu("Object", 130));
        addAlignments(actions, editor);
    }

    private static void addAlignments(Actions actions, Editor editor) {
        for (Axis axis : Axis.values()) {
            for (Alignment.Edge edge : Alignment.Edge.values()) {
                String place = SIDES.get(axis.index())
                        .get(List.of(Alignment.Edge.values()).indexOf(edge));
                actions.add(running(
                                editor,
                                "node.align" + axis + "." + edge.name().toLowerCase(Locale.ROOT),
                                "Align " + place + " (" + axis + ")",
                                ArrangeCommands.ALIGN
                                        .line()
                                        .with(ArrangeCommands.ALONG, axis)
                                        .with(ArrangeCommands.EDGE, edge))
                        .when(whenChosen(editor, 2))
                        .menu("Object/Align", 100 * (axis.index() + 1)));
            }
            actions.add(running(
                            editor,
                            "node.distribute" + axis,
                            "Distribute along " + axis,
                            ArrangeCommands.DISTRIBUTE.line().with(ArrangeCommands.ALONG, axis))
                    .when(whenChosen(editor, 3))
                    .menu("Object/Distribute", 100));
        }
    }

    /** A form needs a value in every field, and the command's gap has none of its own. */
    private static void askForRow(Session session) {
        Param<Double> gap = Param.of(ArrangeCommands.GAP.key(), ArrangeCommands.GAP.type(), 2.0)
                .unit("cells")
                .help("The room between neighbours");
        Schema fields = Schema.of(ArrangeCommands.DISTRIBUTE.id(), "Row", ArrangeCommands.ALONG, gap);
        session.prompts()
                .askValues(
                        "Lay out in a row",
                        "The first object stays, and the others follow it.",
                        fields.defaults(),
                        values -> session.editor()
                                .run(ArrangeCommands.DISTRIBUTE
                                        .line()
                                        .with(ArrangeCommands.ALONG, values.get(ArrangeCommands.ALONG))
                                        .with(gap, values.get(gap))));
    }

    private static ObservableValue<Boolean> whenChosen(Editor editor, int fewest) {
        return editor.observe(document -> document.selection().chosen().size() >= fewest);
    }

    private static Action running(Editor editor, Command command) {
        return Action.of(command, () -> editor.run(command.line()));
    }

    private static Action running(Editor editor, String id, String label, Invocation line) {
        return Action.of(id, label, Commands.find(line.id()).help(), () -> editor.run(line));
    }
}
