package facet.model.play.camera;

import facet.model.math.Axis;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.play.input.InputState;
import facet.model.play.input.Inputs;
import facet.model.play.physics.CharacterController;

/** How the move keys carry a first-person camera, or the target that a rig walks. */
public final class Locomotion {
    public static final Param<Boolean> FLIES =
            Param.bool("flies", false).help("No gravity and no walls; the up and down keys change the height");
    public static final Param<Double> SPEED = speed("speed", 10).help("While a move key is held");
    static final Param<Double> RUN =
            Param.number("run", 2, 1, 20).unit("×").help("How much faster it is with the run key");
    public static final Param<Double> STEP = Param.of("step", new NumberType(0, 1e4, 0.1), 1.05)
            .unit("cells")
            .label("Step height")
            .help("The highest ledge that it walks up");
    public static final Param<Double> RADIUS = Param.of("radius", new NumberType(0.01, 1e4, 0.05), 0.4)
            .unit("cells")
            .help("How near it gets to a wall");
    public static final Param<Double> JUMP =
            speed("jump", 8).label("Jump speed").help("Upwards, when the jump key is pressed; 0 for no jumping");
    public static final Param<Double> GRAVITY = Param.of("gravity", new NumberType(0, 1e6, 1), 22.0)
            .unit("cells/s²")
            .help("Its own, since a walk feels slow under that of the world");
    static final Schema SCHEMA = Schema.of("walk", "Walking", FLIES, SPEED, RUN, STEP, RADIUS, JUMP, GRAVITY)
            .using(values -> !values.get(FLIES), STEP, RADIUS, JUMP, GRAVITY);

    private Locomotion() {}

    /** What the keys ask for, in cells a second. Two keys together are no faster than one. */
    static Vec3 velocity(CameraRig rig, InputState input, double yawDegrees) {
        Vec3 wish = new Vec3(
                axis(input, Inputs.RIGHT, Inputs.LEFT),
                rig.get(FLIES) ? axis(input, Inputs.UP, Inputs.DOWN) : 0,
                axis(input, Inputs.BACK, Inputs.FORWARD));
        return wish.length() == 0
                ? wish
                : wish.unit()
                        .asDirectionIn(Transform.turning(Axis.Y, yawDegrees).toMatrix())
                        .times(rig.get(SPEED) * (input.isHeld(Inputs.RUN) ? rig.get(RUN) : 1));
    }

    /** 1, -1 or 0. */
    static double axis(InputState input, String positive, String negative) {
        return (input.isHeld(positive) ? 1 : 0) - (input.isHeld(negative) ? 1 : 0);
    }

    /** @param lift from the feet up to the node's origin */
    static CharacterController.Dimensions build(CameraRig rig, double height, double lift) {
        return new CharacterController.Dimensions(
                height,
                Math.min(rig.get(RADIUS), height / 2),
                Math.min(rig.get(STEP), 0.9 * height),
                rig.get(GRAVITY),
                lift);
    }

    /** Walks on for one step. */
    static void drive(CharacterController character, CameraRig rig, InputState input, Vec3 velocity) {
        character.walk(velocity);
        if (input.pressed().contains(Inputs.JUMP) && rig.get(JUMP) > 0) {
            character.jump(rig.get(JUMP));
        }
    }

    private static Param<Double> speed(String key, double start) {
        return Param.of(key, new NumberType(0, 1e6, 0.5), start).unit("cells/s");
    }
}
