package facet.app.feature.animation.rig;

import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.model.command.animation.RigCommands;
import facet.model.document.Playback;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;

/** The actions, panels and overlays of rigs and their clips. */
public final class RigFeature {
    public static final String PANEL = "rig";

    private RigFeature() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        RigViewModel rig = new RigViewModel(studio.editor());
        ObservableValue<Boolean> found = rig.model.map(Optional::isPresent);
        addActions(studio, rig, found);
        addOverlays(studio, rig, found);
        return List.of(new Panel(PANEL, "Rig", javafx.geometry.Side.LEFT, () -> new RigPanel(studio, rig).root()));
    }

    private static void addActions(Studio studio, RigViewModel rig, ObservableValue<Boolean> found) {
        Actions actions = studio.actions();
        ObservableValue<Boolean> skinned =
                rig.model.map(any -> !rig.skinnedMeshes().isEmpty());
        ObservableValue<Boolean> states = hasStates(rig);
        actions.add(Action.of(
                        "rig.open",
                        "Bones and clips",
                        "Opens the Rig panel",
                        () -> studio.reveal().accept(PANEL))
                .icon("mdi2b-bone"));
        actions.add(Action.of(
                        "rig.reset",
                        "Reset to rest",
                        "Stops what the model plays, and takes back all posing",
                        () -> rig.run(RigCommands.RESET.line()))
                .icon("mdi2h-human")
                .when(found));
        actions.add(Action.of(
                        "rig.weights",
                        "Weight view",
                        "Shows each vertex's first three weights as red, green and blue",
                        rig::flipWeights)
                .icon("mdi2p-palette-outline")
                .when(skinned)
                .checked(rig.model.map(any -> rig.showsWeights())));
        actions.add(Action.of(
                        "rig.probe",
                        "Vertex probe",
                        "A click on the mesh marks a vertex: grey at rest, a colour for each bone alone, and yellow for the blend",
                        () -> {
                            rig.probing.set(!rig.probing.get());
                            studio.reveal().accept(PANEL);
                        })
                .icon("mdi2c-crosshairs")
                .when(skinned)
                .checked(rig.probing));
        actions.add(Action.of(
                        "machine.run",
                        "Run the state machine",
                        "The model plays what its state machine chooses",
                        () -> rig.run(RigCommands.PLAY.line().with(RigCommands.PLAYS, Playback.MACHINE)))
                .when(states)
                .checked(rig.model.map(
                        model -> model.filter(each -> each.playback().plays().equals(Playback.MACHINE))
                                .isPresent())));
        actions.add(Action.of(
                        "machine.next",
                        "Next state",
                        "Enters the next state at the current time",
                        () -> rig.run(RigCommands.CHOOSE.line()))
                .when(states));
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
                .when(states));
    }

    private static ObservableValue<Boolean> hasStates(RigViewModel rig) {
        return rig.model.map(model ->
                model.flatMap(each -> each.controller().graph().firstState()).isPresent());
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
    }
}
