package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.document.Placed;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Matrix4dc;

/**
 * Where the camera and the objects were in the frame before, which is what motion is measured from.
 *
 * @param worlds each object's transform, by its node
 */
public record Pose(Camera camera, Map<Integer, Matrix4dc> worlds) {
    public static Pose of(Camera camera, PosedScene scene) {
        return new Pose(
                camera, scene.all().collect(Collectors.toMap(Placed::node, Placed::world, (voxels, mesh) -> mesh)));
    }

    /** Takes the cells of an object to the world as it was. An object that is new stood still. */
    public Matrix4dc worldOf(Placement now) {
        return worldOf((Placed) now);
    }

    /** The same for a mesh. */
    public Matrix4dc worldOf(Placed now) {
        return worlds.getOrDefault(now.node(), now.world());
    }
}
