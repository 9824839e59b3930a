package facet.model.play.camera;

import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.play.input.InputState;
import facet.model.play.input.Inputs;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A camera on a rod that swings about a base: an orbit, or one that follows. */
final class OrbitRig implements RigMotion {
    /** The keys pan as a drag of this many pixels a second does. */
    private static final double KEY_PAN = 72;

    private final FollowAim aim = new FollowAim();
    private Vec3 base;
    private double baseYaw;
    private double yaw;
    private double pitch;
    private final double roll;
    private double distance;
    private double shortSide = 600;

    /** What it last chased and aimed at. A change of either starts with a snap. */
    private List<Object> chased = List.of();

    private List<Object> aimed = List.of();

    OrbitRig(Transform start, double distance) {
        this.distance = distance;
        yaw = start.rotation().x();
        pitch = start.rotation().y();
        roll = start.rotation().z();
        base = new Vec3(0, 0, -distance)
                .asPointIn(new Transform(start.position(), start.rotation(), Vec3.ONE).toMatrix());
    }

    double distance() {
        return distance;
    }

    /** The way that it faces, on the level. */
    double heading() {
        return baseYaw + yaw;
    }

    /** In pixels. */
    void setShortSide(double pixels) {
        shortSide = pixels;
    }

    @Override
    public void steer(CameraRig rig, InputState input, Matrix4dc parent, double seconds) {
        OrbitSettings settings = rig.orbit();
        double across = Locomotion.axis(input, Inputs.TURN_RIGHT, Inputs.TURN_LEFT) * seconds;
        double up = Locomotion.axis(input, Inputs.LOOK_UP, Inputs.LOOK_DOWN) * seconds;
        if (input.isHeld(Inputs.RUN) && !rig.get(CameraRig.STEERS) && rig.get(CameraRig.MODE) == CameraRig.Mode.ORBIT) {
            pan(rig, -KEY_PAN * across, KEY_PAN * up);
        } else {
            swing(rig, rig.get(settings.keySpeed) * across, rig.get(settings.keySpeed) * up);
        }
        moveTo(
                rig,
                distance
                        + rig.get(settings.keyZoom)
                                * seconds
                                * Locomotion.axis(input, Inputs.ZOOM_OUT, Inputs.ZOOM_IN));
    }

    @Override
    public void settle(CameraRig rig, Optional<Matrix4d> target, Matrix4dc parent, double seconds) {
        Optional<Matrix4d> seen =
                target.map(world -> parent.invertAffine(new Matrix4d()).mul(world));
        List<Object> chasing = List.of(rig.get(CameraRig.TARGET), rig.get(CameraRig.CHASE), seen.isPresent());
        if (seen.isPresent() && rig.get(CameraRig.CHASE) != CameraRig.Chase.OFF) {
            double share = rig.get(CameraRig.CHASE) == CameraRig.Chase.LOCK || !chasing.equals(chased)
                    ? 1
                    : 1 - Math.pow(1 - rig.get(CameraRig.SMOOTH), 60 * seconds);
            Vec3 goal = Vec3.ZERO
                    .asPointIn(target.get())
                    .plus(rig.get(CameraRig.OFFSET))
                    .asPointIn(parent.invertAffine(new Matrix4d()));
            // It arrives at last, so that a picture at rest stops changing.
            base = goal.minus(base).length() < 1e-5 * distance
                    ? goal
                    : base.plus(goal.minus(base).times(share));
            if (rig.get(CameraRig.INHERIT_YAW)) {
                baseYaw += share
                        * Math.IEEEremainder(
                                Transform.nearest(seen.get()).rotation().x() + rig.get(CameraRig.YAW_OFFSET) - baseYaw,
                                360);
            }
        }
        chased = chasing;
        List<Object> aiming = List.of(rig.get(CameraRig.TARGET), rig.get(FollowAim.OFFSET), rig.get(CameraRig.MODE));
        if (!aiming.equals(aimed)) {
            aimed = aiming;
            aim.reset();
        }
        if (seen.isPresent() && rig.get(CameraRig.MODE) == CameraRig.Mode.FOLLOW) {
            Matrix4d toRod = rod().invertAffine();
            Vec3 up = new Vec3(0, 1, 0);
            aim.update(
                    rig,
                    rig.get(FollowAim.OFFSET)
                            .asPointIn(seen.get())
                            .asPointIn(toRod)
                            .minus(new Vec3(0, 0, distance)),
                    switch (rig.get(FollowAim.UP)) {
                        case ROD -> up;
                        case BASE -> up.asDirectionIn(toRod);
                        case WORLD ->
                            up.asDirectionIn(parent.invertAffine(new Matrix4d()))
                                    .asDirectionIn(toRod);
                    },
                    seconds);
        }
    }

    @Override
    public void turn(CameraRig rig, double dx, double dy) {
        swing(rig, rig.get(rig.orbit().dragSpeed) * dx, rig.get(rig.orbit().dragSpeed) * dy);
    }

    /** In pixels. Only an orbit pans. */
    void pan(CameraRig rig, double dx, double dy) {
        if (rig.get(CameraRig.MODE) == CameraRig.Mode.ORBIT) {
            base = base.plus(new Vec3(-dx, dy, 0)
                    .asDirectionIn(eye(rig))
                    .times(distance * rig.get(OrbitSettings.ORBIT.panSpeed) / shortSide));
        }
    }

    /** @param notches positive to move out */
    void wheel(CameraRig rig, double notches) {
        moveTo(rig, distance + notches * rig.get(rig.orbit().wheelZoom));
    }

    /** @param pixels by which two fingers moved apart */
    void pinch(CameraRig rig, double pixels) {
        moveTo(rig, distance - pixels * distance * rig.get(rig.orbit().pinchZoom) / shortSide);
    }

    void dragZoom(CameraRig rig, double dy) {
        moveTo(rig, distance * Math.exp(dy * rig.get(RigDrags.ZOOM_SPEED) / 4));
    }

    /** The cosine of the angle between the view and the target, while it follows one. */
    double alignment() {
        return aim.alignment();
    }

    @Override
    public Matrix4d eye(CameraRig rig) {
        return rod().translate(0, 0, distance)
                .rotate(aim.turn())
                .mul(new Transform(Vec3.ZERO, rig.get(rig.orbit().look), Vec3.ONE).toMatrix());
    }

    private Matrix4d rod() {
        return new Transform(base, new Vec3(heading(), pitch, roll), Vec3.ONE).toMatrix();
    }

    private void swing(CameraRig rig, double yawDegrees, double pitchDegrees) {
        yaw += yawDegrees;
        pitch = Math.max(rig.get(rig.orbit().minPitch), Math.min(rig.get(rig.orbit().maxPitch), pitch + pitchDegrees));
    }

    private void moveTo(CameraRig rig, double wanted) {
        distance = Math.max(rig.get(rig.orbit().minDistance), Math.min(rig.get(rig.orbit().maxDistance), wanted));
    }
}
