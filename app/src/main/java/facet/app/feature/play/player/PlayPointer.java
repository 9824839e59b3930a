package facet.app.feature.play.player;

import facet.model.play.Simulation;
import facet.model.play.camera.PlayCamera;
import facet.model.play.camera.RigDrags;
import facet.model.play.input.GestureRecogniser;
import facet.model.play.input.InputState;
import facet.model.play.input.PointerGesture;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TouchEvent;
import javafx.scene.input.TouchPoint;
import javafx.scene.layout.Pane;

/** Passes the pointer to a played scene: drags move the camera, taps click, and gestures fire actions. */
final class PlayPointer {
    /** What JavaFX reports for one notch of a wheel. */
    private static final double PIXELS_PER_NOTCH = 40;

    /** A trackpad tells only the factor of a pinch. Its fingers are taken to be this far apart. */
    private static final double PINCH_PIXELS = 200;

    private final Pane surface;
    private final PlayViewModel play;
    private final GestureRecogniser gestures = new GestureRecogniser(this::recognised);
    private MouseButton held = MouseButton.NONE;

    /** How far the camera has followed the drag. */
    private Point2D followed = Point2D.ZERO;

    private List<Point2D> fingers = List.of();

    PlayPointer(Pane surface, PlayViewModel play) {
        this.surface = surface;
        this.play = play;
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(event -> {
            if (event.getButton() == held) {
                held = MouseButton.NONE;
                gestures.release(event.getX(), event.getY(), now());
            }
        });
        surface.setOnScroll(event -> {
            if (!event.isDirect()) {
                withEye(playCamera -> playCamera.wheel(-event.getDeltaY() / PIXELS_PER_NOTCH));
            }
        });
        surface.setOnZoom(event -> {
            if (!event.isDirect()) {
                withEye(playCamera -> playCamera.pinch(PINCH_PIXELS * (event.getZoomFactor() - 1)));
            }
        });
        surface.addEventHandler(TouchEvent.ANY, this::touch);
        play.onFrame(() -> gestures.tick(now()));
    }

    /** Ends a drag, and forgets a gesture that has begun. */
    void cancel() {
        held = MouseButton.NONE;
        gestures.cancel();
    }

    private void press(MouseEvent event) {
        surface.requestFocus();
        play.simulation().filter(any -> held == MouseButton.NONE).ifPresent(playing -> {
            held = event.getButton();
            followed = new Point2D(event.getX(), event.getY());
            InputState input = playing.services().input();
            gestures.configure(input.settings(), input.usesGesture(PointerGesture.Type.DOUBLE_TAP));
            if (held == MouseButton.PRIMARY) {
                gestures.press(
                        event.getX(),
                        event.getY(),
                        event.isSynthesized() ? PointerGesture.Device.TOUCH : PointerGesture.Device.MOUSE,
                        now());
            }
        });
    }

    private void drag(MouseEvent event) {
        gestures.move(event.getX(), event.getY(), now());
        RigDrags.Button button = switch (held) {
            case PRIMARY -> gestures.isDragging() ? RigDrags.Button.LEFT : RigDrags.Button.NONE;
            case MIDDLE -> RigDrags.Button.MIDDLE;
            case SECONDARY -> RigDrags.Button.RIGHT;
            default -> RigDrags.Button.NONE;
        };
        if (button != RigDrags.Button.NONE) {
            withEye(playCamera -> playCamera.drag(
                    event.getX() - followed.getX(), event.getY() - followed.getY(), button, modifiersOf(event)));
            followed = new Point2D(event.getX(), event.getY());
        }
    }

    /** One finger arrives as a mouse. Two pan and pinch. */
    private void touch(TouchEvent event) {
        List<Point2D> before = fingers;
        List<Point2D> now = event.getTouchPoints().stream()
                .filter(point -> point.belongsTo(surface) && point.getState() != TouchPoint.State.RELEASED)
                .map(point -> new Point2D(point.getSceneX(), point.getSceneY()))
                .toList();
        fingers = now;
        if (now.size() > 1) {
            cancel();
        }
        if (now.size() == 2 && before.size() == 2) {
            Point2D slid =
                    now.get(0).midpoint(now.get(1)).subtract(before.get(0).midpoint(before.get(1)));
            withEye(playCamera -> {
                playCamera.pan(slid.getX(), slid.getY());
                playCamera.pinch(now.get(0).distance(now.get(1)) - before.get(0).distance(before.get(1)));
            });
        }
    }

    private void recognised(PointerGesture gesture) {
        play.simulation().ifPresent(playing -> {
            playing.services().input().gesture(gesture);
            if (gesture.type() == PointerGesture.Type.TAP) {
                playing.click(
                        gesture.x() / surface.getWidth(),
                        gesture.y() / surface.getHeight(),
                        surface.getWidth() / surface.getHeight());
            }
        });
    }

    private void withEye(Consumer<PlayCamera> work) {
        play.simulation()
                .map(Simulation::services)
                .filter(services -> !services.overlay().blocksInput())
                .ifPresent(services -> work.accept(services.playCamera()));
    }

    private static Set<RigDrags.Modifier> modifiersOf(MouseEvent event) {
        Map<RigDrags.Modifier, Boolean> keys = Map.of(
                RigDrags.Modifier.SHIFT,
                event.isShiftDown(),
                RigDrags.Modifier.CTRL,
                event.isControlDown(),
                RigDrags.Modifier.ALT,
                event.isAltDown(),
                RigDrags.Modifier.META,
                event.isMetaDown());
        return keys.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** In ms. */
    private static double now() {
        return System.nanoTime() / 1e6;
    }
}
