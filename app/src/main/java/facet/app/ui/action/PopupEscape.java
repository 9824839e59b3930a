package facet.app.ui.action;

import java.util.List;
import javafx.event.EventDispatcher;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/**
 * Knows whether a press of Escape found a menu, a drop-down or another pop-up open. JavaFX closes those before any filter
 * of the window sees the key, and then passes the key on, so this has to look first.
 */
final class PopupEscape {
    private final Scene scene;
    private List<Window> openAtPress = List.of();

    PopupEscape(Scene scene) {
        this.scene = scene;
        scene.windowProperty().subscribe(window -> {
            if (window != null) {
                EventDispatcher usual = window.getEventDispatcher();
                window.setEventDispatcher((event, tail) -> {
                    if (event instanceof KeyEvent key) {
                        openAtPress = key.getCode() == KeyCode.ESCAPE ? popups() : List.of();
                    }
                    return usual.dispatchEvent(event, tail);
                });
            }
        });
        // One press closes one thing, so a card stays when a drop-down on it closes.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (openAtPress.stream().anyMatch(popup -> !popup.isShowing())) {
                event.consume();
            }
        });
    }

    /** Of the press that is being handled. */
    boolean isSpent() {
        return !openAtPress.isEmpty();
    }

    /** Those that the user opened. A tooltip or a note beside a field comes and goes by itself. */
    private List<Window> popups() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof PopupWindow popup
                        && popup.isAutoHide()
                        && scene.getWindow().equals(popup.getOwnerWindow()))
                .toList();
    }
}
