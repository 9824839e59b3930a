package facet.model.play.camera;

import facet.model.play.input.InputState;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A camera's rig while it is played. Its places are in the space of the camera's parent, without that one's scale. */
interface RigMotion {
    /**
     * Obeys the keys for one step.
     *
     * @param parent takes its space to world space
     */
    void steer(CameraRig rig, InputState input, Matrix4dc parent, double seconds);

    /** Catches up with what moved in the step. */
    void settle(CameraRig rig, Optional<Matrix4d> target, Matrix4dc parent, double seconds);

    /** A drag, in pixels with y down. */
    void turn(CameraRig rig, double dx, double dy);

    /** Takes the eye's space to the parent's. */
    Matrix4d eye(CameraRig rig);
}
