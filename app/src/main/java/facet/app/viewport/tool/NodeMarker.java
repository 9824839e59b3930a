package facet.app.viewport.tool;

import facet.model.animation.billboard.Billboard;
import facet.model.animation.billboard.BillboardQuad;
import facet.model.animation.billboard.BillboardStyle;
import facet.model.animation.particle.Particles;
import facet.model.animation.particle.Sprite;
import facet.model.base.Lists;
import facet.model.base.RecentCache;
import facet.model.document.Component;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.NodePose;
import facet.model.document.SceneCache;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The viewport's mark of an object whose component is {@link ComponentType.Trait#MARKED}, or of a chosen sprite. Other
 * sprites need no mark, since a click finds them where they show.
 *
 * @param position in world space
 * @param place in layout pixels, and likewise {@code outline}
 * @param icon empty for a sprite
 * @param outline lines round what a chosen one covers
 */
public record NodeMarker(int node, boolean chosen, Vec3 position, Vec3 place, String icon, List<List<Vec3>> outline) {
    private static final SceneCache.Slot<RecentCache<List<NodePose>, List<NodePose>>> CANDIDATES = SceneCache.recent(1);

    /** With more chosen sprites, their outlines would only hide them. */
    private static final int MOST = 200;

    public static List<NodeMarker> allOf(ViewportSnapshot snapshot) {
        Set<Integer> chosen = snapshot.document().selection().chosen();
        return candidatesIn(snapshot.document()).stream()
                .filter(pose -> chosen.contains(pose.node().id()) || pose.node().has(ComponentType.Trait.MARKED))
                .flatMap(pose -> of(snapshot, pose, chosen.contains(pose.node().id())).stream())
                .limit(MOST)
                .toList();
    }

    /** The sprite under the pointer that nothing solid hides; of several, the nearest, and then the last in the tree. */
    static Optional<ObjectPicker.Found> spriteAt(ViewportSnapshot snapshot, Pointer pointer) {
        Ray ray = snapshot.ray(pointer);
        Optional<ObjectPicker.Found> found = Optional.empty();
        double nearest = snapshot.hit(pointer)
                .map(hit -> hit.point().minus(ray.origin()).length())
                .orElse(Double.POSITIVE_INFINITY);
        for (NodePose pose : Particles.shownIn(snapshot.document())) {
            Optional<Billboard> billboard = billboardOf(pose);
            Optional<Vec3> point =
                    billboard.flatMap(each -> faceOf(snapshot, each).meet(ray));
            if (point.isPresent()) {
                double distance = billboard.orElseThrow().style().depthMode() == BillboardStyle.DepthMode.ON_TOP
                        ? 0
                        : point.get().minus(ray.origin()).length();
                if (distance <= nearest * (1 + 1e-9)) {
                    nearest = distance;
                    found = Optional.of(new ObjectPicker.Found(pose.node().id(), point.get(), false));
                }
            }
        }
        return found;
    }

    /** The nodes of all that can be marked, each with its place in layout pixels. */
    static Stream<Map.Entry<Integer, Vec3>> placesIn(ViewportSnapshot snapshot) {
        return candidatesIn(snapshot.document()).stream()
                .map(pose -> Map.entry(pose.node().id(), snapshot.onScreen(middleOf(pose))));
    }

    private static List<NodePose> candidatesIn(Document document) {
        return document.cached(CANDIDATES)
                .get(
                        NodePose.allOf(document),
                        poses -> poses.stream()
                                .filter(pose -> pose.visible()
                                        && (pose.node().has(ComponentType.Trait.MARKED) || Particles.isOn(pose.node())))
                                .toList());
    }

    private static Optional<NodeMarker> of(ViewportSnapshot snapshot, NodePose pose, boolean chosen) {
        Vec3 position = middleOf(pose);
        Optional<Component> marked = pose.node().components().stream()
                .filter(each -> each.type().is(ComponentType.Trait.MARKED))
                .findFirst();
        Stream<List<Vec3>> lines = Stream.concat(
                billboardOf(pose)
                        .map(billboard -> faceOf(snapshot, billboard).corners())
                        .map(corners -> Lists.append(corners, corners.get(0)))
                        .stream(),
                marked.flatMap(Component::bounds).stream().flatMap(box -> edgesOf(box, pose)));
        return Optional.of(position)
                .filter(snapshot::isInRange)
                .map(any -> new NodeMarker(
                        pose.node().id(),
                        chosen,
                        position,
                        snapshot.onScreen(position),
                        marked.map(Component::icon).orElse(""),
                        lines.filter(line -> chosen && line.stream().allMatch(snapshot::isInRange))
                                .map(line ->
                                        line.stream().map(snapshot::onScreen).toList())
                                .toList()));
    }

    /** In world space. */
    private static Stream<List<Vec3>> edgesOf(Bounds box, NodePose pose) {
        return box.edges()
                .map(ends ->
                        ends.stream().map(end -> end.asPointIn(pose.world())).toList());
    }

    private static Vec3 middleOf(NodePose pose) {
        return pose.node()
                .component(Sprite.class)
                .map(sprite -> sprite.center(pose.world()))
                .orElseGet(() -> Vec3.ZERO.asPointIn(pose.world()));
    }

    private static Optional<Billboard> billboardOf(NodePose pose) {
        return pose.node().component(Sprite.class).map(sprite -> Billboard.of(sprite, pose.world()));
    }

    private static BillboardQuad faceOf(ViewportSnapshot snapshot, Billboard billboard) {
        return BillboardQuad.of(billboard, snapshot.camera());
    }
}
