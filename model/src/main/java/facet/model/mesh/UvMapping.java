package facet.model.mesh;

import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Gives each point a place in a texture. */
public final class UvMapping {
    private final ToDoubleFunction<Vec3> across;
    private final ToDoubleFunction<Vec3> up;

    private UvMapping(ToDoubleFunction<Vec3> across, ToDoubleFunction<Vec3> up) {
        this.across = across;
        this.up = up;
    }

    /** Longitude and latitude, with the top of the texture at a pole. */
    public static UvMapping spherical(Side pole) {
        return new UvMapping(
                point -> {
                    double angle = switch (pole.axis()) {
                        case 0 -> Math.atan2(-point.z(), point.y());
                        case 1 -> Math.atan2(-point.z(), point.x());
                        default -> Math.atan2(point.y(), point.x());
                    };
                    double turns = pole.sign() * angle / (2 * Math.PI);
                    // The slack keeps a point that rounding put just before the seam at 0.
                    return Math.max(0, turns - Math.floor(turns + 1e-9));
                },
                point -> 1
                        - Math.atan2(point.with(pole.axis(), 0).length(), pole.sign() * point.get(pole.axis()))
                                / Math.PI);
    }

    /**
     * A flat projection along an axis. The negative side mirrors u.
     *
     * @param size what the texture spans, across and up
     * @param offset the place in the texture of the origin
     */
    public static UvMapping planar(Side along, List<Double> size, List<Double> offset) {
        boolean level = along.axis() == 1;
        return new UvMapping(
                point -> along.sign() * ((along.axis() == 0 ? point.z() : point.x()) / size.get(0) + offset.get(0)),
                point -> (level ? -1 : 1) * ((level ? point.z() : point.y()) / size.get(1) + offset.get(1)));
    }

    public double u(Vec3 point) {
        return across.applyAsDouble(point);
    }

    public double v(Vec3 point) {
        return up.applyAsDouble(point);
    }
}
