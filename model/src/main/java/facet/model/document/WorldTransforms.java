package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.RecentCache;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.SkeletonPose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.joml.Matrix4d;

/** Works out documents' poses. What an edit did not touch keeps the very pose that it had in the document before. */
final class WorldTransforms {
    private static final NodePose ROOT = new NodePose(
            SceneNode.named(NodeTree.TOP, "root"),
            new Matrix4d(),
            true,
            false,
            "",
            SkeletonPose.atRest(Skeleton.NONE),
            List.of());
    private static final SceneCache.Slot<RecentCache<List<SceneNode>, RecentCache<List<Layer>, List<NodePose>>>>
            RECENT = SceneCache.recent(4);
    private static final SceneCache.Slot<AtomicReference<WorldTransforms>> LAST =
            new SceneCache.Slot<>(() -> new AtomicReference<>(new WorldTransforms(Set.of(), List.of())));

    private final Set<Integer> hiddenLayers;
    private final List<NodePose> poses;
    private final List<NodePose> parents = new ArrayList<>();

    private WorldTransforms(Set<Integer> hiddenLayers, List<NodePose> poses) {
        this.hiddenLayers = hiddenLayers;
        this.poses = poses;
    }

    static List<NodePose> posesOf(Document document) {
        return document.cached(RECENT)
                .get(document.nodes(), nodes -> new RecentCache<>(1))
                .get(document.layers(), layers -> {
                    WorldTransforms next = new WorldTransforms(
                            layers.stream()
                                    .filter(layer -> !layer.visible())
                                    .map(Layer::id)
                                    .collect(Collectors.toSet()),
                            new ArrayList<>());
                    WorldTransforms before =
                            requireNonNull(document.cached(LAST).get());
                    next.collect(
                            ROOT,
                            document.nodes(),
                            before.hiddenLayers.equals(next.hiddenLayers)
                                    ? before
                                    : new WorldTransforms(Set.of(), List.of()));
                    document.cached(LAST).set(next);
                    return Collections.unmodifiableList(next.poses);
                });
    }

    private void collect(NodePose parent, List<SceneNode> children, WorldTransforms before) {
        for (SceneNode child : children) {
            NodePose pose =
                    before.holds(poses.size(), child, parent) ? before.poses.get(poses.size()) : poseOf(child, parent);
            poses.add(pose);
            parents.add(parent);
            if (!child.children().isEmpty()) {
                collect(pose, child.children(), before);
            }
        }
    }

    /** Whether the pose at a place is of this node, under a parent that handed down the same. */
    @SuppressWarnings("ReferenceEquality") // An untouched node is the same object.
    private boolean holds(int place, SceneNode node, NodePose parent) {
        if (place >= poses.size() || poses.get(place).node() != node) {
            return false;
        }
        NodePose then = parents.get(place);
        return then == parent
                || (then.world().equals(parent.world())
                        && then.visible() == parent.visible()
                        && then.locked() == parent.locked()
                        && then.material().equals(parent.material())
                        && then.skeletonPose().equals(parent.skeletonPose())
                        && then.weights().equals(parent.weights()));
    }

    private NodePose poseOf(SceneNode node, NodePose parent) {
        return new NodePose(
                node,
                node.transform().toMatrix().mulLocal(parent.world()),
                parent.visible() && node.get(SceneNode.VISIBLE) && !hiddenLayers.contains(node.get(SceneNode.LAYER)),
                parent.locked() || node.get(SceneNode.LOCKED) || node.isReference(),
                node.get(SceneNode.SHADER).isEmpty() ? parent.material() : node.get(SceneNode.SHADER),
                node.rig()
                        .filter(Rig::hasJoints)
                        .map(rig -> rig.pose().orElseGet(() -> SkeletonPose.atRest(rig.skeleton())))
                        .orElse(parent.skeletonPose()),
                node.component(Morphs.class).map(Morphs::weights).orElse(parent.weights()));
    }
}
