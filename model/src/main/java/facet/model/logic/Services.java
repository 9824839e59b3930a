package facet.model.logic;

import facet.model.camera.Viewpoint;
import facet.model.eye.Eye;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import facet.model.input.InputState;
import facet.model.overlay.Overlay;
import facet.model.physics.PhysicsWorld;
import facet.model.report.Diagnostics;
import facet.model.sound.Speaker;
import org.joml.Matrix4d;

/** All that rules can touch, beside the played document. */
public record Services(
        PhysicsWorld physics,
        InputState input,
        Overlay overlay,
        Speaker speaker,
        Eye eye,
        Diagnostics diagnostics,
        Progress progress) {
    /** Takes a node's space to world space as it is now. The camera's is where the eye is. */
    Matrix4d worldOf(int node) {
        if (node != eye.node()) {
            return physics.worldOf(node);
        }
        Viewpoint view = eye.viewpoint();
        return new Transform(view.eye(), view.angles(), Vec3.ONE).toMatrix();
    }
}
