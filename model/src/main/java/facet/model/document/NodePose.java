package facet.model.document;

import facet.model.rig.Skeleton;
import facet.model.rig.Skinning;
import facet.model.surface.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A node with all that it inherits.
 *
 * @param world takes its own space to world space
 * @param visible false if the node, an ancestor or one of their layers is hidden
 * @param locked true if the node or an ancestor is, and for a reference
 * @param material the name of the node's shader, or else of its nearest ancestor's; may be empty
 * @param skeleton that of the node, or else of its nearest ancestor with joints
 */
public record NodePose(
        SceneNode node, Matrix4dc world, boolean visible, boolean locked, String material, Skeleton skeleton) {
    /** Parents before their children. */
    public static List<NodePose> allOf(Document document) {
        NodePose root = new NodePose(
                SceneNode.named(0, "root").withChildren(document.nodes()),
                new Matrix4d(),
                true,
                false,
                "",
                Skeleton.NONE);
        List<NodePose> found = new ArrayList<>();
        root.collectChildren(document, found);
        return found;
    }

    Optional<MeshPlacement> mesh() {
        return node.mesh()
                .map(mesh -> new MeshPlacement(
                        node.id(),
                        mesh.material().get(Material.SKINNED)
                                ? Skinning.atRest(mesh.geometry(), skeleton)
                                : mesh.geometry(),
                        mesh.material(),
                        world,
                        visible,
                        locked,
                        material));
    }

    private void collectChildren(Document document, List<NodePose> found) {
        for (SceneNode child : node.children()) {
            NodePose pose = new NodePose(
                    child,
                    world.mul(child.transform().toMatrix(), new Matrix4d()),
                    visible
                            && child.get(SceneNode.VISIBLE)
                            && document.layer(child.get(SceneNode.LAYER))
                                    .map(Layer::visible)
                                    .orElse(true),
                    locked || child.get(SceneNode.LOCKED) || child.isReference(),
                    child.get(SceneNode.SHADER).isEmpty() ? material : child.get(SceneNode.SHADER),
                    child.rig()
                            .map(Rig::skeleton)
                            .filter(own -> !own.joints().isEmpty())
                            .orElse(skeleton));
            found.add(pose);
            pose.collectChildren(document, found);
        }
    }
}
