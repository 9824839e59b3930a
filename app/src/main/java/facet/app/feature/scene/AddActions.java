package facet.app.feature.scene;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.studio.CommandForm;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.NewShape;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.camera.Viewpoint;
import facet.model.command.Command;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.VoxelizeCommands;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.mesh.primitive.Primitive;
import facet.model.mesh.primitive.Primitives;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** The actions that add shapes, and those that work on meshes. */
public final class AddActions {
    private AddActions() {}

    /** @param showInspector brings the inspector to the front */
    public static void addTo(
            Actions actions, Session session, ToolBox tools, ViewportViewModel viewport, Runnable showInspector) {
        Editor editor = session.editor();
        Function<Function<ViewportSnapshot, Invocation>, Runnable> adding = line -> () -> editor.afterEdits(() -> {
            // A view that fits itself would jump to take in each new shape.
            if (editor.view().get(Viewpoint.FIT)) {
                editor.setView(viewport.snapshot().camera().viewpoint());
            }
            editor.run(line.apply(viewport.snapshot()));
            tools.toolProperty().set(Tool.MOVE);
            showInspector.run();
        });
        for (Primitive shape : Primitives.ALL) {
            actions.add(Action.of(
                    MeshCommands.PRIMITIVE.id() + "." + shape.name(),
                    shape.schema().title(),
                    "Adds this mesh where you are looking. Its parameters stay editable",
                    adding.apply(snapshot -> NewShape.line(snapshot, shape))));
        }
        Command rig = MeshCommands.TEST_RIG;
        actions.add(Action.of(rig.id(), rig.label(), rig.help(), adding.apply(NewShape::testRig)));

        CommandForm form = new CommandForm(session, tools);
        Command terrain = VoxelizeCommands.TERRAIN;
        actions.add(asking(
                terrain,
                () -> form.run(
                        terrain.line().with(SceneNode.POSITION, NewShape.groundIn(viewport.snapshot())),
                        () -> viewport.frame(false))));
        ObservableValue<Boolean> hasMesh = editor.documentProperty()
                .map(document -> document.activeNode().stream()
                        .flatMap(SceneNode::subtree)
                        .anyMatch(node -> node.mesh().isPresent()));
        for (Command command : List.of(VoxelizeCommands.VOXELIZE, MeshCommands.BAKE_SCALE)) {
            actions.add(asking(command, () -> form.runOnWhole(command)).when(hasMesh));
        }
    }

    private static Action asking(Command command, Runnable body) {
        return Action.of(command.id(), command.label() + "…", command.help(), body);
    }
}
