package facet.model.document;

import facet.model.base.RecentCache;
import facet.model.mesh.MorphTargets;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.SkeletonPose;
import facet.model.mesh.rig.SkinnedGeometry;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A node with all that it inherits.
 *
 * @param world takes its own space to world space
 * @param visible false if the node, an ancestor or one of their layers is hidden
 * @param locked true if the node or an ancestor is, and for a reference
 * @param material the name of the node's shader, or else of its nearest ancestor's; may be empty
 * @param skeletonPose the skeleton of the node, or else of its nearest ancestor with joints
 * @param weights likewise of its {@link Morphs}; mostly empty
 */
public record NodePose(
        SceneNode node,
        Matrix4dc world,
        boolean visible,
        boolean locked,
        String material,
        SkeletonPose skeletonPose,
        List<Double> weights) {
    private static final SceneCache.Slot<RecentCache<List<NodePose>, List<NodePose>>> RECENT_FIXTURES =
            SceneCache.recent(4);

    public Skeleton skeleton() {
        return skeletonPose.skeleton();
    }

    /** Parents before their children. */
    public static List<NodePose> allOf(Document document) {
        return WorldTransforms.posesOf(document);
    }

    /** Those of the lights and cameras that are not hidden. They are few, and asked for often. */
    public static List<NodePose> lightsAndCamerasOf(Document document) {
        return document.cached(RECENT_FIXTURES)
                .get(
                        allOf(document),
                        poses -> poses.stream()
                                .filter(pose -> pose.visible
                                        && (pose.node.light().isPresent()
                                                || pose.node.camera().isPresent()))
                                .toList());
    }

    /** @param document the one that it is a pose of */
    public Optional<VoxelPlacement> voxels(Document document) {
        return node.voxels()
                .map(voxels -> new VoxelPlacement(
                        node.id(),
                        voxels.model(),
                        document.model(voxels.model()),
                        world,
                        visible,
                        locked,
                        node.isReference(),
                        material));
    }

    public Optional<MeshPlacement> mesh() {
        return node.mesh()
                .map(mesh -> new MeshPlacement(
                        node.id(),
                        new SkinnedGeometry(
                                MorphTargets.mixed(mesh.geometry(), weights),
                                mesh.material().get(Material.SKINNED) ? skeletonPose : SkeletonPose.NONE),
                        mesh.material(),
                        world,
                        visible,
                        locked,
                        material));
    }
}
