package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** The HUD, panels and input of a played scene, worked with real keys and a real pointer. */
class OverlayWindowTest extends WindowTest {
    @Test
    void aSceneIsAuthoredPreviewedAndPlayed() {
        editor.load(Scripts.document(
                Scripts.BLOCK,
                "add.variable name=score value=7",
                "add.variable name=clicks",
                "add.variable name=way",
                "add.rule name=Count when=action action=reset",
                "rule.do what=add variable=score value=1",
                "add.rule name=Click when=click",
                "rule.do what=add variable=clicks value=1",
                "add.rule name=Way when=choice panel=route answer=left",
                "rule.do what=add variable=way value=1",
                "add.rule name=Ask when=action action=use",
                "rule.do what=show panel=route",
                "set actions.reset.button=action input.buttons=always",
                "add.panel name=route text=Which? choices=\"left = Go left\\nright = Go right\" modal=true closable=true",
                "add.hud name=status text=\"{score} {clicks} {way}\" color=#ff8000 anchor=bottom-left"));
        robot.clickOn("#menu-play")
                .clickOn("#menu-hud-and-panels", Motion.VERTICAL_FIRST)
                .clickOn("#menu-add-hud", Motion.HORIZONTAL_FIRST);
        reads("HUD", "Score: 7");
        assertThat(editor.ask(() -> ((Text) find("#hud-status Text")).getFill()))
                .isEqualTo(Color.web("#ff8000"));
        Document before = editor.document();

        editor.keys("F5");
        editor.until("the question shows", () -> find(".play-screen #answer-left") != null);
        editor.keys("R");
        robot.clickOn("#answer-left");
        reads("status", "7 0 1");
        editor.keys("F");
        editor.until("the question is back", () -> find("#answer-left") != null);
        editor.keys("1");
        reads("status", "7 0 2");

        // Held for long enough that the system repeats it.
        robot.press(KeyCode.R).sleep(900).release(KeyCode.R).clickOn("#screen-button-reset");
        reads("status", "9 0 2");
        robot.drag("#play-surface").dropBy(40, 0).clickOn("#play-surface");
        editor.keys("Delete", "Ctrl+Z", "F");
        editor.until("the question is back", () -> find("#answer-left") != null);
        editor.keys("Esc");
        editor.until("it is closed", () -> find("#answer-left") == null);
        reads("status", "9 1 2");
        editor.keys("Esc");
        editor.until("Play has stopped", () -> find(".play-screen") == null);
        reads("status", "7 0 0");
        assertThat(editor.document()).isSameAs(before);

        editor.run(
                () -> editor.window.session().editor().run(Invocation.of("set").with("rules.Ask.do.1.panel", "gone")));
        editor.keys("F5");
        editor.until(
                "the error panel shows",
                () -> find("#overlay-error .overlay-body") instanceof TextArea body
                        && body.getText().contains("gone"));
        editor.keys("Esc");
        editor.until("it is closed", () -> find("#overlay-error") == null);
    }

    private void reads(String block, String text) {
        editor.until(
                block + " reads " + text,
                () -> find("#hud-" + block) != null
                        && text.equals(find("#hud-" + block).getAccessibleText()));
    }

    private @Nullable Node find(String selector) {
        return editor.stage.getScene().lookup(selector);
    }
}
