package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.studio.CommandForm;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.model.command.Command;
import facet.model.command.HistoryCommands;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.voxel.ModelCommands;
import facet.model.command.voxel.PaletteCommands;
import facet.model.command.voxel.SelectCommands;
import facet.model.command.voxel.SelectionCommands;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.param.Param;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The actions that run the document's commands. */
public final class EditActions {
    private final Actions actions;
    private final Editor editor;
    private final ToolBox tools;
    private final ViewportViewModel viewport;
    private final CommandForm form;
    private final ObservableValue<Boolean> hasSelection;
    private final ObservableValue<Boolean> hasVoxels;
    private final ObservableValue<Boolean> hasObject;

    private EditActions(Studio studio) {
        this.viewport = studio.view();
        this.actions = studio.actions();
        this.editor = studio.editor();
        this.tools = studio.tools();
        this.form = new CommandForm(studio.session(), tools);
        this.hasSelection =
                editor.observe(document -> !document.selection().cells().isEmpty());
        this.hasVoxels = editor.observe(document -> !document.activeModel().isEmpty());
        this.hasObject = editor.observe(document -> document.activeNode().isPresent());
    }

    public static void addTo(Studio studio) {
        EditActions all = new EditActions(studio);
        all.addEditing();
        ClipboardActions.addTo(studio);
        all.addTransforms();
        all.addSelecting();
        all.addModelling();
        all.addObjects();
        all.addPalette();
    }

    private void addEditing() {
        actions.add(of(HistoryCommands.UNDO)
                .when(editor.historyProperty().map(History::canUndo))
                .icon("mdi2u-undo")
                .keys("Ctrl+Z")
                .menu("Edit", 100));
        actions.add(of(HistoryCommands.REDO)
                .when(editor.historyProperty().map(History::canRedo))
                .icon("mdi2r-redo")
                .keys("Ctrl+Shift+Z")
                .menu("Edit", 110));
        actions.add(ofVoxelsOrObjects(SelectionCommands.DELETE, NodeCommands.DELETE)
                .icon("mdi2d-delete-outline")
                .keys("Delete")
                .menu("Edit", 230));
    }

    private void addTransforms() {
        actions.add(
                of(SelectionCommands.RECOLOR).when(hasSelection).keys("Shift+G").menu("Edit", 300));
        actions.add(of(SelectionCommands.SPLIT).when(hasSelection).menu("Edit", 350));
        actions.add(of(SelectionCommands.MOVE).when(hasVoxels).menu("Edit", 310));
        actions.add(of(SelectionCommands.SCALE).when(hasVoxels).menu("Edit", 340));
        for (Axis axis : Axis.values()) {
            Invocation turn = SelectionCommands.TURN
                    .line()
                    .with(SelectionCommands.AXIS, axis)
                    .with(SelectionCommands.TURNS, 1);
            actions.add(of("selection.turn" + axis, "Turn 90° about " + axis, turn)
                    .when(hasVoxels)
                    .keys("Shift+" + axis)
                    .menu("Edit/Turn", 100));
            actions.add(of(
                            "selection.flip" + axis,
                            "Flip along " + axis,
                            SelectionCommands.FLIP.line().with(SelectionCommands.AXIS, axis))
                    .when(hasVoxels)
                    .keys("Alt+Shift+" + axis)
                    .menu("Edit/Flip", 100));
        }
    }

    private void addSelecting() {
        actions.add(of(SelectCommands.ALL_OF_IT).when(hasVoxels).keys("Ctrl+A").menu("Select", 100));
        actions.add(ofVoxelsOrObjects(SelectCommands.NONE, ArrangeCommands.SELECT)
                .keys("Esc")
                .menu("Select", 110));
        actions.add(of(SelectCommands.INVERT).when(hasVoxels).keys("Ctrl+I").menu("Select", 120));
        actions.add(of(SelectCommands.BY_COLOR).when(hasVoxels).menu("Select", 200));
        actions.add(
                of(SelectCommands.CONNECTED).when(hasSelection).keys("Ctrl+L").menu("Select", 210));
    }

    private void addModelling() {
        actions.add(of(ModelCommands.BLOCK).menu("Add", 110).menu("Model", 110));
        actions.add(of(ModelCommands.HOLLOW).when(hasVoxels).menu("Model", 200));
        actions.add(of(ModelCommands.FILL).when(hasVoxels).menu("Model", 210));
        actions.add(of(ModelCommands.CROP.id(), "Crop to selection", ModelCommands.CROP.line())
                .when(hasSelection)
                .menu("Model", 220));
        actions.add(of(ModelCommands.REPLACE).when(hasVoxels).menu("Model", 230));
        actions.add(of(ModelCommands.MERGE)
                .when(editor.observe(document ->
                        document.activeNode().flatMap(SceneNode::voxels).isPresent()
                                && !CommandForm.mergeable(document).isEmpty()))
                .menu("Model", 240));
    }

    private void addObjects() {
        actions.add(of(
                        NodeCommands.ADD.id(),
                        NodeCommands.ADD.label(),
                        NodeCommands.ADD.line().with(NodeCommands.NAME, "Model"))
                .icon("mdi2p-plus")
                .keys("Ctrl+Shift+N")
                .menu("Add", 100)
                .menu("Model", 100));
        for (boolean linked : List.of(false, true)) {
            Command command = NodeCommands.DUPLICATE;
            Action duplicate = Action.of(
                    linked ? "node.instance" : command.id(),
                    linked ? "Duplicate linked" : command.label(),
                    command.help(),
                    () -> {
                        editor.run(command.line().with(NodeCommands.LINKED, linked));
                        tools.toolProperty().set(Tools.MOVE);
                    });
            actions.add(duplicate
                    .when(hasObject)
                    .icon(linked ? "mdi2l-link-variant" : "mdi2c-content-duplicate")
                    .keys(linked ? "Ctrl+Shift+D" : "Ctrl+D")
                    .menu("Object", 100));
        }
        actions.add(of(NodeCommands.RENAME).when(hasObject).keys("F2").menu("Object", 120));
        actions.add(of(NodeCommands.DELETE)
                .when(hasObject)
                .icon("mdi2d-delete-outline")
                .keys("Shift+Delete")
                .menu("Object", 160));
        actions.add(of(NodeCommands.MOVE).when(hasObject).menu("Object/Transform", 200));
        actions.add(of(NodeCommands.TURN).when(hasObject).menu("Object/Transform", 210));
        actions.add(of(NodeCommands.REFERENCE).when(hasVoxels).menu("Model", 120));
        actions.add(of(ImportCommands.FROM_PICTURE).menu("File", 310));
        actions.add(flag("node.hide", "Hidden", SceneNode.VISIBLE, false)
                .keys("Ctrl+H")
                .menu("Object", 140));
        actions.add(flag("node.lock", "Locked", SceneNode.LOCKED, true)
                .keys("Ctrl+K")
                .menu("Object", 150));
    }

    private void addPalette() {
        Command add = PaletteCommands.ADD;
        actions.add(Action.of(add.id(), add.label(), "Adds an entry of the current colour, ready to be changed", () -> {
                    PaletteEntry chosen = editor.document().palette().get(tools.entry());
                    editor.run(add.line().with(PaletteEntry.COLOR, chosen.color()));
                    editor.afterEdits(() -> tools.chosenEntryProperty()
                            .set(editor.document().palette().size()));
                })
                .icon("mdi2p-plus")
                .menu("Palette", 100));
        actions.add(of(PaletteCommands.RAMP).menu("Palette", 110));
        actions.add(of(PaletteCommands.SORT).menu("Palette", 120));
        actions.add(of(PaletteCommands.CLEAN).menu("Palette", 200));
        actions.add(of(PaletteCommands.REDUCE).menu("Palette", 210));
        actions.add(of(PaletteCommands.LOAD).menu("Palette", 300));
    }

    private Action flag(String id, String label, Param<Boolean> param, boolean whenChecked) {
        ObservableValue<Boolean> on =
                editor.observe(document -> document.activeNode().isPresent()
                        && NodeTree.of(document).inOrder(document.selection().chosen()).stream()
                                .allMatch(node -> node.get(param) == whenChecked));
        return Action.of(
                        id,
                        label,
                        param.help(),
                        () -> editor.run(Invocation.setOnNodes(
                                editor.document(),
                                editor.document().selection().chosen(),
                                param,
                                on.getValue() != whenChecked)))
                .when(hasObject)
                .checked(on);
    }

    /** Runs the first command while voxels are selected, and the second while objects are. */
    private Action ofVoxelsOrObjects(Command ofVoxels, Command ofObjects) {
        return Action.of(
                        ofVoxels.id(),
                        ofVoxels.label(),
                        ofVoxels.help() + ". It works on selected objects too",
                        () -> editor.run(
                                (editor.document().selection().objects().isEmpty() ? ofVoxels : ofObjects).line()))
                .when(editor.observe(document -> !document.selection().cells().isEmpty()
                        || !document.selection().objects().isEmpty()));
    }

    private Action of(Command command) {
        return of(command.id(), command.label(), command.line());
    }

    private Action of(String id, String label, Invocation line) {
        // A new block may swallow the camera, and a reference or an import may stand out of view.
        boolean reframes = id.equals(ModelCommands.BLOCK.id())
                || id.equals(NodeCommands.REFERENCE.id())
                || id.startsWith("import.");
        return form.action(id, label, line, reframes ? () -> viewport.frame(false) : () -> {});
    }
}
