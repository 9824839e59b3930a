package facet.model.play.camera;

import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.play.input.InputState;
import facet.model.play.input.Inputs;
import facet.model.play.physics.CharacterController;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A first-person camera: a body that walks or flies, and an eye that turns on it. */
public final class FirstPersonRig implements RigMotion {
    public static final Param<Double> EYE_HEIGHT = Param.of("eyeHeight", new NumberType(0.05, 1e4, 0.1), 1.6)
            .unit("cells")
            .help("From the feet up to the camera");
    static final Param<Double> LOOK_YAW =
            Param.number("lookYaw", 0, -180, 180).unit("°").help("Turns the eye away from the way that it walks");
    static final Param<Boolean> TURNS_BODY = Param.bool("turnsBody", true)
            .label("Walk as it looks")
            .help("A drag turns the body too. Otherwise only the turn keys do");
    static final Param<Double> PITCH_LIMIT =
            Param.number("pitchLimit", 85, 0, 90).unit("°").help("How far it can look up and down");
    static final Param<Double> DRAG_SPEED =
            Param.number("dragSpeed", 0.2, 0, 5).unit("°/px").help("How far a drag turns it");
    static final Param<Double> KEY_SPEED =
            Param.number("keySpeed", 100, 0, 720).unit("°/s").help("How fast the arrow keys turn it");
    static final Schema SCHEMA = Schema.of(
            "firstPerson", "First person", EYE_HEIGHT, LOOK_YAW, TURNS_BODY, PITCH_LIMIT, DRAG_SPEED, KEY_SPEED);

    /** A walker is this much taller than its eyes are high. */
    static final double CROWN = 1.1;

    /** The eye makes up a step of a stair at this rate, for each second. */
    private static final double STAIR_RATE = 18;

    private final Optional<CharacterController> character;
    private final double roll;
    private Vec3 place;
    private double bodyYaw;
    private double lookYaw;
    private double pitch;

    /** @param character empty if it flies */
    FirstPersonRig(Transform start, Optional<CharacterController> character) {
        this.character = character;
        place = start.position();
        bodyYaw = start.rotation().x();
        pitch = start.rotation().y();
        roll = start.rotation().z();
    }

    @Override
    public void steer(CameraRig rig, InputState input, Matrix4dc parent, double seconds) {
        double turn = rig.get(KEY_SPEED) * seconds;
        bodyYaw += turn * Locomotion.axis(input, Inputs.TURN_LEFT, Inputs.TURN_RIGHT);
        tilt(rig, turn * Locomotion.axis(input, Inputs.LOOK_UP, Inputs.LOOK_DOWN));
        Vec3 velocity = Locomotion.velocity(rig, input, bodyYaw);
        character.ifPresentOrElse(
                legs -> Locomotion.drive(legs, rig, input, velocity.asDirectionIn(parent)),
                () -> place = place.plus(velocity.times(seconds)));
    }

    @Override
    public void settle(CameraRig rig, Optional<Matrix4d> target, Matrix4dc parent, double seconds) {
        character.ifPresent(legs -> {
            Vec3 wanted = legs.feet()
                    .plus(new Vec3(0, rig.get(EYE_HEIGHT), 0))
                    .asPointIn(parent.invertAffine(new Matrix4d()));
            double lag = place.y() - wanted.y();
            boolean onStair = legs.isOnGround()
                    && Math.abs(lag) > 1e-3 * rig.get(EYE_HEIGHT)
                    && Math.abs(lag) < 2 * rig.get(Locomotion.STEP);
            place = onStair ? wanted.with(1, wanted.y() + lag * Math.exp(-STAIR_RATE * seconds)) : wanted;
        });
    }

    @Override
    public void turn(CameraRig rig, double dx, double dy) {
        if (rig.get(TURNS_BODY)) {
            bodyYaw += rig.get(DRAG_SPEED) * dx;
        } else {
            lookYaw += rig.get(DRAG_SPEED) * dx;
        }
        tilt(rig, rig.get(DRAG_SPEED) * dy);
    }

    @Override
    public Matrix4d eye(CameraRig rig) {
        return new Transform(place, new Vec3(bodyYaw + lookYaw + rig.get(LOOK_YAW), pitch, roll), Vec3.ONE).toMatrix();
    }

    private void tilt(CameraRig rig, double degrees) {
        pitch = Math.max(-rig.get(PITCH_LIMIT), Math.min(rig.get(PITCH_LIMIT), pitch + degrees));
    }
}
