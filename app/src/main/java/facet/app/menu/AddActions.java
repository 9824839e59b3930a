package facet.app.menu;

import facet.app.action.Action;
import facet.app.action.Actions;
import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.tool.NewShape;
import facet.app.tool.Sight;
import facet.app.tool.Tool;
import facet.app.tool.ToolBox;
import facet.app.viewport.ViewportViewModel;
import facet.model.camera.Viewpoint;
import facet.model.command.Command;
import facet.model.command.MeshCommands;
import facet.model.command.VoxelizeCommands;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.primitive.Primitive;
import facet.model.primitive.Primitives;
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
        Function<Function<Sight, Invocation>, Runnable> adding = line -> () -> editor.afterEdits(() -> {
            // A view that fits itself would jump to take in each new shape.
            if (editor.viewProperty().get().get(Viewpoint.FIT)) {
                editor.viewProperty().set(viewport.sight().camera().viewpoint());
            }
            editor.run(line.apply(viewport.sight()));
            tools.toolProperty().set(Tool.MOVE);
            showInspector.run();
        });
        for (Primitive shape : Primitives.ALL) {
            actions.add(Action.of(
                    MeshCommands.PRIMITIVE.id() + "." + shape.name(),
                    shape.schema().title(),
                    "Adds this mesh where you are looking. Its parameters stay editable",
                    adding.apply(sight -> NewShape.line(sight, shape))));
        }
        Command rig = MeshCommands.TEST_RIG;
        actions.add(Action.of(rig.id(), rig.label(), rig.help(), adding.apply(NewShape::testRig)));

        CommandForm form = new CommandForm(session, tools);
        Command terrain = VoxelizeCommands.TERRAIN;
        actions.add(asking(
                terrain,
                () -> form.run(
                        terrain.line().with(SceneNode.POSITION, NewShape.groundIn(viewport.sight())),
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
