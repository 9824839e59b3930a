package facet.model.animation.particle;

import facet.model.math.Srgb;
import facet.model.math.Vec3;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Matrix4dc;

/**
 * One particle at one age, in world space.
 *
 * @param source its emitter's values when it was born
 * @param size at birth
 * @param tint what is added to the red, green and blue of its colours as they are written, and {@code fade} to their opacity
 * @param angle at birth, in radians, and {@code spin} in radians a second
 */
public record Particle(
        Emitter source,
        Vec3 position,
        Vec3 velocity,
        Vec3 gravity,
        double age,
        double life,
        double size,
        Vec3 tint,
        double fade,
        double angle,
        double spin) {
    private static final double SHORTEST_LIFE = 0.01;

    /** A particle depends on its emitter's seed and these two numbers alone. */
    public static Particle born(Emitter source, Matrix4dc world, long burst, int place) {
        SplittableRandom random = randomFor(source, burst, place);
        double life = lifeFrom(source, random);
        double scale = Particles.scaleOf(world);
        List<Double> colors = source.get(Emitter.COLOR_SPREAD);
        double spin = Math.toRadians(source.get(Emitter.SPIN));
        return new Particle(
                source,
                spread(source.get(Emitter.POSITION_SPREAD), random).asPointIn(world),
                source.get(Emitter.VELOCITY)
                        .plus(spread(source.get(Emitter.VELOCITY_SPREAD), random))
                        .asDirectionIn(world),
                source.get(Emitter.GRAVITY).times(scale),
                0,
                life,
                scale * Math.max(0, source.get(Emitter.SIZE) + spread(source.get(Emitter.SIZE_SPREAD), random)),
                spread(Vec3.ofAxes(colors::get), random),
                spread(colors.get(3), random),
                spread(spin > 0 ? Math.PI : 0, random),
                spread(spin, random));
    }

    /** That of the particle which {@link #born} gives, for less work. */
    public static double lifeOf(Emitter source, long burst, int place) {
        return lifeFrom(source, randomFor(source, burst, place));
    }

    public boolean isAlive() {
        return age < life;
    }

    /** As after steps of {@link Trajectory#STEP}. */
    public Particle after(double seconds) {
        Trajectory trajectory = Trajectory.of(source.get(Emitter.DRAG));
        Vec3 place = position.plus(trajectory.travel(velocity, gravity, seconds));
        Vec3 speed = trajectory.velocity(velocity, gravity, seconds);
        return new Particle(source, place, speed, gravity, age + seconds, life, size, tint, fade, angle, spin);
    }

    public double sizeNow() {
        return size * overLife(1, source.get(Emitter.END_SIZE));
    }

    public double angleNow() {
        return angle + spin * age;
    }

    /** In linear light, with the glow. */
    public Vec3 light() {
        Vec3 first = source.get(Appearance.COLOR).color().encoded();
        Vec3 last = source.get(Emitter.END_COLOR).color().encoded();
        return Vec3.ofAxes(axis -> Srgb.decode(share(overLife(first.get(axis), last.get(axis)) + tint.get(axis))))
                .times(source.get(Appearance.GLOW));
    }

    public double opacity() {
        double fadeIn = source.get(Emitter.FADE_IN) * life;
        return overLife(
                        share(source.get(Appearance.COLOR).alpha() / 255.0 + fade),
                        source.get(Emitter.END_COLOR).alpha() / 255.0)
                * (age < fadeIn ? age / fadeIn : 1);
    }

    private double overLife(double first, double last) {
        return first + (last - first) * age / life;
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static SplittableRandom randomFor(Emitter source, long burst, int place) {
        return new SplittableRandom(new SplittableRandom(((long) source.get(Emitter.SEED) << 40) + burst).nextLong()
                + place);
    }

    private static double lifeFrom(Emitter source, SplittableRandom random) {
        return Math.max(SHORTEST_LIFE, source.get(Emitter.LIFE) + spread(source.get(Emitter.LIFE_SPREAD), random));
    }

    private static double spread(double most, SplittableRandom random) {
        return most * (2 * random.nextDouble() - 1);
    }

    private static Vec3 spread(Vec3 most, SplittableRandom random) {
        return Vec3.ofAxes(axis -> spread(most.get(axis), random));
    }
}
