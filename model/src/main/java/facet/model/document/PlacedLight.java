package facet.model.document;

import facet.model.math.Vec3;
import java.util.List;

/**
 * A light where its node puts it, in world space.
 *
 * @param direction the unit vector along which it shines
 */
public record PlacedLight(int node, Light light, Vec3 position, Vec3 direction) {
    /** Those that are not hidden, in the order of the tree. */
    public static List<PlacedLight> shownIn(Document document) {

        return NodePose.lightsAndCamerasOf(document).stream()
                .flatMap(pose -> pose.node().light().stream()
                        .map(light -> new PlacedLight(
                                pose.node().id(),
                                light,
                                Vec3.ZERO.asPointIn(pose.world()),
                                new Vec3(0, 0, -1).asDirectionIn(pose.world()).unit())))
                .toList();
    }
}
