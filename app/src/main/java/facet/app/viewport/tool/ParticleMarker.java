package facet.app.viewport.tool;

import facet.model.animation.billboard.Billboard;
import facet.model.animation.billboard.BillboardQuad;
import facet.model.animation.billboard.BillboardStyle;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Particles;
import facet.model.animation.particle.Sprite;
import facet.model.document.NodePose;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An emitter or a chosen sprite as the viewport marks it. Other sprites need no mark, since a click finds them where they show.
 *
 * @param position in world space
 * @param place in layout pixels, and likewise {@code outline}
 * @param outline the corners of a sprite; empty for an emitter
 */
public record ParticleMarker(int node, boolean chosen, Vec3 position, Vec3 place, List<Vec3> outline) {
    /** With more chosen sprites, their outlines would only hide them. */
    private static final int MOST = 200;

    public static List<ParticleMarker> allOf(ViewportSnapshot snapshot) {
        Set<Integer> chosen = snapshot.document().selection().chosen();
        return Particles.shownIn(snapshot.document()).stream()
                .filter(pose -> chosen.contains(pose.node().id())
                        || pose.node().component(Emitter.class).isPresent())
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

    /** The nodes of all emitters and sprites, each with its place in layout pixels. */
    static Stream<Map.Entry<Integer, Vec3>> placesIn(ViewportSnapshot snapshot) {
        return Particles.shownIn(snapshot.document()).stream()
                .map(pose -> Map.entry(pose.node().id(), snapshot.onScreen(middleOf(pose))));
    }

    public boolean isEmitter() {
        return outline.isEmpty();
    }

    private static Optional<ParticleMarker> of(ViewportSnapshot snapshot, NodePose pose, boolean chosen) {
        Vec3 position = middleOf(pose);
        List<Vec3> corners = billboardOf(pose)
                .map(billboard -> faceOf(snapshot, billboard).corners())
                .orElse(List.of());
        return snapshot.isInRange(position) && corners.stream().allMatch(snapshot::isInRange)
                ? Optional.of(new ParticleMarker(
                        pose.node().id(),
                        chosen,
                        position,
                        snapshot.onScreen(position),
                        corners.stream().map(snapshot::onScreen).toList()))
                : Optional.empty();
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
