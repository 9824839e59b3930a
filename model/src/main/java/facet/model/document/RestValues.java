package facet.model.document;

import facet.model.math.Vec3;
import facet.model.param.Param;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finishes an edit of a document that has named clips, by noting the rest value of whatever got its first key. So a pose
 * that is keyed in one clip does not show in the others.
 */
final class RestValues {
    private RestValues() {}

    @SuppressWarnings("ReferenceEquality") // An untouched node is the same object.
    static Document after(Document before, Document edited) {
        ClipList known = edited.timeline().stored().list();
        if (before.nodes() == edited.nodes() && before.timeline() == edited.timeline()) {
            return edited;
        }
        List<SceneNode> arrivals = edited.allNodes()
                .filter(node -> !ClipKeys.of(node).list().all().isEmpty()
                        && !ClipKeys.of(node).list().equals(known)
                        && !ClipKeys.of(node)
                                .list()
                                .equals(before.timeline().stored().list()))
                .toList();
        Document after = arrivals.isEmpty() ? edited : ClipEdits.adopting(edited, arrivals);
        Timeline timeline = after.timeline();
        if (!timeline.hasNamedClips() || !before.timeline().chosen().equals(timeline.chosen())) {
            return after;
        }
        Set<Integer> touched = after.allNodes()
                .filter(node -> before.node(node.id()).orElse(null) != node)
                .map(SceneNode::id)
                .collect(Collectors.toSet());
        Document result = after.changingNodes(touched, node -> noted(before, after, node));
        Map<String, String> rest = new HashMap<>(timeline.stored().rest());
        result = noted(rest, before, before.timeline().keys(), result, timeline.keys(), ParamSlot::in, timeline);
        result = result.withTimeline(timeline.withStored(timeline.stored().withRest(rest)));
        ClipList list = timeline.stored().list();
        return list.equals(before.timeline().stored().list()) ? result : ClipEdits.listing(result, list);
    }

    private static SceneNode noted(Document before, Document after, SceneNode node) {
        Timeline timeline = after.timeline();
        Optional<SceneNode> old = before.node(node.id());
        Map<String, String> rest = new HashMap<>(ClipKeys.of(node).rest());
        if (old.isEmpty()) {
            rest.keySet().retainAll(Keys.of(node).tracks().keySet());
        } else if (old.get().pivot().equals(node.pivot())
                && NodeTree.of(before).parentOf(node.id()) == NodeTree.of(after).parentOf(node.id())) {
            // A part is posed first and keyed then. With only one clip, though, a move is more likely part of building
            // it.
            for (Param<Vec3> part : timeline.clips().size() > 1 ? SceneNode.TRANSFORM : List.of(SceneNode.ROTATION)) {
                if (!old.get().get(part).equals(node.get(part))) {
                    rest.putIfAbsent(part.key(), old.get().values().text(part));
                }
            }
        }
        SceneNode result =
                noted(rest, old.orElse(node), Keys.of(old.orElse(node)), node, Keys.of(node), ParamSlot::in, timeline);
        return new ClipKeys(timeline.stored().list(), ClipKeys.of(node).others(), rest).on(result);
    }

    /** Fills in the rest values of new tracks. What has lost its track goes back to rest, if other clips show it so. */
    private static <T> T noted(
            Map<String, String> rest,
            T old,
            Keys oldKeys,
            T holder,
            Keys keys,
            ParamSlot.Finder<T> slots,
            Timeline timeline) {
        keys.tracks()
                .forEach((path, track) -> rest.computeIfAbsent(
                        path,
                        any -> slots.in(old, path)
                                .map(ParamSlot::text)
                                .orElse(track.keys().get(0).value())));
        T result = holder;
        for (String path : oldKeys.tracks().keySet()) {
            String value = keys.tracks().containsKey(path) ? null : rest.remove(path);
            result = value != null && timeline.clips().size() > 1 ? slots.with(result, path, value) : result;
        }
        return result;
    }
}
