package facet.app.ui.widget;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Lets Tab reach the flat buttons, while a click on one leaves the focus, and so the keys, where they were. */
public final class ToolFocus {
    private Optional<Node> pressed = Optional.empty();

    private ToolFocus() {}

    public static void keepIn(Scene scene) {
        ToolFocus focus = new ToolFocus();
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, focus::press);
        // A menu that the press opens takes the release.
        List.of(MouseEvent.MOUSE_RELEASED, KeyEvent.KEY_PRESSED)
                .forEach(type -> scene.addEventFilter(type, event -> focus.release()));
    }

    /** A button takes the focus at a press only if Tab can reach it. */
    private void press(MouseEvent event) {
        release();
        pressed = Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .filter(node -> node instanceof ButtonBase
                        && node.isFocusTraversable()
                        && node.getStyleClass().contains("tool"))
                .findFirst();
        pressed.ifPresent(button -> button.setFocusTraversable(false));
    }

    private void release() {
        pressed.ifPresent(button -> button.setFocusTraversable(true));
        pressed = Optional.empty();
    }
}
