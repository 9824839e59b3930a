package facet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.math.Cell;
import facet.model.plugin.Plugins;
import facet.testing.EditorRig;
import facet.testing.Pictures;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.javafx.FontIcon;

/** The part of {@link PluginTest} that runs in an editor with plug-ins. It takes the settings' folder. */
final class PluginJourney {
    private final EditorRig editor;
    private final Path folder;

    private PluginJourney(EditorRig editor, Path folder) {
        this.editor = editor;
        this.folder = folder;
    }

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        Plugins.install(folder.resolve("plugins"));
        try (EditorRig editor = new EditorRig(folder)) {
            PluginJourney journey = new PluginJourney(editor, folder);
            journey.whatFailedIsNamed();
            journey.theCommandAsksInAFormAndTheToolHasItsOption();
            journey.thePanelAddsAComponentThatIsMarkedAndInspected();
            journey.theEffectIsInTheLookAndAllIsSavedAndUndone();
        } catch (Throwable failure) {
            failure.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    private void whatFailedIsNamed() {
        editor.run(() -> editor.window.studio().reveal("faulty"));
        editor.settle();
        assertThat(editor.log())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("damaged.jar"),
                        line -> assertThat(line).contains("of the plug-in 'Faulty' was left out", "half way"),
                        line -> assertThat(line).contains("the effect 'post.typo' was left out: typo.glsl:2: error"),
                        line -> assertThat(line).contains("The Faulty panel of the plug-in 'Faulty' failed", "old"));
        assertThat(editor.robot.lookup("#menu-half").tryQuery()).isEmpty();
    }

    private void theCommandAsksInAFormAndTheToolHasItsOption() {
        editor.menu("model", "add.checkerboard");
        editor.robot.write("6", 1).push(KeyCode.ENTER);
        editor.until(
                "the floor is there",
                () -> editor.window.session().editor().document().activeModel().count() == 36);
        editor.keys("Shift+F");
        editor.robot.clickOn("#button-tool-pillar");
        editor.enter("pillar-height", "3");
        editor.settle();
        editor.robot.clickOn(editor.at(1.5, 1, 1.5));
        assertThat(editor.document().activeModel().count()).isEqualTo(39);
        assertThat(editor.document().activeModel().get(new Cell(1, 3, 1))).isPositive();
    }

    private void thePanelAddsAComponentThatIsMarkedAndInspected() {
        editor.menu("window", "panel.spawns");
        assertThat(editor.text("#spawnCount")).isEqualTo("Spawn points: 0");
        editor.robot.clickOn("#button-add-spawn");
        assertThat(editor.text("#spawnCount")).isEqualTo("Spawn points: 1");
        int spawn = editor.document().selection().node();
        editor.enter("spawn-team", "5");
        assertThat(editor.history().lines()).last().hasToString("set \"nodes.Spawn point.spawn.team\"=5");
        assertThat(editor.robot
                        .lookup(".outline-row .kind-spawn")
                        .queryAs(FontIcon.class)
                        .getIconLiteral())
                .isEqualTo("mdi2f-flag");
        editor.robot.clickOn(editor.outlinerRow("Checkerboard")).moveTo(editor.at(0.5, 1, 5.5));
        editor.keys("Q");
        editor.robot.clickOn("#marker-" + spawn + " .badge");
        assertThat(editor.document().selection().node()).isEqualTo(spawn);
    }

    private void theEffectIsInTheLookAndAllIsSavedAndUndone() {
        editor.settle();
        double before = Pictures.brightness(editor.viewportPicture());
        editor.clickTab("Look");
        editor.robot.clickOn("#look-search").write("scanlines");
        editor.robot.clickOn("#param-post-scanlines-enabled");
        editor.settle();
        assertThat(Pictures.brightness(editor.viewportPicture())).isBetween(0.7 * before, 0.9 * before);

        Path file = folder.resolve("saved.facet");
        editor.answerWith(file);
        editor.menu("file", "file.save");
        editor.settle();
        assertThat(Formats.read(file, Monitor.NONE).sameWork(editor.document())).isTrue();
        for (int step = editor.history().position(); step > 0; step--) {
            editor.robot.clickOn("#button-undo");
        }
        assertThat(editor.document().sameWork(Document.EMPTY)).isTrue();
    }
}
