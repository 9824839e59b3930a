package facet.model.play.camera;

import facet.model.math.Vec3;

/**
 * A tremble of the camera that dies away.
 *
 * @param strength in cells, along each of the world's axes
 */
public record CameraShake(double seconds, double strength) {
    public static final CameraShake DEFAULT = new CameraShake(0.12, 0.25);

    private static final double FREQUENCY = 18;
    private static final Vec3 RATES = new Vec3(2.17, 2.57, 2.93);
    private static final Vec3 PHASES = new Vec3(1, 1.3, 1.7);

    /** @param age in seconds */
    public Vec3 offsetAt(double age) {
        double left = age >= seconds ? 0 : 1 - age / seconds;
        return Vec3.ofAxes(axis ->
                Math.sin(age * FREQUENCY * RATES.get(axis) + 12.345 * PHASES.get(axis)) * strength * left * left);
    }
}
