package facet.model.play.rule.engine;

import facet.model.math.Vec3;

/**
 * What an event tells the rule that it fires.
 *
 * @param self the id of 'this', or 0; likewise {@code other}
 * @param point in world space
 * @param speed of a hit, in cells a second
 */
record RuleEvent(int self, int other, Vec3 point, double speed) {
    static final RuleEvent NONE = new RuleEvent(0, 0, Vec3.ZERO, 0);
}
