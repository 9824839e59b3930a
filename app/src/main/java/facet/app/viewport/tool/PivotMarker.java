package facet.app.viewport.tool;

import facet.model.document.Document;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.PivotPoint;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The dot on an object's pivot.
 *
 * @param position in world space; the object's middle while it has no pivot
 * @param place in layout pixels, as is {@code parent}, the dot of the part that holds it
 */
public record PivotMarker(int node, Vec3 position, Vec3 place, Optional<Vec3> parent, boolean chosen, boolean isSet) {
    /** More would hide the picture. */
    private static final int MOST = 200;

    /** @param all whether those of every object show, and a place to take hold of on a chosen one that has none */
    public static List<PivotMarker> allOf(ViewportSnapshot snapshot, boolean all) {
        Document document = snapshot.document();
        NodeTree tree = NodeTree.of(document);
        Set<Integer> chosen = document.selection().chosen();
        Predicate<SceneNode> isSet = node -> node.component(PivotPoint.class).isPresent();
        return Stream.concat(
                        tree.inOrder(chosen).stream(), all ? tree.all().stream().filter(isSet) : Stream.empty())
                .filter(node -> (all || isSet.test(node))
                        && NodePose.allOf(document).get(tree.placeOf(node.id())).visible())
                .map(SceneNode::id)
                .distinct()
                .limit(MOST)
                .map(id -> {
                    SceneNode node = tree.node(id).orElseThrow();
                    Vec3 position = isSet.test(node)
                            ? Extents.originOf(document, node)
                            : Extents.ownOrTight(document, node).center();
                    return new PivotMarker(
                            id,
                            position,
                            snapshot.onScreen(position),
                            tree.node(tree.parentOf(id))
                                    .filter(parent -> all && isSet.test(parent) && isSet.test(node))
                                    .map(parent -> Extents.originOf(document, parent))
                                    .filter(snapshot::isInRange)
                                    .map(snapshot::onScreen),
                            chosen.contains(id),
                            isSet.test(node));
                })
                .filter(marker -> snapshot.isInRange(marker.position))
                .toList();
    }
}
