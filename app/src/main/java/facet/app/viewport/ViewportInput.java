package facet.app.viewport;

import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.Pointer;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Hands the pointer, wheel, trackpad and key events over the picture to the {@link PointerViewModel}. */
final class ViewportInput {
    /** What JavaFX reports for one notch of a wheel. */
    private static final double PIXELS_PER_NOTCH = 40;

    private static final double ZOOM_PER_NOTCH = 0.85;
    private static final double PIXELS_PER_ARROW = 24;

    private final Node picture;
    private final PointerViewModel model;
    private @Nullable Pointer last;
    private MouseButton held = MouseButton.NONE;
    private boolean spaceDown;
    private boolean steering;

    ViewportInput(Node picture, PointerViewModel model, Runnable openCommandPalette) {
        this.picture = picture;
        this.model = model;
        picture.setOnMousePressed(event -> {
            picture.requestFocus();
            if (held == MouseButton.NONE) {
                held = event.getButton();
                model.press(
                        pointerOf(event),
                        spaceDown
                                ? PointerViewModel.Button.PAN
                                : held == MouseButton.PRIMARY
                                        ? PointerViewModel.Button.TOOL
                                        : PointerViewModel.Button.CAMERA);
            }
        });
        picture.setOnMouseMoved(event -> model.move(pointerOf(event)));
        picture.setOnMouseDragged(event -> model.move(pointerOf(event)));
        picture.setOnMouseReleased(event -> {
            if (event.getButton() == held) {
                held = MouseButton.NONE;
                model.move(pointerOf(event));
                model.release();
            }
        });
        picture.setOnMouseExited(event -> {
            last = null;
            model.leave();
        });
        picture.setOnScroll(this::scroll);
        picture.setOnZoom(event ->
                model.zoom(new Pointer(event.getX(), event.getY(), false, false, false), 1 / event.getZoomFactor()));
        picture.setOnKeyPressed(this::keyPressed);
        picture.setOnKeyReleased(event -> spaceDown &= event.getCode() != KeyCode.SPACE);
        // On the window, so that it comes before the menu bar, which takes the focus when Alt is let go.
        Views.filterWindowKeys(picture, this::followAlt);
        picture.setOnKeyTyped(event -> {
            if (event.getCharacter().equals("/")) {
                openCommandPalette.run();
            }
        });
        // Without the focus the release may never arrive; what was drawn so far stays.
        picture.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                spaceDown = false;
                held = MouseButton.NONE;
                model.release();
            }
        });
    }

    /** While a form leaves the picture in sight, any drag or scroll beside the form moves the camera. No tool gets the pointer. */
    void steerThrough(Modal modal) {
        Predicate<Event> besideForm = event -> modal.isClear() && modal.equals(event.getTarget());
        modal.addEventHandler(MouseEvent.ANY, event -> {
            if (!besideForm.test(event)) {
                return;
            }
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                steering = true;
                model.press(pointerOf(event), PointerViewModel.Button.CAMERA);
            } else if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && steering) {
                model.move(pointerOf(event));
            } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                endSteering();
            }
        });
        modal.addEventHandler(ScrollEvent.SCROLL, event -> {
            if (besideForm.test(event)) {
                scroll(event);
            }
        });
        // A key may close the form in the middle of a drag.
        modal.visibleProperty().subscribe(() -> {
            if (steering) {
                endSteering();
            }
        });
    }

    /** The pointer leaves first, or the tool's preview would take the place of the form's. */
    private void endSteering() {
        steering = false;
        last = null;
        model.leave();
        model.release();
    }

    private Pointer pointerOf(MouseEvent event) {
        Point2D at = picture.sceneToLocal(event.getSceneX(), event.getSceneY());
        Pointer pointer =
                new Pointer(at.getX(), at.getY(), event.isShiftDown(), event.isShortcutDown(), event.isAltDown());
        last = pointer;
        return pointer;
    }

    /** Two fingers: up and down zooms, sideways orbits; with Alt both orbit, and with Shift both pan. */
    private void scroll(ScrollEvent event) {
        event.consume();
        if (held != MouseButton.NONE) {
            return;
        }
        Point2D point = picture.sceneToLocal(event.getSceneX(), event.getSceneY());
        Pointer at = new Pointer(point.getX(), point.getY(), false, false, false);
        if (event.isShiftDown() || event.isAltDown()) {
            model.slide(event.getDeltaX(), event.getDeltaY(), event.isShiftDown());
        } else if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            model.slide(event.getDeltaX(), 0, false);
        } else {
            model.zoom(at, Math.pow(ZOOM_PER_NOTCH, event.getDeltaY() / PIXELS_PER_NOTCH));
        }
    }

    private void keyPressed(KeyEvent event) {
        KeyCode code = event.getCode();

        if (code == KeyCode.SPACE) {
            spaceDown = true;
        } else if (code.isArrowKey() && !event.isShortcutDown()) {
            double right = code == KeyCode.LEFT ? 1 : code == KeyCode.RIGHT ? -1 : 0;
            double down = code == KeyCode.UP ? 1 : code == KeyCode.DOWN ? -1 : 0;
            if (!model.deepen((int) down)) {
                model.slide(right * PIXELS_PER_ARROW, down * PIXELS_PER_ARROW, event.isShiftDown());
            }
        } else if (code != KeyCode.ESCAPE || !model.cancel()) {
            return;
        }
        event.consume();
    }

    /** Alt changes what a click would do, so the preview follows it without waiting for the pointer to move. */
    private void followAlt(KeyEvent event) {
        if (last != null && event.getCode() == KeyCode.ALT) {
            model.move(new Pointer(
                    last.x(), last.y(), last.shift(), last.control(), event.getEventType() == KeyEvent.KEY_PRESSED));
            event.consume();
        }
    }
}
