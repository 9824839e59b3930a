package facet.app.feature.animation.timeline;

import facet.app.session.Editor;
import facet.app.session.transport.Transport;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.app.viewport.tool.Tools;
import facet.model.command.Command;
import facet.model.command.animation.KeyCommands;
import facet.model.command.animation.PoseCommands;
import facet.model.document.Keyframes;
import facet.model.document.Timeline;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.key.Ease;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;

/** The actions and the panel of the timeline. */
public final class TimelineFeature implements Feature {
    public static final String PANEL = "timeline";
    /** What can be done to the selected keys; "-" is a separator. */
    static final List<String> KEY_MENU = List.of(
            "key.ease.step",
            "key.ease.linear",
            "key.ease.ease",
            "key.ease.in",
            "key.ease.out",
            "-",
            "key.remember",
            "key.paste",
            "key.copy",
            "key.delete",
            "-",
            "key.repeat",
            "key.clear");

    private static final double HEIGHT = 250;

    @Override
    public void install(Studio studio) {
        studio.actions().placeSubmenu("Animate/Go to", 130);
        studio.actions().placeSubmenu("Animate/Keys", 210);

        Editor editor = studio.editor();
        Transport transport = studio.transport();
        DopeSheetViewModel model = new DopeSheetViewModel(editor, transport);
        CurveViewModel curves = new CurveViewModel(editor, model);
        addCurves(studio, curves);
        new ClipActions(studio.session()).addTo(studio.actions());
        addPlaying(studio.actions(), editor, transport);
        addTransport(studio, model);
        addKeyActions(studio.actions(), editor, model);
        addEases(studio.actions(), model);
        editor.historyProperty().addListener((property, before, after) -> {
            if (!after.isAtStepOf(before)
                    && after.canUndo()
                    && !after.canRedo()
                    && setsFirstKey(after.steps().get(after.position()))) {
                studio.reveal(PANEL);
            }
        });
        studio.tools().toolProperty().addListener((property, before, held) -> {
            if (held == Tools.POSE) {
                studio.reveal(PANEL);
            }
        });
        studio.addPanel(Panel.of(
                        PANEL,
                        "Timeline",
                        Side.BOTTOM,
                        () -> new TimelinePanel(editor, model, curves, transport, studio.actions()).root())
                .tall(HEIGHT)
                .menu("Animate", 100));
    }

    private static boolean setsFirstKey(History.Step step) {
        // Showing a panel would end the drag that poses a limb.
        return step.lines().stream()
                        .anyMatch(
                                line -> KeyCommands.setsKeys(line) && !line.id().equals(PoseCommands.REACH.id()))
                && Keyframes.tracks(step.before()).findAny().isEmpty();
    }

    private static void addCurves(Studio studio, CurveViewModel curves) {
        studio.actions()
                .add(Action.toggle(
                                "key.curves",
                                "Curve editor",
                                "Shows the keys' values as curves, in place of the dope sheet",
                                curves.showsProperty())
                        .icon("mdi2c-chart-bell-curve-cumulative")
                        .menu("Animate", 105));
        curves.showsProperty().addListener((property, before, shows) -> {
            if (shows) {
                studio.reveal(PANEL);
            }
        });
    }

    private static void addPlaying(Actions actions, Editor editor, Transport transport) {
        actions.add(Action.toggle("time.play", "Play", "Lets the time run, or pauses it", transport.playingProperty())
                .when(transport.animatedProperty())
                .icon("mdi2p-play")
                .keys("K")
                .menu("Animate", 110));
        actions.add(Action.of("time.rewind", "Back to time 0", "Returns the time to the start", () -> editor.setTime(0))
                .when(transport.timedProperty())
                .icon("mdi2s-skip-previous")
                .keys("Shift+K")
                .menu("Animate/Go to", 100));
        actions.add(Action.of("time.step", "Step one frame", "Pauses at the next frame", () -> transport.step(1))
                .when(transport.timedProperty())
                .icon("mdi2s-step-forward")
                .keys("Alt+K")
                .menu("Animate/Go to", 130));
    }

    private static void addTransport(Studio studio, DopeSheetViewModel model) {
        Actions actions = studio.actions();
        Editor editor = studio.editor();
        Transport transport = studio.transport();
        ObservableValue<Boolean> keyed = model.lanesProperty()
                .map(lanes -> lanes.stream().anyMatch(lane -> !lane.tracks().isEmpty()));
        ObservableValue<Boolean> loops =
                editor.observe(document -> document.timeline().get(Timeline.LOOP));
        actions.add(
                Action.of("time.back", "Step one frame back", "Pauses at the frame before", () -> transport.step(-1))
                        .when(transport.timedProperty())
                        .icon("mdi2s-step-backward")
                        .keys("Alt+J")
                        .menu("Animate/Go to", 120));
        actions.add(Action.of(
                        "time.end",
                        "Go to the end",
                        "Pauses where playing ends",
                        () -> transport.goTo(transport.length()))
                .when(editor.historyProperty().map(any -> transport.length() > 0))
                .icon("mdi2s-skip-next")
                .keys("Alt+Shift+K")
                .menu("Animate/Go to", 110));
        actions.add(Action.of(
                        "time.loop",
                        "Loop",
                        Timeline.LOOP.help(),
                        () -> editor.set(Timeline.SCHEMA, Timeline.LOOP, !loops.getValue()))
                .checked(loops)
                .icon("mdi2r-repeat")
                .menu("Animate", 120));
        actions.add(Action.of(
                        "key.previous",
                        "Previous key",
                        "Goes to the key before, of those in the timeline",
                        () -> model.goToKey(-1))
                .when(keyed)
                .icon("mdi2c-chevron-double-left")
                .keys("Shift+Comma")
                .menu("Animate/Go to", 140));
        actions.add(Action.of(
                        "key.next", "Next key", "Goes to the next key of those in the timeline", () -> model.goToKey(1))
                .when(keyed)
                .icon("mdi2c-chevron-double-right")
                .keys("Shift+Period")
                .menu("Animate/Go to", 150));
        actions.add(Action.of("key.selectAll", "Select all keys", "Selects every key in the timeline", model::selectAll)
                .when(keyed)
                .menu("Animate/Keys", 100));
        BooleanProperty filter = model.onlySelectedProperty();
        actions.add(Action.toggle(
                        "key.filter", "Only the selected objects' keys", "Leaves all else out of the timeline", filter)
                .icon("mdi2f-filter-outline")
                .menu("Animate/Keys", 110));
    }

    private static void addKeyActions(Actions actions, Editor editor, DopeSheetViewModel model) {
        ObservableValue<Boolean> chosen = model.selectionProperty().map(keys -> !keys.isEmpty());
        ObservableValue<Boolean> repeats = model.everySelected((track, key) -> track.repeats());
        actions.add(of(KeyCommands.TRANSFORM, editor::run)
                .when(editor.observe(document -> document.activeNode().isPresent()
                        || !document.selection().objects().isEmpty()))
                .icon("mdi2k-key-plus")
                .keys("Shift+I")
                .menu("Animate", 200));
        actions.add(of(KeyCommands.DELETE, model::onKeys)
                .when(chosen)
                .icon("mdi2d-delete-outline")
                .menu("Animate/Keys", 330));
        actions.add(of(KeyCommands.CLEAR, model::onTracks).when(chosen).menu("Animate/Keys", 410));
        actions.add(of(KeyCommands.REPEAT, line -> model.onTracks(line.with(KeyCommands.ON, !repeats.getValue())))
                .when(chosen)
                .checked(repeats)
                .menu("Animate/Keys", 400));
        actions.add(Action.of("key.remember", "Copy keys", "Marks the selected keys for pasting", model::copy)
                .when(chosen)
                .icon("mdi2c-content-copy")
                .menu("Animate/Keys", 300));
        actions.add(Action.of(
                        "key.paste",
                        "Paste keys at this time",
                        "Repeats the copied keys from the present time on",
                        model::paste)
                .when(model.canPaste())
                .icon("mdi2c-content-paste")
                .menu("Animate/Keys", 310));
        actions.add(Action.of(
                        KeyCommands.COPY.id(),
                        "Duplicate keys at this time",
                        "Repeats the selected keys from the present time on",
                        () -> model.copyHere(model.selectionProperty().get()))
                .when(chosen)
                .icon("mdi2c-content-duplicate")
                .menu("Animate/Keys", 320));
    }

    private static void addEases(Actions actions, DopeSheetViewModel model) {
        for (Ease ease : Ease.values()) {
            String label = switch (ease) {
                case STEP -> "Step: hold, then jump";
                case LINEAR -> "Linear";
                case EASE -> "Ease in and out";
                case IN -> "Ease in: start slowly";
                case OUT -> "Ease out: end slowly";
            };
            actions.add(Action.of(
                            "key.ease." + KeyCommands.NEW_EASE.type().format(ease),
                            label,
                            "How values run from the selected keys to the next",
                            () -> model.onKeys(KeyCommands.SET_EASE.line().with(KeyCommands.NEW_EASE, ease)))
                    .when(model.selectionProperty().map(keys -> !keys.isEmpty()))
                    .checked(model.everySelected(
                            (track, key) -> key.ease() == ease && key.handles().isEmpty()))
                    .menu("Animate/Keys", 200));
        }
    }

    private static Action of(Command command, Consumer<Invocation> run) {
        return Action.of(command, () -> run.accept(command.line()));
    }
}
