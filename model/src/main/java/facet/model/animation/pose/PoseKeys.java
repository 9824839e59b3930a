package facet.model.animation.pose;

import facet.model.document.ClipEdits;
import facet.model.document.ClipKeys;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Keys the poses of a character's parts, at the document's time and in its chosen clip. */
public final class PoseKeys {
    private PoseKeys() {}

    /** Every part of the characters that some nodes belong to, parents first. */
    public static List<SceneNode> partsAround(Document document, Set<Integer> nodes) {
        NodeTree tree = NodeTree.of(document);
        return tree
                .inOrder(tree.withDescendants(
                        nodes.stream().map(id -> tree.pathTo(id).get(0).id()).collect(Collectors.toSet())))
                .stream()
                .filter(node -> !document.isLocked(node.id()))
                .toList();
    }

    /** Keys the rotation of each part, and its position and scale where those have keys or are not at rest. */
    public static Document keyed(Document document, List<SceneNode> parts) {
        return document.changingNodes(idsOf(parts), node -> {
            // The top of a character is left to the game, which places and turns it.
            boolean isTop = NodeTree.of(document).parentOf(node.id()) == NodeTree.TOP
                    && !node.children().isEmpty();
            SceneNode result = node;
            for (Param<Vec3> param : SceneNode.TRANSFORM) {
                String rest = ClipKeys.of(node)
                        .rest()
                        .getOrDefault(param.key(), node.values().text(param));
                if (Keys.of(node).has(param)
                        || !rest.equals(node.values().text(param))
                        || (param.equals(SceneNode.ROTATION) && !isTop)) {
                    result = withKey(result, param, node.get(param), rest, document.time());
                }
            }
            return result;
        });
    }

    /**
     * Gives parts the pose that they have in another state of the document.
     *
     * @param mirrored whether each takes that of its counterpart
     */
    public static Document copied(Document document, List<SceneNode> parts, Document from, boolean mirrored) {
        Document resting = ClipEdits.atRest(document);
        Counterparts counterparts = new Counterparts(resting);
        return document.changingNodes(idsOf(parts), node -> {
            Optional<PoseMirror> mirror = Optional.of(node)
                    .filter(any -> mirrored)
                    .map(any -> new PoseMirror(resting, counterparts, node.id()));
            SceneNode source =
                    from.node(mirror.map(PoseMirror::source).orElse(node).id()).orElseThrow();
            SceneNode result = node;
            for (Param<Vec3> param : SceneNode.TRANSFORM) {
                Vec3 value =
                        mirror.map(own -> own.valueOf(param, source.get(param))).orElse(source.get(param));
                if (Keys.of(node).has(param) || value.minus(node.get(param)).length() > 1e-5) {
                    result = withKey(result, param, value, node.values().text(param), document.time());
                }
            }
            return result;
        });
    }

    /** Makes the present pose of some parts the one that they have wherever a clip does not move them. */
    public static Document asRest(Document document, List<SceneNode> parts) {
        return document.changingNodes(idsOf(parts), node -> {
            Map<String, String> rest = new HashMap<>(ClipKeys.of(node).rest());
            SceneNode.TRANSFORM.forEach(param -> rest.computeIfPresent(
                    param.key(), (path, old) -> node.values().text(param)));
            return ClipKeys.of(node).withRest(rest).on(node);
        });
    }

    /** @param before what a first key after time 0 starts from, since one key alone would hold throughout */
    static SceneNode withKey(SceneNode node, Param<Vec3> param, Vec3 value, String before, double seconds) {
        Track track = Keys.of(node).tracks().getOrDefault(param.key(), Track.of(new Key(0, before, Ease.LINEAR)));
        return Keys.of(node)
                .with(param.key(), track.withValue(seconds, param.type().format(value)))
                .on(node.with(param, value));
    }

    private static Set<Integer> idsOf(List<SceneNode> parts) {
        return parts.stream().map(SceneNode::id).collect(Collectors.toSet());
    }
}
