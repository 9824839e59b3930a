package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.studio.CommandForm;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.tool.ToolBox;
import facet.model.command.animation.FrameCommands;
import facet.model.document.Document;
import facet.model.document.aid.OnionSkin;
import facet.model.document.arrange.FrameList;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;

/** The actions on the frames of the active object. */
public final class FrameActions {
    private FrameActions() {}

    public static void addTo(Actions actions, Session session, ToolBox tools) {
        Editor editor = session.editor();
        CommandForm form = new CommandForm(session, tools);
        ObservableValue<Boolean> voxels =
                editor.observe(document -> reelOf(document).isPresent());
        ObservableValue<Boolean> several = editor.observe(document -> reelOf(document)
                .filter(frameList -> frameList.voxels().isAnimated())
                .isPresent());
        actions.add(Action.of(FrameCommands.ADD, () -> editor.run(FrameCommands.ADD.line()))
                .icon("mdi2c-content-duplicate")
                .keys("Ctrl+Period")
                .when(voxels)
                .menu("Animate/Voxel frames", 100));
        actions.add(Action.of(
                        "frame.addEmpty",
                        "Add empty frame",
                        "Adds a frame with no voxels after the one that shows",
                        () -> editor.run(FrameCommands.ADD.line().with(FrameCommands.EMPTY, true)))
                .icon("mdi2p-plus")
                .when(voxels)
                .menu("Animate/Voxel frames", 110));
        actions.add(Action.of(FrameCommands.DELETE, () -> editor.run(FrameCommands.DELETE.line()))
                .icon("mdi2d-delete-outline")
                .when(several)
                .menu("Animate/Voxel frames", 120));
        actions.add(form.action(FrameCommands.HOLD).when(several).menu("Animate/Voxel frames", 130));
        for (int step : new int[] {-1, 1}) {
            String way = step < 0 ? "Previous" : "Next";
            actions.add(Action.of(
                            "frame." + way.toLowerCase(Locale.ROOT),
                            way + " frame of the model",
                            "Goes to the time at which it shows",
                            () -> withNeighbour(
                                    editor, step, (frameList, place) -> editor.setTime(frameList.startOf(place))))
                    .icon(step < 0 ? "mdi2c-chevron-left" : "mdi2c-chevron-right")
                    .keys(step < 0 ? "Comma" : "Period")
                    .when(several)
                    .menu("Animate/Voxel frames", 200));
            actions.add(Action.of(
                            step < 0 ? "frame.earlier" : "frame.later",
                            step < 0 ? "Move frame earlier" : "Move frame later",
                            FrameCommands.MOVE.help(),
                            () -> withNeighbour(
                                    editor,
                                    step,
                                    (frameList, place) -> editor.run(
                                            FrameCommands.MOVE.line().with(FrameCommands.NUMBER, place + 1))))
                    .when(several)
                    .menu("Animate/Voxel frames", 140));
        }
        addOnionSkin(actions, editor);
    }

    private static void addOnionSkin(Actions actions, Editor editor) {
        ObservableValue<Boolean> onion =
                editor.observe(document -> document.aids().get(OnionSkin.ENABLED));
        actions.add(Action.of(
                        "aid.onion",
                        "Onion skin",
                        OnionSkin.ENABLED.help(),
                        () -> editor.set(OnionSkin.SCHEMA, OnionSkin.ENABLED, !onion.getValue()))
                .icon("mdi2l-layers-triple-outline")
                .checked(onion)
                .menu("Animate/Voxel frames", 220));
    }

    /** That of the active object, if it has voxels. */
    public static Optional<FrameList> reelOf(Document document) {
        return document.activeNode()
                .filter(node -> node.voxels().isPresent())
                .map(node -> FrameList.of(document, node));
    }

    private static void withNeighbour(Editor editor, int step, BiConsumer<FrameList, Integer> use) {
        editor.afterEdits(() -> reelOf(editor.document())
                .ifPresent(frameList -> use.accept(
                        frameList,
                        Math.floorMod(
                                frameList.shown() + step, frameList.stills().size()))));
    }
}
