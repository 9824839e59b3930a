package facet.app.feature.play;

import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.model.camera.Viewpoint;
import facet.model.command.scene.CameraCommands;
import facet.model.history.Invocation;
import facet.model.play.camera.CameraRig;
import facet.model.play.command.CameraRigCommands;
import facet.model.play.game.PlaySettings;
import javafx.beans.value.ObservableValue;

/** The actions that add a player or a camera rig. */
final class CameraRigActions {
    private CameraRigActions() {}

    static void addTo(Studio studio) {
        Editor editor = studio.editor();
        Actions actions = studio.actions();
        actions.add(player(
                studio,
                PlaySettings.Visit.WALK,
                "Walking player",
                "Adds a first-person camera that stands on what the middle of the view shows"));
        actions.add(player(
                studio,
                PlaySettings.Visit.FLY,
                "Flying player",
                "Adds a first-person camera that flies from where the view is"));
        actions.add(player(
                studio, PlaySettings.Visit.ORBIT, "Orbit camera", "Adds a camera that circles what the view does"));
        ObservableValue<Boolean> isThing = editor.observe(document -> document.activeNode()
                .filter(node -> node.camera().isEmpty() && !document.isLocked(node.id()))
                .isPresent());
        actions.add(player(
                        studio,
                        PlaySettings.Visit.FOLLOW,
                        "Camera that follows this",
                        "Adds a camera that keeps turning towards the active object")
                .when(isThing));
        actions.add(player(
                        studio,
                        PlaySettings.Visit.STEER,
                        "Walk this object",
                        "Makes the active object the player, seen from a camera that chases it")
                .when(isThing));
        actions.add(Action.of(
                        CameraRigCommands.RIG.id(),
                        "Give this camera a rig",
                        "Lets the player move the active camera",
                        () -> run(studio, CameraRigCommands.RIG.line().with(CameraRig.MODE, CameraRig.Mode.ORBIT)))
                .when(editor.activeNodeIs(
                        node -> node.camera().isPresent() && CameraRig.of(node).isEmpty()))
                .menu("Play/Player and cameras", 200));
        actions.add(Action.of(
                        CameraRigCommands.UNRIG, "Remove its rig", () -> run(studio, CameraRigCommands.UNRIG.line()))
                .when(editor.activeNodeIs(node -> CameraRig.of(node).isPresent()))
                .menu("Play/Player and cameras", 210));
    }

    private static Action player(Studio studio, PlaySettings.Visit visit, String label, String help) {
        String id = CameraRigCommands.PLAYER.id() + "."
                + CameraRigCommands.VISIT.type().format(visit);
        Runnable add = () -> {
            Viewpoint view = studio.view().snapshot().camera().viewpoint();
            run(studio, CameraCommands.lineFor(CameraRigCommands.PLAYER, view).with(CameraRigCommands.VISIT, visit));
        };
        return Action.of(id, label, help, add).menu("Play/Player and cameras", 100);
    }

    private static void run(Studio studio, Invocation line) {
        studio.editor().run(line);
        studio.reveal(Studio.INSPECTOR);
    }
}
