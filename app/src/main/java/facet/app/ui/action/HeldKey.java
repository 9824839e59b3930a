package facet.app.ui.action;

import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Tells a key that the system repeats from one that is pressed again. */
final class HeldKey {
    private KeyCode down = KeyCode.UNDEFINED;
    private boolean repeating;

    HeldKey(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            repeating = event.getCode() == down;
            down = event.getCode();
        });
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> down = KeyCode.UNDEFINED);
        // A dialog that the key opened gets its release.
        scene.windowProperty().flatMap(Window::focusedProperty).subscribe(focused -> down = KeyCode.UNDEFINED);
    }

    /** Of the press that is being handled. */
    boolean isRepeating() {
        return repeating;
    }
}
