package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.mesh.rig.SkeletonPose;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Matrix4dc;

/**
 * Where the camera and the objects were in the frame before, which is what motion is measured from.
 *
 * @param worlds each object's transform, by its node
 * @param poses those of the meshes that joints bend
 */
public record PreviousFrame(Camera camera, Map<Integer, Matrix4dc> worlds, Map<Integer, SkeletonPose> poses) {

    public static PreviousFrame of(Camera camera, PosedScene scene) {
        return new PreviousFrame(
                camera,
                scene.all().collect(Collectors.toMap(Placement::node, Placement::world, (voxels, mesh) -> mesh)),
                scene.meshes().stream()
                        .filter(mesh -> mesh.skinned().bends())
                        .collect(Collectors.toMap(
                                MeshPlacement::node, mesh -> mesh.skinned().pose(), (first, second) -> first)));
    }

    /** Whether an object has moved or bent since. */
    public boolean differsFor(Placement now) {
        return !worldOf(now).equals(now.world())
                || (now instanceof MeshPlacement mesh
                        && !poseOf(mesh).equals(mesh.skinned().pose()));
    }

    /** How a mesh was bent. One that is new, or no longer bent, kept its shape. */
    public SkeletonPose poseOf(MeshPlacement now) {
        return now.skinned().bends()
                ? poses.getOrDefault(now.node(), now.skinned().pose())
                : SkeletonPose.NONE;
    }

    /** The same for a mesh. */
    public Matrix4dc worldOf(Placement now) {
        return worlds.getOrDefault(now.node(), now.world());
    }
}
