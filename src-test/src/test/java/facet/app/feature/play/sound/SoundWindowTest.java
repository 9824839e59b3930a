package facet.app.feature.play.sound;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.Tunes;
import facet.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;

class SoundWindowTest extends WindowTest {
    @Test
    void soundsAreTunedHeardWrittenAndFiled() {
        robot.clickOn("#menu-play")
                .clickOn("#menu-sound", org.testfx.robot.Motion.VERTICAL_FIRST)
                .clickOn("#menu-panel-sound", org.testfx.robot.Motion.HORIZONTAL_FIRST);
        editor.until(
                "the waveform",
                () -> robot.lookup("#sound-caption").queryAll().stream()
                        .anyMatch(caption -> ((Label) caption).getText().contains("peak")));
        Path file = folder.resolve("boing.wav");
        editor.answerWith(file);
        robot.clickOn("#sounds-export");
        editor.until("the export", () -> Files.exists(file));
        editor.answerWith(file);
        robot.clickOn("#sounds-import");
        editor.settle();
        assertThat(Games.of(editor.document()).item(Sounds.EFFECTS, "boing").file())
                .isPresent();

        robot.clickOn("#sound-music").clickOn("#tunes-add");
        editor.settle();
        int steps = editor.history().position();
        editor.drag(cell("#steps-lead", 0, 0.5 / 13), cell("#steps-lead", 3, 0.5 / 13));
        assertThat(lead()).startsWith("11 11 11 11 7 5");
        assertThat(editor.history().position()).isEqualTo(steps + 1);
        editor.keys("Ctrl+Z");
        assertThat(lead()).startsWith("0 2 4 5 7 5");
        robot.clickOn("#steps-bar-2").clickOn(cell("#steps-lead", 0, 11.5 / 13));
        assertThat(lead()).isEqualTo("0 2 4 5 7 5 4 2 0 2 4 7 9 7 5 4 . 2 4 5 7 5 4 2 0 2 4 7 9 7 5 4");

        robot.clickOn("#tunes-play");
        Node bar = robot.lookup("#steps-bar-1").query();
        editor.until(
                "the playing bar's mark",
                () -> bar.getPseudoClassStates().contains(PseudoClass.getPseudoClass("playing")));
        robot.clickOn("#sound-system").clickOn("#sound-report");
        assertThat(editor.ask(() -> Clipboard.getSystemClipboard().getString()))
                .contains("Sound", "Tune, step", "reverbKind=hall");
        robot.clickOn("#sound-stop").clickOn("#sound-music");
        editor.until(
                "the end of the tune",
                () -> ((Button) robot.lookup("#tunes-play").query()).getText().equals("Play"));
    }

    private String lead() {
        return Games.of(editor.document()).item(Sounds.TUNES, "Tune").values().text(Tunes.LEAD);
    }

    /** @param down from 0 at the top to 1 */
    private Point2D cell(String grid, int column, double down) {
        javafx.geometry.Bounds box = editor.screenBounds(grid);
        return new Point2D(
                box.getMinX() + BarPlot.GUTTER + (column + 0.5) * (box.getWidth() - BarPlot.GUTTER) / Tunes.BAR,
                box.getMinY() + down * box.getHeight());
    }
}
