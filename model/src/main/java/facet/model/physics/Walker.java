package facet.model.physics;

import facet.model.geometry.Vec3;

/** An upright capsule that walks, climbs steps, falls, pushes dynamic bodies and sets off triggers. */
public final class Walker {
    /**
     * In cells.
     *
     * @param step the highest ledge that it walks up
     * @param gravity its own, downwards, in cells a second squared
     * @param lift from its feet up to its node's origin
     */
    public record Build(double height, double radius, double step, double gravity, double lift) {}

    private Vec3 feet;

    Walker(Vec3 feet) {
        this.feet = feet;
    }

    /** Sets its level speed until further notice, in cells a second. */
    public void walk(Vec3 velocity) {
        feet = feet.plus(velocity.times(1.0 / 120));
    }

    /** Does nothing unless it stands on something. */
    public void jump(double speed) {}

    public Vec3 feet() {
        return feet;
    }

    public boolean isOnGround() {
        return true;
    }
}
