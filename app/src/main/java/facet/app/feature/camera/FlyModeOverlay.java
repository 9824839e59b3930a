package facet.app.feature.camera;

import facet.app.viewport.FlightViewModel;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;

/** Covers the picture during a flight and holds the focus, so that neither tools nor shortcuts get the pointer or the keys. */
final class FlyModeOverlay extends StackPane {

    /** After a longer stall the eye does not leap ahead. */
    private static final double LONGEST_STEP_SECONDS = 0.5;

    private final FlightViewModel flight;
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            advance();
        }
    };
    private long lastStep;
    private Point2D last = Point2D.ZERO;

    /** @param giveBackFocus called when a flight ends while this has the focus */
    FlyModeOverlay(FlightViewModel flight, Runnable giveBackFocus) {
        super(new Circle(2.5));
        this.flight = flight;
        setId("cockpit");
        setCursor(Cursor.MOVE);
        setVisible(false);
        flight.flyingProperty().addListener((property, before, flying) -> {
            frames.stop();
            if (!flying && getScene() != null && equals(getScene().getFocusOwner())) {
                giveBackFocus.run();
            }
            setVisible(flying);
            if (flying) {
                requestFocus();
            }
        });
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                flight.stop();
            }
        });
        addEventHandler(KeyEvent.ANY, this::key);
        setOnMousePressed(event -> last = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            flight.look(event.getX() - last.getX(), event.getY() - last.getY());
            last = new Point2D(event.getX(), event.getY());
        });
        setOnScroll(event -> {
            // With Shift held, the wheel is reported as sideways.
            flight.changeSpeed((event.getDeltaY() + event.getDeltaX()) / Math.max(1, event.getMultiplierY()));
            event.consume();
        });
    }

    private void key(KeyEvent event) {
        boolean pressed = event.getEventType() == KeyEvent.KEY_PRESSED;
        if (pressed && event.isShortcutDown() && !event.getCode().isModifierKey()) {
            // Saving and undoing end the flight, and then work as ever.
            flight.stop();
            return;
        }
        event.consume();
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            return;
        }
        advance();
        if (pressed && (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER)) {
            flight.stop();
        }
        flight.hold(event.getCode().getName(), pressed);
        flight.setRunning(event.getCode() == KeyCode.SHIFT ? pressed : event.isShiftDown());
        if (flight.isMoving()) {
            frames.start();
        } else {
            frames.stop();
        }
    }

    private void advance() {
        long now = System.nanoTime();
        flight.advance(Math.min(LONGEST_STEP_SECONDS, (now - lastStep) / 1e9));
        lastStep = now;
    }
}
