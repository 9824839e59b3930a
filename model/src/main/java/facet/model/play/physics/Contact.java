package facet.model.play.physics;

import facet.model.math.Vec3;

/**
 * Two objects that touch, in world space.
 *
 * @param first the id of a node, and likewise {@code second}
 * @param normal from the second towards the first
 * @param speed how fast they came together along the normal, in cells a second
 * @param trigger whether either is a trigger
 */
public record Contact(
        Phase phase, int first, int second, Vec3 point, Vec3 normal, double depth, double speed, boolean trigger) {
    /** Where in a touch a step lies. */
    public enum Phase {
        BEGIN,
        STAY,
        END
    }
}
