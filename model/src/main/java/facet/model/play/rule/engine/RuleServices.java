package facet.model.play.rule.engine;

import facet.model.base.report.Diagnostics;
import facet.model.camera.Viewpoint;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.play.camera.PlayCamera;
import facet.model.play.hud.Overlay;
import facet.model.play.input.InputState;
import facet.model.play.physics.PhysicsWorld;
import facet.model.play.sound.Speaker;
import org.joml.Matrix4d;

/** All that rules can touch, beside the played document. */
public record RuleServices(
        PhysicsWorld physics,
        InputState input,
        Overlay overlay,
        Speaker speaker,
        PlayCamera playCamera,
        Diagnostics diagnostics,
        SavedProgress progress) {
    /** Takes a node's space to world space as it is now. The camera's is where the eye is. */
    Matrix4d worldOf(int node) {
        if (node != playCamera.node()) {
            return physics.worldOf(node);
        }
        Viewpoint view = playCamera.viewpoint();
        return new Transform(view.eye(), view.angles(), Vec3.ONE).toMatrix();
    }
}
