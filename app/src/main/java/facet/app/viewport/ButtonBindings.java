package facet.app.viewport;

import facet.app.viewport.tool.Pointer;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Takes over a drag of the middle or the right button when the user's settings give it another meaning than the usual. */
public final class ButtonBindings {
    private final ViewportViewModel viewport;
    private @Nullable CameraDrag drag;

    private ButtonBindings(ViewportViewModel viewport) {
        this.viewport = viewport;
    }

    public static void attach(Node picture, ViewportViewModel viewport) {
        ButtonBindings bindings = new ButtonBindings(viewport);
        picture.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> bindings.press(event, picture));
        picture.addEventFilter(MouseEvent.MOUSE_DRAGGED, bindings::move);
        picture.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> bindings.drag = null);
        picture.focusedProperty().addListener((property, before, focused) -> bindings.drag = null);
    }

    private void press(MouseEvent event, Node picture) {
        if (event.isPrimaryButtonDown()) {
            return;
        }
        Pointer at = pointerOf(event);
        CameraDrag.Kind kind = viewport.navigationProperty()
                .get()
                .kindOf(event.getButton() == MouseButton.MIDDLE ? Navigation.MIDDLE : Navigation.RIGHT, at);
        if (kind != CameraDrag.Kind.of(at)) {
            picture.requestFocus();
            drag = new CameraDrag(viewport, kind, at);
            event.consume();
        }
    }

    private void move(MouseEvent event) {
        if (drag != null) {
            drag.moveTo(pointerOf(event));
            event.consume();
        }
    }

    private static Pointer pointerOf(MouseEvent event) {
        return new Pointer(event.getX(), event.getY(), event.isShiftDown(), event.isShortcutDown(), event.isAltDown());
    }
}
