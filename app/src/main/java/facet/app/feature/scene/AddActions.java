package facet.app.feature.scene;

import facet.app.session.Editor;
import facet.app.studio.CommandForm;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.NewShape;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.camera.Viewpoint;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.VoxelizeCommands;
import facet.model.document.ComponentType;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.mesh.primitive.Primitive;
import facet.model.mesh.primitive.Primitives;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** The actions that add shapes, and those that work on meshes. */
final class AddActions {
    private AddActions() {}

    static void addTo(Studio studio) {
        Editor editor = studio.editor();
        Actions actions = studio.actions();
        ViewportViewModel viewport = studio.view();
        Function<Function<ViewportSnapshot, Invocation>, Runnable> adding = line -> () -> studio.addObject(snapshot -> {
            // A view that fits itself would jump to take in each new shape.
            if (editor.view().get(Viewpoint.FIT)) {
                editor.setView(snapshot.camera().viewpoint());
            }
            return line.apply(snapshot);
        });
        for (Primitive shape : Primitives.ALL) {
            actions.add(Action.of(
                            MeshCommands.PRIMITIVE.id() + "." + shape.name(),
                            shape.schema().title(),
                            "Adds this mesh where you are looking. Its parameters stay editable",
                            adding.apply(snapshot -> NewShape.line(snapshot, shape)))
                    .menu(Primitives.PLAIN.contains(shape) ? "Add/Mesh" : "Add/Procedural", 100));
        }

        actions.add(Action.of(MeshCommands.TEST_RIG, adding.apply(NewShape::testRig))
                .menu("Add/Procedural", 300));

        CommandForm form = new CommandForm(studio.session(), studio.tools());
        Command terrain = VoxelizeCommands.TERRAIN;
        actions.add(asking(
                        terrain,
                        () -> form.run(
                                terrain.line().with(SceneNode.POSITION, NewShape.groundIn(viewport.snapshot())),
                                () -> viewport.frame(false)))
                .menu("Add", 120));
        ObservableValue<Boolean> hasMesh = editor.activeNodeIs(
                active -> active.subtree().anyMatch(node -> node.mesh().isPresent()));
        Function<Command, Action> onWhole =
                command -> asking(command, () -> form.runOnWhole(command)).when(hasMesh);
        actions.add(onWhole.apply(VoxelizeCommands.VOXELIZE).menu("Add", 240));
        actions.add(onWhole.apply(MeshCommands.BAKE_SCALE).menu("Object", 400));
        for (ComponentType type : studio.registry().all(ComponentType.class)) {
            if (!type.menu().isEmpty()) {
                Command command = Commands.find("add." + type.id());
                actions.add(Action.of(
                                command,
                                adding.apply(snapshot ->
                                        command.line().with(SceneNode.POSITION, NewShape.groundIn(snapshot))))
                        .icon(type.icon())
                        .menu(type.menu()));
            }
        }
    }

    private static Action asking(Command command, Runnable body) {
        return Action.of(command, command.label() + "…", body);
    }
}
