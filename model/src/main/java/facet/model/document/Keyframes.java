package facet.model.document;

import facet.model.base.RecentCache;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.key.EulerUnwrapping;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Brings a document to a time. Each parameter that has keys takes its value from them, and each voxel object shows its
 * frame, so sheets, tools and commands all see the scene as it is then. Nothing is lost: any other time follows from the result.
 */
public final class Keyframes {
    private static final SceneCache.Slot<RecentCache<List<SceneNode>, Set<Integer>>> MOVING = SceneCache.recent(4);

    private Keyframes() {}

    /** Whether {@link #at} changes anything but the time. */
    public static boolean any(Document document) {
        return !document.timeline().keys().tracks().isEmpty()
                || !movingNodes(document).isEmpty();
    }

    /** The ids of the nodes that have keys or several frames. */
    public static Set<Integer> movingNodes(Document document) {
        return document.cached(MOVING)
                .get(
                        document.nodes(),
                        nodes -> document.allNodes()
                                .filter(node -> !Keys.of(node).tracks().isEmpty()
                                        || node.voxels()
                                                .filter(VoxelInstance::isAnimated)
                                                .isPresent())
                                .map(SceneNode::id)
                                .collect(Collectors.toUnmodifiableSet()));
    }

    /** A track whose parameter is gone, or no longer takes its values, is kept and does nothing. */
    public static Document at(Document document, double seconds) {
        Document result = document.time() == seconds ? document : document.withTime(seconds);
        if (!any(document)) {
            return result;
        }
        result = result.changingNodes(movingNodes(document), node -> at(node, seconds));
        for (Map.Entry<String, Track> track :
                document.timeline().keys().tracks().entrySet()) {
            result = ParamSlot.in(result, track.getKey())
                    .flatMap(slot -> slot.following(track.getValue(), seconds))
                    .orElse(result);
        }
        boolean otherFrame = !result.activeNode()
                .flatMap(SceneNode::voxels)
                .map(VoxelInstance::model)
                .equals(document.activeNode().flatMap(SceneNode::voxels).map(VoxelInstance::model));
        return otherFrame
                ? result.withSelection(Selection.on(result.selection().node())
                        .withObjects(result.selection().objects()))
                : result;
    }

    /** Lets the keys of the scene follow their scopes: see {@link Keys#moved}. */
    public static Document moveScopes(Document document, Function<String, Optional<String>> scopes) {
        Timeline timeline = document.timeline();
        return document.withTimeline(timeline.withKeys(timeline.keys().moved(scopes))
                .withStored(timeline.stored().changed(keys -> keys.moved(scopes))));
    }

    /** Respells each keyed rotation that an edit worked out, so that it lies the short way round from what it was. */
    public static Document unwrapRotations(Document before, Document after) {
        return after.changingNodes(
                movingNodes(after),
                node -> before.node(node.id())
                        .map(old -> unwrapRotations(old, node))
                        .orElse(node));
    }

    /** The same, for one node. */
    public static SceneNode unwrapRotations(SceneNode before, SceneNode after) {
        Track track = Keys.of(after).tracks().get(SceneNode.ROTATION.key());
        Vec3 from = before.get(SceneNode.ROTATION);
        if (track == null || from.equals(after.get(SceneNode.ROTATION))) {
            return after;
        }
        Vec3 near = EulerUnwrapping.nearest(after.get(SceneNode.ROTATION), from);
        NumberType range = SceneNode.ROTATION.type().range().orElseThrow();
        return near.equals(Vec3.ofAxes(axis -> range.clamp(near.get(axis))))
                ? after.with(SceneNode.ROTATION, near)
                : after;
    }

    /** Finishes an edit: where it changed a parameter that has keys, the new value becomes a key at the document's time. */
    public static Document autoKey(Document before, Document edited) {
        Document after = RestValues.after(before, followLayers(before, edited));
        if (!any(after)) {
            return after;
        }
        Document keyed = after.changingNodes(
                movingNodes(after),
                node -> before.node(node.id())
                        .filter(old -> !old.equals(node))
                        .map(old -> keyChanges(
                                        Keys.of(old),
                                        Keys.of(node),
                                        path -> ParamSlot.in(old, path),
                                        path -> ParamSlot.in(node, path),
                                        after.time())
                                .on(node))
                        .orElse(node));
        Keys ofScene = keyChanges(
                before.timeline().keys(),
                after.timeline().keys(),
                path -> ParamSlot.in(before, path),
                path -> ParamSlot.in(after, path),
                after.time());
        return at(keyed.withTimeline(after.timeline().withKeys(ofScene)), after.time());
    }

    /** Makes an edit of a node's own values at each of its keys too, in every clip, for an edit that must hold at every time. */
    public static SceneNode throughout(SceneNode node, UnaryOperator<SceneNode> edit) {
        UnaryOperator<Keys> change = keys -> {
            Map<String, Track> tracks = new HashMap<>(keys.tracks());
            tracks.replaceAll((path, track) -> new Track(
                    track.keys().stream()
                            .map(key -> edited(node, path, key, edit))
                            .toList(),
                    track.repeats()));
            return new Keys(tracks);
        };
        return ClipKeys.of(node).changed(change).on(change.apply(Keys.of(node)).on(edit.apply(node)));
    }

    /** After how many seconds keys start again while a scene is played; 0 if they do not. */
    public static double loopSeconds(Document document) {
        double length = document.timeline().get(Timeline.LENGTH);
        return !document.timeline().get(Timeline.LOOP) ? 0 : length > 0 ? length : end(document);
    }

    /** When the last key lies, or the last round of frames ends, in seconds. */
    public static double end(Document document) {
        DoubleStream ofFrames = NodeTree.of(document).inOrder(movingNodes(document)).stream()
                .flatMapToDouble(node -> node.voxels().filter(VoxelInstance::isAnimated).stream()
                        .mapToDouble(Flipbook.of(node)::seconds));
        return DoubleStream.concat(ofFrames, tracks(document).mapToDouble(Track::end))
                .max()
                .orElse(0);
    }

    /** Those of the scene and of every node. */
    public static Stream<Track> tracks(Document document) {
        return Stream.concat(
                        Stream.of(document.timeline().keys()),
                        NodeTree.of(document).inOrder(movingNodes(document)).stream()
                                .map(Keys::of))
                .flatMap(keys -> keys.tracks().values().stream());
    }

    private static SceneNode at(SceneNode node, double seconds) {
        SceneNode result = node;
        for (Map.Entry<String, Track> track : Keys.of(node).tracks().entrySet()) {
            result = ParamSlot.in(result, track.getKey())
                    .flatMap(slot -> slot.following(track.getValue(), seconds))
                    .orElse(result);
        }
        SceneNode keyed = result;
        return keyed.voxels()
                .filter(VoxelInstance::isAnimated)
                .map(voxels ->
                        keyed.withComponent(voxels.showing(Flipbook.of(keyed).placeAt(voxels, seconds))))
                .orElse(keyed);
    }

    private static Key edited(SceneNode node, String path, Key key, UnaryOperator<SceneNode> edit) {
        SceneNode then = ParamSlot.in(node, path)
                .flatMap(slot -> slot.following(Track.of(key), key.time()))
                .orElse(node);
        Optional<String> before = ParamSlot.in(then, path).map(ParamSlot::text);
        return ParamSlot.in(edit.apply(then), path)
                .map(ParamSlot::text)
                .filter(after -> !before.equals(Optional.of(after)))
                .map(key::withValue)
                .orElse(key);
    }

    /** Layers are known by name in a path, so their keys must be told of a new name, and go when they do. */
    private static Document followLayers(Document before, Document after) {
        if (before.layers().equals(after.layers())) {
            return after;
        }
        String start = Layer.SCHEMA.id() + ".";
        Map<Integer, String> names = new HashMap<>();
        NodeNames.ofLayers(after).forEach((name, layer) -> names.put(layer.id(), start + name));
        Map<String, Optional<String>> scopes = new HashMap<>();
        NodeNames.ofLayers(before)
                .forEach((name, layer) -> scopes.put(start + name, Optional.ofNullable(names.get(layer.id()))));
        return moveScopes(after, scope -> scopes.getOrDefault(scope, Optional.of(scope)));
    }

    /** A track that the edit changed itself is left as it is. */
    private static <T> Keys keyChanges(
            Keys before,
            Keys after,
            Function<String, Optional<ParamSlot<T>>> was,
            Function<String, Optional<ParamSlot<T>>> is,
            double seconds) {
        Keys result = after;
        for (Map.Entry<String, Track> track : after.tracks().entrySet()) {
            String path = track.getKey();
            Optional<String> old = was.apply(path)
                    .map(ParamSlot::text)
                    .filter(any -> track.getValue().equals(before.tracks().get(path)));
            Optional<String> now = is.apply(path).map(ParamSlot::text);
            if (old.isPresent() && now.isPresent() && !old.equals(now)) {
                result = result.with(path, track.getValue().withValue(seconds, now.get()));
            }
        }
        return result;
    }
}
