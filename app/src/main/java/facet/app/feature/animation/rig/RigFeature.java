package facet.app.feature.animation.rig;

import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.model.command.animation.RigCommands;
import facet.model.document.Playback;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;

/** The actions, panels and overlays of rigs and their clips. */
public final class RigFeature implements Feature {
    public static final String PANEL = "rig";

    @Override
    public void install(Studio studio) {
        studio.actions().placeSubmenu("Animate/Skeleton and clips", 320);

        RigViewModel rig = new RigViewModel(studio.editor());
        ObservableValue<Boolean> found = rig.model.map(Optional::isPresent);
        addActions(studio, rig, found);
        addMachineActions(studio, rig);
        addOverlays(studio, rig, found);
        studio.addPanel(Panel.of(PANEL, "Rig", Side.LEFT, () -> new RigPanel(studio, rig).root()));
    }

    private static void addActions(Studio studio, RigViewModel rig, ObservableValue<Boolean> found) {
        Actions actions = studio.actions();
        ObservableValue<Boolean> skinned =
                rig.model.map(any -> !rig.skinnedMeshes().isEmpty());

        actions.add(Action.of("rig.open", "Bones and clips", "Opens the Rig panel", () -> studio.reveal(PANEL))
                .icon("mdi2b-bone")
                .menu("Animate/Skeleton and clips", 100));
        actions.add(Action.of(
                        "rig.reset",
                        "Reset to rest",
                        "Stops what the model plays, and takes back all posing",
                        () -> rig.run(RigCommands.RESET.line()))
                .icon("mdi2h-human")
                .when(found)
                .menu("Animate/Skeleton and clips", 110));
        actions.add(Action.of(
                        "rig.weights",
                        "Weight view",
                        "Shows each vertex's first three weights as red, green and blue",
                        rig::flipWeights)
                .icon("mdi2p-palette-outline")
                .when(skinned)
                .checked(rig.model.map(any -> rig.showsWeights()))
                .menu("Animate/Skeleton and clips", 120));
        actions.add(Action.of(
                        "rig.probe",
                        "Vertex probe",
                        "A click on the mesh marks a vertex: grey at rest, a colour for each bone alone, and yellow for the blend",
                        () -> {
                            rig.probing.set(!rig.probing.get());
                            studio.reveal(PANEL);
                        })
                .icon("mdi2c-crosshairs")
                .when(skinned)
                .checked(rig.probing)
                .menu("Animate/Skeleton and clips", 130));
    }

    private static void addMachineActions(Studio studio, RigViewModel rig) {
        Actions actions = studio.actions();
        ObservableValue<Boolean> states = rig.model.map(model ->
                model.flatMap(each -> each.controller().graph().firstState()).isPresent());
        actions.add(Action.of(
                        "machine.run",
                        "Run the state machine",
                        "The model plays what its state machine chooses",
                        () -> rig.run(RigCommands.PLAY.line().with(RigCommands.PLAYS, Playback.MACHINE)))
                .when(states)
                .checked(rig.model.map(
                        model -> model.filter(each -> each.playback().plays().equals(Playback.MACHINE))
                                .isPresent()))
                .menu("Animate/Skeleton and clips", 200));
        actions.add(Action.of(
                        "machine.next",
                        "Next state",
                        "Enters the next state at the current time",
                        () -> rig.run(RigCommands.CHOOSE.line()))
                .when(states)
                .menu("Animate/Skeleton and clips", 210));
        actions.add(Action.of(
                        "machine.restart",
                        "Restart the state",
                        "Enters the current state anew at the current time",
                        () -> rig.model
                                .getValue()
                                .map(model ->
                                        model.machineAt(studio.editor().time()).state())
                                .ifPresent(state -> rig.run(
                                        state.isEmpty()
                                                ? RigCommands.CHOOSE.line()
                                                : RigCommands.CHOOSE
                                                        .line()
                                                        .with(RigCommands.STATE, state)
                                                        .with(RigCommands.FORCE, true))))
                .when(states)
                .menu("Animate/Skeleton and clips", 220));
    }

    private static void addOverlays(Studio studio, RigViewModel rig, ObservableValue<Boolean> found) {
        StackPane stack = studio.viewport().stack();
        Button opener = new Button("Rig");
        opener.setUserData("rig.open");
        ActionControls.bindButtons(opener, studio.actions());
        found.subscribe(opener::setVisible);
        StackPane.setAlignment(opener, Pos.TOP_LEFT);
        StackPane.setMargin(opener, new Insets(10));
        stack.getChildren().add(2, new BoneMarkers(rig, studio.view(), stack));
        stack.getChildren().add(opener);
        studio.viewport()
                .sides()
                .furnish(side -> side.stack().getChildren().add(2, new BoneMarkers(rig, side.view(), side.stack())));
    }
}
