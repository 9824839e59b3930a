package facet.testing;

import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;

/**
 * A person holds a button for several frames and the robot seldom for one. So every window is styled and laid out after
 * a press, and a control that loses its click to that always does.
 */
final class HeldClicks {
    private static boolean installed;

    private HeldClicks() {}

    /** For the JavaFX thread. It holds for the windows that open afterwards. */
    static void install() {
        if (installed) {
            return;
        }
        installed = true;
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(window -> !(window.getEventDispatcher() instanceof LayOutAfterPress))
                        .forEach(window ->
                                window.setEventDispatcher(new LayOutAfterPress(window, window.getEventDispatcher())));
            }
        });
    }

    private record LayOutAfterPress(Window window, EventDispatcher usual) implements EventDispatcher {
        @Override
        public Event dispatchEvent(Event event, EventDispatchChain tail) {
            Event result = usual.dispatchEvent(event, tail);
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED && window.isShowing()) {
                window.getScene().getRoot().applyCss();
                window.getScene().getRoot().layout();
            }
            return result;
        }
    }
}
