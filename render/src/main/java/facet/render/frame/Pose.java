package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.document.MeshPlacement;
import facet.model.document.Placed;
import facet.model.document.PosedScene;
import facet.model.rig.Posture;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Matrix4dc;

/**
 * Where the camera and the objects were in the frame before, which is what motion is measured from.
 *
 * @param worlds each object's transform, by its node
 * @param postures those of the meshes that joints bend
 */
public record Pose(Camera camera, Map<Integer, Matrix4dc> worlds, Map<Integer, Posture> postures) {

    public static Pose of(Camera camera, PosedScene scene) {
        return new Pose(
                camera,
                scene.all().collect(Collectors.toMap(Placed::node, Placed::world, (voxels, mesh) -> mesh)),
                scene.meshes().stream()
                        .filter(mesh -> mesh.bend().bends())
                        .collect(Collectors.toMap(
                                MeshPlacement::node, mesh -> mesh.bend().posture(), (first, second) -> first)));
    }

    /** Whether an object has moved or bent since. */
    public boolean differsFor(Placed now) {
        return !worldOf(now).equals(now.world())
                || (now instanceof MeshPlacement mesh
                        && !postureOf(mesh).equals(mesh.bend().posture()));
    }

    /** How a mesh was bent. One that is new, or no longer bent, kept its shape. */
    public Posture postureOf(MeshPlacement now) {
        return now.bend().bends() ? postures.getOrDefault(now.node(), now.bend().posture()) : Posture.NONE;
    }

    /** The same for a mesh. */
    public Matrix4dc worldOf(Placed now) {
        return worlds.getOrDefault(now.node(), now.world());
    }
}
