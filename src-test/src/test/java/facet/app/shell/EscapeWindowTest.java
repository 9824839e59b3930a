package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.ui.widget.Modal;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

@SharedWindow
class EscapeWindowTest extends WindowTest {
    @Test
    void escapeClosesWhatIsOpenAndOnlyThenClearsTheSelection() {
        editor.load(Scripts.document(Scripts.BLOCK, "select.all"));
        editor.keys("T", "U");
        Map<String, Runnable> openers = new LinkedHashMap<>();
        openers.put("a menu of the bar", () -> robot.clickOn("#menu-edit"));
        openers.put("a menu button", () -> robot.clickOn("#viewMode"));
        openers.put("a context menu", () -> robot.rightClickOn("#swatches"));
        openers.put("a list's context menu", () -> robot.rightClickOn(editor.tab("Outliner")));
        openers.put("a drop-down", () -> robot.clickOn(".viewport-panel .choice-box"));
        openers.forEach((what, open) -> {
            open.run();
            editor.until(what + " is open", EscapeWindowTest::hasPopup);
            editor.keys("Esc");
            editor.until(what + " is closed", () -> !hasPopup());
            assertSelectionStays(what);
        });

        editor.run(() -> robot.lookup("#tree").query().requestFocus());
        robot.clickOn("#menu-edit").push(KeyCode.ESCAPE);
        assertSelectionStays("a menu, while a list has the focus");
        robot.clickOn(".viewport-panel .text-field").push(KeyCode.ESCAPE);
        assertSelectionStays("a field");

        Modal modal = editor.window.studio().window().modal();
        editor.run(editor.window.studio().actions().get("palette.sort")::run);
        robot.clickOn(".prompt .choice-box").push(KeyCode.ESCAPE);
        assertThat(editor.ask(modal::isVisible))
                .as("the card under a drop-down")
                .isTrue();
        editor.keys("Esc");
        assertThat(editor.ask(modal::isVisible)).isFalse();
        assertSelectionStays("a card");

        editor.keys("Esc");
        assertThat(editor.document().selection().cells().isEmpty()).isTrue();
    }

    private void assertSelectionStays(String what) {
        assertThat(editor.document().selection().cells().count())
                .as("after leaving %s", what)
                .isEqualTo(1000);
    }

    private static boolean hasPopup() {
        return Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow popup && popup.isAutoHide());
    }
}
