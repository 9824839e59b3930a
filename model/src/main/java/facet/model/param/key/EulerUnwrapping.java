package facet.model.param.key;

import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.stream.Stream;

/** Spells a rotation so that keys do not take the long way round to it. */
public final class EulerUnwrapping {
    private EulerUnwrapping() {}

    /** Of all the yaws, pitches and rolls that give the same turn as {@code wanted}, those nearest to {@code from}. In degrees. */
    public static Vec3 nearest(Vec3 wanted, Vec3 from) {
        double rise = Math.sin(Math.toRadians(wanted.y()));
        // Straight up or down, yaw and roll are one turn, so the roll can stay. Elsewhere the pitch can go over the
        // top.
        Vec3 other = Math.abs(rise) > 1 - 1e-12
                ? new Vec3(wanted.x() + Math.signum(rise) * (from.z() - wanted.z()), wanted.y(), from.z())
                : new Vec3(wanted.x() + 180, 180 - wanted.y(), wanted.z() + 180);
        return Stream.of(wanted, other)
                .map(angles -> Vec3.ofAxes(axis ->
                        Math.rint(1e6 * (angles.get(axis) + 360 * Math.rint((from.get(axis) - angles.get(axis)) / 360)))
                                        / 1e6
                                + 0.0))
                .min(Comparator.comparingDouble(angles -> angles.minus(from).length()))
                .orElseThrow();
    }
}
