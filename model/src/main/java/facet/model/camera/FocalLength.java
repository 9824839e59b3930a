package facet.model.camera;

import facet.model.param.NumberType;
import java.util.List;
import java.util.Optional;

/** A lens angle as the focal length of a full-frame camera, whose picture is 24 mm across its shorter side. */
public final class FocalLength {
    /** The usual lenses, in millimetres. */
    public static final List<Integer> PRESETS = List.of(8, 12, 16, 24, 35, 50, 85, 135, 200);

    /** In millimetres; each of these has an angle that a lens may have. */
    public static final NumberType RANGE = new NumberType(0.11, 1375, 1);

    private static final double HALF_SIDE = 12;

    private FocalLength() {}

    public static double ofAngle(double degrees) {
        return HALF_SIDE / Math.tan(Math.toRadians(degrees) / 2);
    }

    /** To a ten-thousandth of a degree, so that it reads well in a sheet. */
    public static double toAngle(double millimetres) {
        return Math.rint(2e4 * Math.toDegrees(Math.atan(HALF_SIDE / millimetres))) / 1e4;
    }

    /** The usual lens that has this angle, to a tenth of a degree. */
    public static Optional<Integer> presetOf(double degrees) {
        return PRESETS.stream()
                .filter(preset -> Math.abs(toAngle(preset) - degrees) < 0.1)
                .findFirst();
    }
}
