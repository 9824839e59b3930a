package facet.app.feature.play;

import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.model.command.scene.CameraCommands;
import facet.model.history.Invocation;
import facet.model.play.camera.CameraRig;
import facet.model.play.command.CameraRigCommands;
import facet.model.play.game.PlaySettings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The actions that add a player or a camera rig. */
final class CameraRigActions {
    private CameraRigActions() {}

    static void addTo(Studio studio) {
        Editor editor = studio.editor();
        ObservableValue<Boolean> always = new SimpleBooleanProperty(true);
        player(
                studio,
                PlaySettings.Visit.WALK,
                "Walking player",
                "Adds a first-person camera that stands on what the middle of the view shows",
                always);
        player(
                studio,
                PlaySettings.Visit.FLY,
                "Flying player",
                "Adds a first-person camera that flies from where the view is",
                always);
        player(
                studio,
                PlaySettings.Visit.ORBIT,
                "Orbit camera",
                "Adds a camera that circles what the view does",
                always);
        ObservableValue<Boolean> isThing = editor.documentProperty()
                .map(document -> document.activeNode()
                        .filter(node -> node.camera().isEmpty() && !document.isLocked(node.id()))
                        .isPresent());
        player(
                studio,
                PlaySettings.Visit.FOLLOW,
                "Camera that follows this",
                "Adds a camera that keeps turning towards the active object",
                isThing);
        player(
                studio,
                PlaySettings.Visit.STEER,
                "Walk this object",
                "Makes the active object the player, seen from a camera that chases it",
                isThing);
        studio.actions()
                .add(Action.of(
                                CameraRigCommands.RIG.id(),
                                "Give this camera a rig",
                                "Lets the player move the active camera",
                                () -> run(
                                        studio,
                                        CameraRigCommands.RIG.line().with(CameraRig.MODE, CameraRig.Mode.ORBIT)))
                        .when(editor.documentProperty()
                                .map(document -> document.activeNode()
                                        .filter(node -> node.camera().isPresent()
                                                && CameraRig.of(node).isEmpty())
                                        .isPresent()))
                        .menu("Play/Player and cameras", 200));
        studio.actions()
                .add(Action.of(
                                CameraRigCommands.UNRIG.id(),
                                "Remove its rig",
                                CameraRigCommands.UNRIG.help(),
                                () -> run(studio, CameraRigCommands.UNRIG.line()))
                        .when(editor.documentProperty()
                                .map(document -> document.activeNode()
                                        .flatMap(CameraRig::of)
                                        .isPresent()))
                        .menu("Play/Player and cameras", 210));
    }

    private static void player(
            Studio studio, PlaySettings.Visit visit, String label, String help, ObservableValue<Boolean> possible) {
        studio.actions()
                .add(Action.of(
                                CameraRigCommands.PLAYER.id() + "."
                                        + CameraRigCommands.VISIT.type().format(visit),
                                label,
                                help,
                                () -> run(
                                        studio,
                                        CameraCommands.lineFor(
                                                        CameraRigCommands.PLAYER,
                                                        studio.view()
                                                                .snapshot()
                                                                .camera()
                                                                .viewpoint())
                                                .with(CameraRigCommands.VISIT, visit)))
                        .when(possible)
                        .menu("Play/Player and cameras", 100));
    }

    private static void run(Studio studio, Invocation line) {
        studio.editor().run(line);
        studio.reveal(Studio.INSPECTOR);
    }
}
