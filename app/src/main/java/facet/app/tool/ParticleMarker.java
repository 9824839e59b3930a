package facet.app.tool;

import facet.model.card.Card;
import facet.model.card.CardFace;
import facet.model.card.CardStyle;
import facet.model.document.NodePose;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import facet.model.particle.Emitter;
import facet.model.particle.Particles;
import facet.model.particle.Sprite;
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

    public static List<ParticleMarker> allOf(Sight sight) {
        Set<Integer> chosen = sight.document().focus().chosen();
        return Particles.shownIn(sight.document()).stream()
                .filter(pose -> chosen.contains(pose.node().id())
                        || pose.node().component(Emitter.class).isPresent())
                .flatMap(pose -> of(sight, pose, chosen.contains(pose.node().id())).stream())
                .limit(MOST)
                .toList();
    }

    /** The sprite under the pointer that nothing solid hides; of several, the nearest, and then the last in the tree. */
    static Optional<ObjectPicker.Found> spriteAt(Sight sight, Pointer pointer) {
        Ray ray = sight.ray(pointer);
        Optional<ObjectPicker.Found> found = Optional.empty();
        double nearest = sight.hit(pointer)
                .map(hit -> hit.point().minus(ray.origin()).length())
                .orElse(Double.POSITIVE_INFINITY);
        for (NodePose pose : Particles.shownIn(sight.document())) {
            Optional<Card> card = cardOf(pose);
            Optional<Vec3> point = card.flatMap(each -> faceOf(sight, each).meet(ray));
            if (point.isPresent()) {
                double distance = card.orElseThrow().style().meeting() == CardStyle.Meeting.ON_TOP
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
    static Stream<Map.Entry<Integer, Vec3>> placesIn(Sight sight) {
        return Particles.shownIn(sight.document()).stream()
                .map(pose -> Map.entry(pose.node().id(), sight.onScreen(middleOf(pose))));
    }

    public boolean isEmitter() {
        return outline.isEmpty();
    }

    private static Optional<ParticleMarker> of(Sight sight, NodePose pose, boolean chosen) {
        Vec3 position = middleOf(pose);
        List<Vec3> corners =
                cardOf(pose).map(card -> faceOf(sight, card).corners()).orElse(List.of());
        return sight.isInRange(position) && corners.stream().allMatch(sight::isInRange)
                ? Optional.of(new ParticleMarker(
                        pose.node().id(),
                        chosen,
                        position,
                        sight.onScreen(position),
                        corners.stream().map(sight::onScreen).toList()))
                : Optional.empty();
    }

    private static Vec3 middleOf(NodePose pose) {
        return pose.node()
                .component(Sprite.class)
                .map(sprite -> sprite.center(pose.world()))
                .orElseGet(() -> Vec3.ZERO.asPointIn(pose.world()));
    }

    private static Optional<Card> cardOf(NodePose pose) {
        return pose.node().component(Sprite.class).map(sprite -> Card.of(sprite, pose.world()));
    }

    private static CardFace faceOf(Sight sight, Card card) {
        return CardFace.of(card, sight.camera());
    }
}
