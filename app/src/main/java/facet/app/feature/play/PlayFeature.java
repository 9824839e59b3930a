package facet.app.feature.play;

import facet.app.feature.play.diagnostics.DiagnosticsDock;
import facet.app.feature.play.diagnostics.DiagnosticsViewModel;
import facet.app.feature.play.game.GameFeature;
import facet.app.feature.play.hud.HudFeature;
import facet.app.feature.play.physics.PhysicsFeature;
import facet.app.feature.play.player.PlayScreen;
import facet.app.feature.play.player.PlayViewModel;
import facet.app.feature.play.sound.SoundFeature;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.app.ui.widget.Views;
import facet.model.base.report.Diagnostics;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.play.KeptPose;
import facet.render.PictureExport;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.geometry.Side;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;

/** Play in the editor: its actions, its bar and its panels. */
public final class PlayFeature {
    private static final String DIAGNOSTICS = "diagnostics";

    private final Studio studio;
    private final PlayViewModel play;
    private Optional<PlayScreen> screen = Optional.empty();
    private Optional<Parent> bar = Optional.empty();
    private Optional<Runnable> uncover = Optional.empty();

    @FXML
    private Label clock;

    @FXML
    private Label guide;

    private PlayFeature(Studio studio, PlayViewModel play) {
        this.studio = studio;
        this.play = play;
    }

    public static void install(Studio studio) {
        studio.actions().placeSubmenu("Play/Player and cameras", 200);

        Editor editor = studio.editor();
        PlayViewModel play = new PlayViewModel(studio.session().jobs(), new Diagnostics("Editor"), editor::snapshot);
        PlayFeature controls = new PlayFeature(studio, play);
        controls.addActions();
        CameraRigActions.addTo(studio);
        play.simulationProperty().addListener((property, before, after) -> controls.show(after.isPresent()));
        editor.documentProperty()
                .addListener((property, before, after) -> play.simulation()
                        .filter(any -> before.time() == after.time())
                        .ifPresent(playing -> playing.carry(before, after)));
        editor.onOpen(play::stop);
        studio.addPanel(controls.diagnostics().wide(0.26));
        PhysicsFeature.addTo(studio, play);
        HudFeature.addTo(studio, play);
        GameFeature.addTo(studio, play);
        SoundFeature.addTo(studio, play);
    }

    private void addActions() {
        Actions actions = studio.actions();
        ObservableValue<Boolean> playing = play.simulationProperty().map(Optional::isPresent);
        actions.add(Action.of(
                        "play.toggle",
                        "Play",
                        "Walks through the scene, with its physics and rules. Stopping leaves the document as it was",
                        () -> {
                            if (play.onProperty().get()) {
                                play.stop();
                            } else {
                                studio.editor().whenIdle(play::start);
                            }
                        })
                .icon("mdi2g-gamepad-variant")
                .keys("F5")
                .checked(play.onProperty())
                .menu("Play", 100));
        actions.add(Action.of("play.stop", "Stop", "Goes back to the document, which is as it was", play::stop)
                .icon("mdi2s-stop")
                .keys("Shift+F5")
                .when(playing)
                .menu("Play", 160));
        actions.add(Action.of(
                        "play.restart",
                        "Restart",
                        "Plays from the beginning, with all edits",
                        () -> studio.editor().whenIdle(play::start))
                .icon("mdi2r-restart")
                .keys("Ctrl+F5")
                .when(playing)
                .menu("Play", 130));
        actions.add(Action.toggle(
                        "play.pause",
                        "Pause",
                        "Holds the scene still. The camera can still be turned",
                        play.pausedProperty())
                .icon("mdi2p-pause")
                .keys("F6")
                .when(playing)
                .menu("Play", 110));
        actions.add(Action.of("play.step", "Single step", "Pauses, and goes on by one fixed step", play::step)
                .icon("mdi2s-step-forward")
                .keys("F7")
                .when(playing)
                .menu("Play", 120));
        actions.add(Action.of(
                        "play.keepPose",
                        "Keep this pose",
                        "Stops, and leaves the bodies where they are now, as one undo step",
                        this::keepPose)
                .icon("mdi2p-pin-outline")
                .keys("F8")
                .when(playing)
                .menu("Play", 140));
        actions.add(Action.of(
                        "play.picture",
                        "Save a picture…",
                        "Renders this moment of the played scene to a PNG file, without the HUD",
                        this::savePicture)
                .icon("mdi2c-camera-outline")
                .when(playing)
                .menu("Play", 150));
    }

    private Panel diagnostics() {
        Actions actions = studio.actions();
        DiagnosticsViewModel report = new DiagnosticsViewModel(
                play,
                studio.session().log(),
                studio.viewport().bridge().shownProperty(),
                () -> DiagnosticsDock.machine(studio.viewport().driver()));
        actions.add(Action.of(
                        "diagnostics.summary",
                        "Copy the diagnostics",
                        "Copies a summary of the current state for a bug report (F9, then C)",
                        () -> DiagnosticsDock.copy(report, report.report(), false))
                .menu("Help", 210));
        actions.add(Action.of(
                        "diagnostics.json",
                        "Copy the diagnostics as JSON",
                        "Copies the whole report (F9, then V)",
                        () -> DiagnosticsDock.copy(report, report.report(), true))
                .menu("Help", 220));
        Set<Scene> bound = Collections.newSetFromMap(new WeakHashMap<>());
        studio.viewport().root().sceneProperty().subscribe(scene -> {
            if (scene != null && bound.add(scene)) {
                DiagnosticsDock.bindKeys(
                        scene, report, () -> actions.get("panel." + DIAGNOSTICS).run());
            }
        });
        return Panel.of(
                DIAGNOSTICS,
                "Diagnostics",
                Side.LEFT,
                () -> new DiagnosticsDock(report, () -> {
                            if (play.simulation().isPresent()) {
                                play.redraw();
                            } else {
                                studio.view().showDocument();
                            }
                        })
                        .root());
    }

    /** As the picture is at that moment, without the HUD. */
    private void savePicture() {
        play.simulation().ifPresent(playing -> {
            Size size = studio.view().size();
            RenderRequest request =
                    RenderRequest.of(playing.renderScene(), playing.camera(size.aspect()), size, ViewMode.FINAL);
            int samples = PictureExport.SCHEMA.defaults().get(PictureExport.SAMPLES);
            Session session = studio.session();
            Consumer<Path> save = file -> session.jobs().startAndReport("Saving " + file.getFileName(), monitor -> {
                PictureExport.write(request, samples, file, monitor);
                return "Saved " + file;
            });
            session.files().chooseToSave("Save the picture", FileKind.PICTURES, save);
        });
    }

    private void keepPose() {
        Editor editor = studio.editor();
        Optional<Invocation> line = play.simulation().flatMap(playing -> KeptPose.lineFor(editor.document(), playing));
        if (line.isEmpty()) {
            studio.session().log().warn("No body has moved, so there is no pose to keep");
            return;
        }
        play.stop();
        Gesture step = new Gesture();
        editor.run(line.get(), step);
        editor.relabel(step, "Keep this pose");
    }

    private void show(boolean playing) {
        if (!playing) {
            uncover.ifPresent(Runnable::run);
            uncover = Optional.empty();
            studio.view().showDocument();
            return;
        }
        screen = screen.or(() -> Optional.of(new PlayScreen(play, studio.view()::size, studio.view()::showInstead)));
        bar = bar.or(() -> Optional.of(makeBar()));
        uncover = uncover.or(
                () -> Optional.of(studio.viewport().cover(screen.get().root(), bar.get())));
        screen.get().focus();
    }

    private Parent makeBar() {
        Parent made = Views.load("PlayBar", this);
        ActionControls.bindButtons(made, studio.actions());
        Runnable update = () -> play.simulation().ifPresent(playing -> {
            clock.setText(
                    String.format(Locale.ROOT, play.pausedProperty().get() ? "%.3f s" : "%.0f s", playing.seconds()));
            guide.setText(playing.services().playCamera().guide());
        });
        play.onFrame(update);
        play.pausedProperty().subscribe(update);
        return made;
    }
}
