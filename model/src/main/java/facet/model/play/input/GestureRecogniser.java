package facet.model.play.input;

import facet.model.param.ParamValues;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns the presses and moves of one pointer into gestures. It has no clock: each call brings the time, in ms. */
public final class GestureRecogniser {
    private final Consumer<PointerGesture> listener;
    private ParamValues limits = InputSettings.SCHEMA.defaults();
    private boolean hearsDoubleTaps = true;

    /** The press that is going on, as far as it has come. */
    private Optional<PointerGesture> stroke = Optional.empty();

    private double pressedAt;
    private double furthest;
    private boolean heldLong;

    /** A tap that may yet turn out to be the first of two. */
    private Optional<PointerGesture> waiting = Optional.empty();

    private double tappedAt;

    public GestureRecogniser(Consumer<PointerGesture> listener) {
        this.listener = listener;
    }

    /**
     * @param thresholds of {@link InputSettings#SCHEMA}
     * @param doubleTaps without them, a tap is reported at once
     */
    public void configure(ParamValues thresholds, boolean doubleTaps) {
        limits = thresholds;
        hearsDoubleTaps = doubleTaps;
    }

    public void press(double x, double y, PointerGesture.Device device, double now) {
        tick(now);
        if (waiting.filter(tap -> Math.hypot(x - tap.x(), y - tap.y()) > limits.get(InputSettings.DOUBLE_TAP_MOVE))
                .isPresent()) {
            reportWaiting();
        }
        stroke = Optional.of(new PointerGesture(PointerGesture.Type.NONE, x, y, x, y, 0, device));
        pressedAt = now;
        furthest = 0;
        heldLong = false;
    }

    public void move(double x, double y, double now) {
        stroke = stroke.map(before -> new PointerGesture(
                before.type(), before.startX(), before.startY(), x, y, now - pressedAt, before.device()));
        furthest = Math.max(furthest, stroke.map(PointerGesture::distance).orElse(0.0));
        if (isDragging()) {
            reportWaiting();
        }
        if (stroke.isPresent()
                && !heldLong
                && now - pressedAt >= limits.get(InputSettings.LONG_PRESS_TIME)
                && furthest <= limits.get(InputSettings.LONG_PRESS_MOVE)) {
            heldLong = true;
            reportWaiting();
            stroke.ifPresent(held -> listener.accept(held.as(PointerGesture.Type.LONG_PRESS)));
        }
    }

    public void release(double x, double y, double now) {
        move(x, y, now);
        boolean dragged = isDragging();
        Optional<PointerGesture> ended = stroke.filter(any -> !heldLong);
        stroke = Optional.empty();
        ended.ifPresent(done -> {
            if (!dragged) {
                tap(done, now);
            } else if (done.distance() >= limits.get(InputSettings.FLICK_DISTANCE)
                    && done.millis() <= limits.get(InputSettings.FLICK_TIME)) {
                listener.accept(done.as(flickOf(done)));
            }
        });
    }

    /** Reports what only the passing of time decides: a long press, and a tap that stayed single. */
    public void tick(double now) {
        if (stroke.isPresent()) {
            move(stroke.get().x(), stroke.get().y(), now);
        } else if (now - tappedAt > limits.get(InputSettings.DOUBLE_TAP_TIME)) {
            reportWaiting();
        }
    }

    /** Forgets what has begun. */
    public void cancel() {
        stroke = Optional.empty();
        waiting = Optional.empty();
    }

    /** Whether the press has gone too far to be a tap, even if it comes back. */
    public boolean isDragging() {
        return stroke.isPresent() && furthest > limits.get(InputSettings.TAP_MOVE);
    }

    private void tap(PointerGesture done, double now) {
        if (waiting.isPresent()) {
            waiting = Optional.empty();
            listener.accept(done.as(PointerGesture.Type.DOUBLE_TAP));
            return;
        }
        waiting = Optional.of(done.as(PointerGesture.Type.TAP));
        tappedAt = now;
        if (!hearsDoubleTaps) {
            reportWaiting();
        }
    }

    private void reportWaiting() {
        Optional<PointerGesture> tap = waiting;
        waiting = Optional.empty();
        tap.ifPresent(listener);
    }

    private static PointerGesture.Type flickOf(PointerGesture done) {
        if (Math.abs(done.dx()) >= Math.abs(done.dy())) {
            return done.dx() > 0 ? PointerGesture.Type.FLICK_RIGHT : PointerGesture.Type.FLICK_LEFT;
        }
        return done.dy() > 0 ? PointerGesture.Type.FLICK_DOWN : PointerGesture.Type.FLICK_UP;
    }
}
