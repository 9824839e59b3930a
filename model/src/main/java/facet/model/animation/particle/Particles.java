package facet.model.animation.particle;

import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.NodePose;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The emitters and sprites of a document. */
public final class Particles {

    private static final SceneCache.Slot<RecentCache<List<NodePose>, List<NodePose>>> SHOWN = SceneCache.recent(4);
    private static final SceneCache.Slot<RecentCache<List<SceneNode>, List<SceneNode>>> CARRIERS = SceneCache.recent(4);
    private static final SceneCache.Slot<RecentCache<List<NodePose>, Optional<Bounds>>> REACH = SceneCache.recent(2);

    private Particles() {}

    /** Whether a node has an emitter or a sprite. No other file format can hold those. */
    public static boolean isOn(SceneNode node) {
        return node.component(Emitter.class).isPresent()
                || node.component(Sprite.class).isPresent();
    }

    /** The nodes with an emitter or a sprite that are not hidden, in the order of the tree. */
    public static List<NodePose> shownIn(Document document) {
        return document.cached(SHOWN)
                .get(
                        NodePose.allOf(document),
                        poses -> poses.stream()
                                .filter(pose -> pose.visible() && isOn(pose.node()))
                                .toList());
    }

    /** Whether any of them changes with the time. */
    public static boolean any(Document document) {
        return emitters(document).findAny().isPresent();
    }

    /** When each has shown all that it does once, in seconds. */
    public static double end(Document document) {
        return any(document)
                ? emitters(Keyframes.at(document, 0))
                        .mapToDouble(BurstSchedule::end)
                        .reduce(0, Math::max)
                : 0;
    }

    /** What a view should frame of them, in world space. It does not depend on the time. */
    public static Optional<Bounds> reach(Document document) {
        return carriers(document).isEmpty()
                ? Optional.empty()
                : document.cached(REACH)
                        .get(
                                shownIn(Keyframes.at(document, 0)),
                                poses -> poses.stream()
                                        .flatMap(Particles::reachOf)
                                        .reduce(Bounds::union));
    }

    /** The mean of a transform's three scales, which sizes and gravity are multiplied by. */
    public static double scaleOf(Matrix4dc world) {
        Vector3d scales = world.getScale(new Vector3d());
        return (scales.x + scales.y + scales.z) / 3;
    }

    private static Stream<Bounds> reachOf(NodePose pose) {
        return Stream.concat(
                pose.node().component(Emitter.class).map(emitter -> emitter.reach(pose.world())).stream(),
                pose.node().component(Sprite.class).map(sprite -> sprite.reach(pose.world())).stream());
    }

    private static List<SceneNode> carriers(Document document) {
        return document.cached(CARRIERS)
                .get(
                        document.nodes(),
                        nodes -> document.allNodes().filter(Particles::isOn).toList());
    }

    private static Stream<Emitter> emitters(Document document) {
        return carriers(document).stream().flatMap(node -> node.component(Emitter.class).stream());
    }
}
