package facet.model.play.camera;

import facet.model.base.FacetException;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;

/** Turns an eye towards a point, smoothly and no faster than a limit. All is in the space of the rod. */
final class FollowAim {
    /** What the top of the picture is held to. */
    enum Up {
        BASE,
        ROD,
        WORLD
    }

    static final Param<Vec3> OFFSET = Param.of("offset", VectorType.POSITION, Vec3.ZERO)
            .help("The point that it looks at, in the target's own space");
    static final Param<Up> UP = Param.choice("up", Up.BASE)
            .help("What stays upright. With base, it banks as the vehicle that it rides does");
    static final Param<Double> RESPONSE =
            Param.number("response", 6, 0, 100).unit("/s").help("How quickly it turns after the target");
    static final Param<Double> MAX_SPEED = Param.number("maxSpeed", 240, 0, 3600)
            .unit("°/s")
            .label("Fastest turn")
            .help("It never turns faster");
    static final Schema SCHEMA = Schema.of("aim", "Aiming", OFFSET, UP, RESPONSE, MAX_SPEED);

    private static final double TINY = 1e-9;

    private final Quaterniond turn = new Quaterniond();
    private boolean started;
    private double alignment = 1;

    /** The next update snaps. */
    void reset() {
        started = false;
        turn.identity();
    }

    Quaterniondc turn() {
        return turn;
    }

    double alignment() {
        return alignment;
    }

    /** @throws FacetException if the eye is at the point, or first sees it straight above or below */
    void update(CameraRig rig, Vec3 toPoint, Vec3 up, double seconds) {
        if (toPoint.length() < TINY) {
            throw new FacetException("it stands at the point that it should look at");
        }
        Vec3 forward = toPoint.unit();
        Vec3 right = forward.cross(up);
        if (right.length() < 1e-6) {
            if (!started) {
                throw new FacetException("its target lies straight above or below it, so no way is up");
            }
            // The last right axis keeps the roll from jumping.
            Vec3 before = Vec3.of(turn.transform(new Vector3d(1, 0, 0)));
            right = before.minus(forward.times(before.dot(forward)));
            right = right.length() < 1e-6 ? forward.cross(Vec3.of(turn.transform(new Vector3d(0, 1, 0)))) : right;
        }
        Vec3 back = forward.times(-1);
        Quaterniond goal = new Matrix3d(
                        right.unit().toJoml(), back.cross(right.unit()).toJoml(), back.toJoml())
                .getNormalizedRotation(new Quaterniond());
        double error = Math.toDegrees(2 * Math.acos(Math.min(1, Math.abs(turn.dot(goal)))));
        double step = Math.min(error * (1 - Math.exp(-rig.get(RESPONSE) * seconds)), rig.get(MAX_SPEED) * seconds);
        turn.set(
                started && error > 1e-3
                        ? turn.slerp(goal, step / error, new Quaterniond()).normalize()
                        : goal);
        started = true;
        alignment = Vec3.of(turn.transform(new Vector3d(0, 0, -1))).dot(forward);
    }
}
