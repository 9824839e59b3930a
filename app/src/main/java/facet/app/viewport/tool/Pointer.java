package facet.app.viewport.tool;

import facet.model.math.Vec3;

/**
 * Where the pointer is, and which modifier keys are down.
 *
 * @param x in layout pixels from the viewport's left; {@code y} from its top
 */
public record Pointer(double x, double y, boolean shift, boolean control, boolean alt) {
    public double distanceTo(Pointer other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** @param place in layout pixels */
    double distanceTo(Vec3 place) {
        return Math.hypot(place.x() - x, place.y() - y);
    }

    public Pointer towards(Pointer other, double share) {
        return new Pointer(x + (other.x - x) * share, y + (other.y - y) * share, shift, control, alt);
    }
}
