package facet.app.shell;

import facet.model.base.OperatingSystem;
import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.input.InputEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Gives a system dialog its parent window. Under GTK, JavaFX makes that window's size fixed meanwhile, and window managers
 * such as Openbox then take it out of its maximised state. So a maximised window's dialog has no parent. As a dialog of
 * the same program it still stays in front.
 */
final class DialogParent {
    private DialogParent() {}

    static <T> T showing(Stage owner, Function<@Nullable Window, T> dialog) {
        if (OperatingSystem.current() != OperatingSystem.LINUX || !owner.isMaximized()) {
            return dialog.apply(owner);
        }
        // JavaFX blocks only a dialog's parent.
        EventDispatcher usual = owner.getEventDispatcher();
        owner.setEventDispatcher((event, rest) -> isFromUser(event) ? null : usual.dispatchEvent(event, rest));
        try {
            return dialog.apply(null);
        } finally {
            owner.setEventDispatcher(usual);
        }
    }

    private static boolean isFromUser(Event event) {
        return event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST;
    }
}
