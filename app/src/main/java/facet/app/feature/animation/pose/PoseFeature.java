package facet.app.feature.animation.pose;

import facet.app.session.Editor;
import facet.app.studio.CommandForm;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.Tools;
import facet.model.base.Labels;
import facet.model.command.Command;
import facet.model.command.animation.PoseCommands;
import facet.model.command.scene.PivotCommand;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The actions on pivots and poses, and the bars that offer them over the viewport while their tools are in hand. */
public final class PoseFeature implements Feature {
    @Override
    public void install(Studio studio) {
        studio.actions().placeSubmenu("Animate/Pivot", 300);
        studio.actions().placeSubmenu("Animate/Pose", 305);
        ObservableValue<Boolean> chosen = studio.editor()
                .observe(document -> TransformTargets.chosenIn(document).isPresent());
        addBar(studio, Tools.PIVOT, addPivots(studio, chosen));
        addBar(studio, Tools.POSE, addPoses(studio, chosen));
    }

    private static List<Action> addPivots(Studio studio, ObservableValue<Boolean> chosen) {
        List<Action> sides = new ArrayList<>();
        for (PivotCommand.Place place : PivotCommand.Place.values()) {
            String word = PivotCommand.AT.type().format(place);
            Invocation line = PivotCommand.PIVOT.line().with(PivotCommand.AT, place);
            sides.add(Action.of(
                            "pivot." + word,
                            place == PivotCommand.Place.NONE ? "No pivot" : "Pivot at the " + word,
                            place == PivotCommand.Place.NONE
                                    ? "Takes the selected objects' pivots away"
                                    : "Each selected object turns about its " + word,
                            () -> studio.editor().run(line))
                    .when(chosen)
                    .menu("Animate/Pivot", 100));
        }
        sides.forEach(studio.actions()::add);
        studio.actions()
                .add(new CommandForm(studio.session(), studio.tools())
                        .action(PivotCommand.PIVOT)
                        .when(chosen)
                        .menu("Animate/Pivot", 200));
        return sides;
    }

    private static List<Action> addPoses(Studio studio, ObservableValue<Boolean> chosen) {
        Editor editor = studio.editor();
        Function<Command, Action> plain =
                command -> Action.of(command, () -> editor.run(command.line())).when(chosen);
        ObjectProperty<Optional<Invocation>> copied = new SimpleObjectProperty<>(Optional.empty());
        editor.onOpen(() -> copied.set(Optional.empty()));
        ObservableValue<Boolean> canPaste = chosen.flatMap(any -> copied.map(line -> any && line.isPresent()));
        List<Action> all = List.of(
                plain.apply(PoseCommands.KEY).keys("Alt+I").menu("Animate/Pose", 100),
                Action.of(
                                "pose.remember",
                                "Copy pose",
                                "Marks the pose at this time for pasting, in any clip",
                                () -> copied.set(Optional.of(PoseCommands.COPY
                                        .line()
                                        .with(PoseCommands.FROM, editor.time())
                                        .with(
                                                PoseCommands.CLIP,
                                                editor.document().timeline().chosen()))))
                        .when(chosen)
                        .menu("Animate/Pose", 200),
                Action.of(PoseCommands.COPY, () -> copied.get().ifPresent(editor::run))
                        .when(canPaste)
                        .menu("Animate/Pose", 210),
                Action.of(
                                "pose.copyMirrored",
                                "Paste mirrored",
                                "Pastes the pose with left changed for right, as the other half of a walk",
                                () -> copied.get()
                                        .ifPresent(line -> editor.run(line.with(PoseCommands.MIRRORED, true))))
                        .when(canPaste)
                        .menu("Animate/Pose", 220),
                plain.apply(PoseCommands.MIRROR).menu("Animate/Pose", 230),
                plain.apply(PoseCommands.RESET).menu("Animate/Pose", 300));
        all.forEach(studio.actions()::add);
        studio.actions()
                .add(plain.apply(PoseCommands.KEEP)
                        .when(editor.observe(document -> document.timeline().hasNamedClips()
                                && TransformTargets.chosenIn(document).isPresent()))
                        .menu("Animate/Pose", 310));
        return all;
    }

    private static void addBar(Studio studio, Tool tool, List<Action> actions) {
        FlowPane bar = Views.styled(new FlowPane(), "tool-actions");
        for (Action action : actions) {
            Button button = new Button(Labels.capitalized(action.label().replace("Pivot at the ", "")));
            button.setUserData(action.id());
            bar.getChildren().add(button);
        }
        ActionControls.bindButtons(bar, studio.actions());
        bar.setPickOnBounds(false);
        bar.setMaxHeight(Region.USE_PREF_SIZE);
        StackPane.setAlignment(bar, Pos.TOP_CENTER);
        studio.tools().toolProperty().subscribe(held -> Views.show(bar, held == tool));
        studio.viewport().stack().getChildren().add(bar);
    }
}
