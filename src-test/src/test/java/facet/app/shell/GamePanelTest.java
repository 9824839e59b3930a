package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.play.Simulation;
import facet.model.play.rule.RuleSentence;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobotInterface;

class GamePanelTest extends WindowTest {
    @Test
    void aRuleIsBuiltWithThePointerAndWorksInPlay() {
        editor.load(Scripts.document("add.primitive shape=cube name=Box", "set play.visit=orbit"));
        editor.run(() -> editor.window.studio().actions().get("panel.game").run());
        editor.until("the panel shows", () -> editor.stage.getScene().lookup("#game-variables") != null);
        editor.settle();
        robot.clickOn("#game-variables")
                .clickOn("#variables-add")
                .clickOn("#variables-name")
                .write("taps", 1)
                .push(KeyCode.ENTER);
        robot.clickOn("#game-rules").clickOn("#rules-add");
        click("rules-when", ".choice-box").clickOn("A key or button is used");
        editor.until(
                "the missing action is reported",
                () -> labelled("#rule-problems").equals("No action is chosen"));
        click("rules-action", ".name-choice").write("use", 1).push(KeyCode.ENTER);
        robot.clickOn("#rules-add-do");
        click("do-what", ".choice-box").clickOn("Add to a value");
        click("do-variable", ".name-choice").clickOn("taps");
        editor.until("the rule is sound", () -> labelled("#rule-problems").isEmpty());
        assertThat(editor.ask(this::detail)).isEqualTo("When use is pressed: add 1 to taps.");

        // The row with the focus goes and comes back.
        editor.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
        assertThat(Games.of(editor.document()).own(Rules.RULES).get(0).rows()).isEmpty();
        editor.keys("Ctrl+Shift+Z", "Ctrl+Shift+Z", "Ctrl+Shift+Z");
        Document built = editor.document();

        robot.clickOn("#game-variables");
        editor.keys("F5");
        editor.until("Play has begun", () -> detail().equals("Now 0"));
        editor.keys("F");
        editor.until("the rule has fired", () -> detail().equals("Now 1"));
        editor.keys("F5");
        editor.until("Play has ended", () -> detail().equals("Starts at 0"));
        assertThat(editor.document()).isEqualTo(built);

        editor.run(() -> Stream.of("collect", "win", "hit", "restart")
                .forEach(recipe ->
                        editor.window.studio().actions().get("recipe." + recipe).run()));
        assertThat(Games.of(editor.document()).own(Rules.RULES))
                .map(RuleSentence::of)
                .contains(
                        "When Box is touched by Player: add 1 to score, play the sound pickup, remove this.",
                        "When score changes, if score is at least 1, once: enter the phase result, play the sound win, flash “You win!”.");
        assertThat(Simulation.problems(editor.document())).isEmpty();
        editor.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
        assertThat(editor.document()).isEqualTo(built);
    }

    /** A sheet makes its controls in the pulse after the edit. */
    private FxRobotInterface click(String param, String control) {
        editor.until(
                param + " shows",
                () -> Optional.ofNullable(editor.stage.getScene().lookup("#param-" + param))
                        .filter(row -> row.getLayoutBounds().getHeight() > 0)
                        .isPresent());
        editor.settle();
        return robot.clickOn(editor.control(param, control));
    }

    private String labelled(String selector) {
        return ((Label) editor.stage.getScene().lookup(selector)).getText();
    }

    /** Of the first item in the list that shows. */
    private String detail() {
        return editor.stage.getScene().getRoot().lookupAll(".item-detail").stream()
                .filter(node -> node.getParent().getParent().isVisible())
                .map(node -> ((Text) node).getText())
                .findFirst()
                .orElse("");
    }
}
