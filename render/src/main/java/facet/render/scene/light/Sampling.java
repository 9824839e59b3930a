package facet.render.scene.light;

import facet.model.math.Vec3;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Where in a light's extent a sample of a refining picture puts it. Sample 0 is the middle. */
public final class Sampling {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** Its remainder by each power of two makes a well-spread lattice of that many points. */
    private static final int LATTICE = 493;

    private Sampling() {}

    /** A unit vector within a cone around another. */
    public static Vec3 inCone(Vec3 middle, double degrees, int sample) {
        Vector3d offset = inDisc(sample)
                .times(Math.tan(Math.toRadians(degrees)))
                .with(2, 1)
                .toJoml();
        return Vec3.of(new Quaterniond()
                .rotationTo(0, 0, 1, middle.x(), middle.y(), middle.z())
                .transform(offset)
                .normalize());
    }

    /**
     * A shift of up to half a pixel in x and y.
     *
     * @param lattice whether each power of two of samples makes a lattice, which is more even than the raster engine's points
     */
    public static Vec3 inPixel(int sample, boolean lattice) {
        double along = halton(sample - 1, 2);
        return lattice
                ? new Vec3((along + 0.53) % 1 - 0.5, (along * LATTICE + 0.53) % 1 - 0.5, 0)
                : new Vec3(halton(sample, 2) - 0.5, halton(sample, 3) - 0.5, 0);
    }

    /** A point of the unit disc in x and y. */
    public static Vec3 inDisc(int sample) {
        return new Vec3(Math.cos(sample * GOLDEN_ANGLE), Math.sin(sample * GOLDEN_ANGLE), 0)
                .times(Math.sqrt(halton(sample, 5)));
    }

    /** A point of the unit sphere, or its middle. */
    static Vec3 inBall(int sample) {
        double height = 2 * halton(sample, 5) - 1;
        double around = Math.sqrt(1 - height * height);
        return new Vec3(around * Math.cos(sample * GOLDEN_ANGLE), height, around * Math.sin(sample * GOLDEN_ANGLE))
                .times(Math.cbrt(halton(sample, 7)));
    }

    /** An evenly spread sequence in 0 to 1. */
    public static double halton(int index, int base) {
        double value = 0;
        double weight = 1;
        for (int rest = index; rest > 0; rest /= base) {
            weight /= base;
            value += weight * (rest % base);
        }
        return value;
    }
}
