package facet.model.logic;

import facet.model.geometry.Vec3;

/**
 * What an event tells the rule that it fires.
 *
 * @param self the id of 'this', or 0; likewise {@code other}
 * @param point in world space
 * @param speed of a hit, in cells a second
 */
record Occasion(int self, int other, Vec3 point, double speed) {
    static final Occasion NONE = new Occasion(0, 0, Vec3.ZERO, 0);
}
