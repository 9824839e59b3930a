package facet.model.document;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places where models name the document's own clips. */
public final class ClipUses {
    private static final String PLAYS = Playback.FIELD + "." + Playback.PLAYS;

    private ClipUses() {}

    /** Lets the playback, states and patterns of each model that a clip moves follow it to its new name. */
    public static Document renamed(Document document, String old, String name) {
        return document.changingNodes(
                document.allNodes()
                        .filter(node -> Playback.isHead(node)
                                && node.subtree().flatMap(ClipKeys::moving).anyMatch(name::equals))
                        .map(SceneNode::id)
                        .collect(Collectors.toSet()),
                head -> renamed(head, old, name));
    }

    private static SceneNode renamed(SceneNode head, String old, String name) {
        UnaryOperator<String> plays = text -> text.equals(Playback.CLIP + old) ? Playback.CLIP + name : text;
        UnaryOperator<Keys> keys = own -> Optional.ofNullable(own.tracks().get(PLAYS))
                .flatMap(track ->
                        track.replacing(any -> true, key -> Stream.of(key.withValue(plays.apply(key.value())))))
                .map(track -> own.with(PLAYS, track))
                .orElse(own);
        Playback playback = Playback.of(head);
        SceneNode result = playback.playing(plays.apply(playback.plays()), playback.fromKey(), playback.toKey())
                .on(ClipKeys.of(head).changed(keys).on(keys.apply(Keys.of(head)).on(head)));
        return head.component(AnimationController.class)
                .map(controller ->
                        result.plus(controller.with(controller.graph().withClipRenamed(old, name))))
                .orElse(result);
    }
}
