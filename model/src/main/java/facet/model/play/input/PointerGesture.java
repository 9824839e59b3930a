package facet.model.play.input;

/**
 * Something that a pointer did. Places are in pixels from the top left of the picture.
 *
 * @param millis since the press
 */
public record PointerGesture(
        Type type, double startX, double startY, double x, double y, double millis, Device device) {
    /** A flick's type tells its direction. */
    public enum Type {
        NONE,
        TAP,
        DOUBLE_TAP,
        LONG_PRESS,
        FLICK_LEFT,
        FLICK_RIGHT,
        FLICK_UP,
        FLICK_DOWN;

        @Override
        public String toString() {
            return name().replace('_', '-');
        }
    }

    /** A pen counts as a mouse. */
    public enum Device {
        MOUSE,
        TOUCH
    }

    public double dx() {
        return x - startX;
    }

    public double dy() {
        return y - startY;
    }

    public double distance() {
        return Math.hypot(dx(), dy());
    }

    PointerGesture as(Type changed) {
        return new PointerGesture(changed, startX, startY, x, y, millis, device);
    }
}
