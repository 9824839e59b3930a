package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import org.joml.Matrix4dc;

/** Where the camera and the objects were in the frame before, which is what motion is measured from. */
public record Pose(Camera camera, PosedScene scene) {
    /** Takes the cells of an object to the world as it was. An object that is new stood still. */
    public Matrix4dc worldOf(Placement now) {
        return scene.placementOf(now.node()).orElse(now).world();
    }
}
