package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.feature.play.PlayWindow;
import facet.app.feature.play.game.ProgressFiles;
import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Log;
import facet.app.session.Threads;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.math.Vec3;
import facet.model.play.Simulation;
import facet.model.play.input.Inputs;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

/** Play in the editor, and the example game in a window of its own. */
class PlayWindowTest extends WindowTest {
    private static final Path GARDEN = Project.ROOT.resolve("examples/garden.facet");

    @Test
    void stopLeavesTheDocumentAndKeepingThePoseIsOneStep() {
        editor.load(Scripts.document(
                "add.primitive name=Floor position=0,-0.5,0 size=20,1,20",
                "add.body kind=static",
                "add.primitive name=Crate position=0,5,0 size=1,1,1",
                "add.body kind=dynamic",
                "set play.visit=orbit"));
        Document before = editor.document();

        robot.clickOn("#button-play-toggle");
        untilTheCrateLies();
        editor.keys("F6");
        double paused = editor.ask(() -> clock());
        editor.keys("F7");
        editor.until("a step shows", () -> clock() > paused);
        editor.keys("Delete", "Esc");
        editor.settle();
        assertThat(editor.document()).isSameAs(before);
        assertThat(editor.ask(() ->
                        heightOfCrate(editor.drawn().orElseThrow().request().document())))
                .isEqualTo(5);

        editor.keys("F5");
        untilTheCrateLies();
        editor.keys("F9", "M");
        editor.until(
                "the dock shows",
                () -> editor.stage.getScene().lookup("#diagnostics-text") instanceof TextArea area
                        && area.getText().contains("stage: runtime"));
        editor.keys("F9", "V");
        assertThat(Json.parse(editor.ask(() -> Clipboard.getSystemClipboard().getString()))
                        .getAsJsonObject("stats")
                        .get("triangles")
                        .getAsInt())
                .isEqualTo(24);
        editor.keys("F8");
        assertThat(heightOfCrate(editor.document())).isCloseTo(0.5, within(0.05));
        editor.keys("Ctrl+Z");
        assertThat(editor.document().nodes()).isEqualTo(before.nodes());
    }

    @Test
    void theGardenCanBeWonWithKeys() {
        Threads threads = Threads.withWorkerPool(Platform::runLater);
        Log log = new Log(threads.ui());
        Document garden = Formats.read(GARDEN, Monitor.NONE);
        Stage stage = editor.ask(Stage::new);
        PlayWindow window = editor.ask(() -> new PlayWindow(
                stage, threads, log, GARDEN, garden, new ProgressFiles(folder, threads.workers(), log::warn)));
        try {
            editor.run(window::show);
            editor.run(() -> {
                stage.setWidth(480);
                stage.setHeight(320);
            });
            editor.raise("garden");
            editor.until("it plays", () -> window.bridge().shownProperty().get().isPresent());
            Scene scene = stage.getScene();
            assertThat(editor.ask(() -> scene.lookup("#hud-Score").getAccessibleText()))
                    .isEqualTo("Gems 0 of 5");

            walk(window, KeyCode.W, eye -> eye.z() < 7);
            walk(window, KeyCode.A, eye -> eye.x() < -11);
            walk(window, KeyCode.W, eye -> eye.z() < -5.3);
            walk(window, KeyCode.D, eye -> eye.x() > 13);
            editor.until(
                    "four are found",
                    () -> scene.lookup("#hud-Score").getAccessibleText().equals("Gems 4 of 5"));
            assertThat(editor.ask(() -> NodeNames.find(playing(window).shown(), "Crate 3")
                            .get(SceneNode.POSITION)
                            .y()))
                    .as("the top crate is knocked down")
                    .isLessThan(1.9);
            walk(window, KeyCode.A, eye -> eye.x() < 0.8);
            walk(window, KeyCode.W, eye -> playing(window).rules().phase().equals("result"));

            editor.until("the panel shows", () -> scene.lookup("#answer-again") != null);
            assertThat(editor.ask(() -> playing(window)
                            .services()
                            .playCamera()
                            .viewpoint()
                            .eye()
                            .y()))
                    .as("up the steps")
                    .isCloseTo(6.2, within(0.2));
            editor.keys("Enter");
            editor.until(
                    "it begins again",
                    () -> playing(window).rules().phase().equals("gameplay") && scene.lookup("#answer-again") == null);
            assertThat(editor.ask(() -> playing(window).rules().variables())).containsEntry("score", "0");
            editor.keys("Esc");
            editor.until("it closes", () -> !stage.isShowing());
            assertThat(editor.ask(() -> List.copyOf(log.entries())))
                    .noneMatch(entry -> entry.level() != Log.Level.INFO);
        } finally {
            editor.run(stage::hide);
        }
    }

    /** The scene is paused the moment that it is there, so a slow machine cannot overshoot before the key is let go. */
    private void walk(PlayWindow window, KeyCode key, Predicate<Vec3> arrived) {
        PlayViewModel play = window.play();
        AtomicBoolean there = new AtomicBoolean();
        editor.run(() -> play.onFrame(() -> {
            if (!there.get()
                    && arrived.test(
                            playing(window).services().playCamera().viewpoint().eye())) {
                there.set(true);
                play.pausedProperty().set(true);
            }
        }));
        robot.press(key);
        editor.until("the walk with " + key + " ends", there::get);
        robot.release(key);
        editor.until(
                "the key is up",
                () -> Stream.of(Inputs.FORWARD, Inputs.LEFT, Inputs.RIGHT)
                        .noneMatch(playing(window).services().input()::isHeld));
        editor.keys("F6");
    }

    private static Simulation playing(PlayWindow window) {
        return window.play().simulation().orElseThrow();
    }

    private void untilTheCrateLies() {
        editor.until(
                "the crate lies",
                () -> heightOfCrate(editor.drawn().orElseThrow().request().document()) < 0.52);
    }

    private double clock() {
        return Double.parseDouble(((Label) editor.stage.getScene().lookup("#play-clock"))
                .getText()
                .replace(" s", ""));
    }

    private static double heightOfCrate(Document document) {
        return NodeNames.find(document, "Crate").get(SceneNode.POSITION).y();
    }
}
