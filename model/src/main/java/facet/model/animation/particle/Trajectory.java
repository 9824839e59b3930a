package facet.model.animation.particle;

import facet.model.math.Vec3;

/**
 * Where a particle gets to in steps of {@link #STEP}, each of which adds gravity, takes off drag and then moves it. They
 * are summed up so that any age costs the same. {@code gpu_particle.vert} has
 * the same two formulas.
 *
 * @param decay speed falls by the factor e in the inverse of this many seconds
 * @param carry a step slows a particle before it moves it, which leaves this share of the way
 * @param lead in seconds: gravity likewise acts before the move
 */
public record Trajectory(double decay, double carry, double lead) {
    /** In seconds. */
    public static final double STEP = 1.0 / 120;

    public static Trajectory of(double drag) {
        double lost = drag * STEP;
        if (lost < 1e-7) {
            return new Trajectory(0, 1, STEP / 2);
        }
        double perStep = -Math.log1p(-lost);
        double carry = (1 - lost) * perStep / lost;
        return new Trajectory(perStep / STEP, carry, STEP * (1 - lost) * (1 - carry) / lost);
    }

    /** From the place of birth. */
    public Vec3 travel(Vec3 velocity, Vec3 gravity, double age) {
        double bend = bend(decay * age);
        return velocity.times(age * carry * (1 - decay * age * bend))
                .plus(gravity.times(age * (lead + carry * carry * age * bend)));
    }

    public Vec3 velocity(Vec3 atBirth, Vec3 gravity, double age) {
        return atBirth.times(Math.exp(-decay * age))
                .plus(gravity.times(age * carry * (1 - decay * age * bend(decay * age))));
    }

    /** (exp(-x) - 1 + x) / x², which must not divide nothing by nothing. */
    private static double bend(double x) {
        return x < 1e-4 ? 0.5 - x / 6 : (Math.expm1(-x) + x) / (x * x);
    }
}
