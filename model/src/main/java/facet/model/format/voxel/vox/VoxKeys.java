package facet.model.format.voxel.vox;

import static java.util.Objects.requireNonNull;

import facet.model.document.Flipbook;
import facet.model.document.Keys;
import facet.model.document.SceneNode;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The keyed transforms of a file, to and from a node's tracks. */
final class VoxKeys {
    /** The format counts frames and names no rate. */
    static final double FRAMES_PER_SECOND = 24;

    private VoxKeys() {}

    /** Moves are linear. Turns jump, since the format has only quarter turns. */
    static SceneNode on(SceneNode node, SortedMap<Integer, GridTransform> byFrame, boolean repeats) {
        Keys keys = Keys.NONE;
        for (Param<Vec3> part : SceneNode.TRANSFORM) {
            List<Key> track = byFrame.entrySet().stream()
                    .map(key -> new Key(
                            key.getKey() / FRAMES_PER_SECOND,
                            node.withTransform(Transform.of(key.getValue()))
                                    .values()
                                    .text(part),
                            part.equals(SceneNode.POSITION) ? Ease.LINEAR : Ease.STEP))
                    .toList();
            keys = track.stream().map(Key::value).distinct().count() > 1
                    ? keys.with(part.key(), new Track(track, repeats))
                    : keys;
        }
        return keys.on(node.withTransform(Transform.of(requireNonNull(byFrame.get(byFrame.firstKey())))));
    }

    /** A node's transform at each frame where it has a key, or else at frame 0. */
    static SortedMap<Integer, Matrix4d> of(SceneNode node) {
        Map<String, Track> tracks = Keys.of(node).tracks();
        SortedMap<Integer, Matrix4d> byFrame = new TreeMap<>();
        SceneNode.TRANSFORM.stream()
                .flatMap(part -> Stream.ofNullable(tracks.get(part.key())))
                .flatMap(track -> track.keys().stream())
                .forEach(key -> {
                    List<Vec3> values = SceneNode.TRANSFORM.stream()
                            .map(part -> Optional.ofNullable(tracks.get(part.key()))
                                    .map(track -> track.at(part.type(), key.time()))
                                    .orElse(node.get(part)))
                            .toList();
                    byFrame.put(
                            (int) Math.round(key.time() * FRAMES_PER_SECOND),
                            new Transform(values.get(0), values.get(1), values.get(2))
                                    .about(node.pivot().times(-1))
                                    .toMatrix());
                });
        return byFrame.isEmpty() ? new TreeMap<>(Map.of(0, node.transform().toMatrix())) : byFrame;
    }

    /**
     * How the frames of a shape play. They go round unless it says otherwise.
     *
     * @param timed whether the file has keyed transforms
     */
    static Flipbook flipbook(boolean timed, Map<String, String> shape) {
        ParamValues values = Flipbook.SCHEMA
                .defaults()
                .with(Flipbook.END, "0".equals(shape.get("_loop")) ? Flipbook.End.HOLD : Flipbook.End.LOOP);
        return new Flipbook(timed ? values.with(Flipbook.RATE, FRAMES_PER_SECOND) : values);
    }

    static boolean repeats(SceneNode node) {
        Map<String, Track> tracks = Keys.of(node).tracks();
        return SceneNode.TRANSFORM.stream()
                .flatMap(part -> Stream.ofNullable(tracks.get(part.key())))
                .anyMatch(Track::repeats);
    }

    /** Whether reading the file again would give all of a node's keys as they are. */
    static boolean holdsAllOf(SceneNode node) {
        return Keys.of(node).tracks().entrySet().stream()
                .allMatch(track -> track.getValue().repeats() == repeats(node)
                        && SceneNode.TRANSFORM.stream()
                                .anyMatch(part -> part.key().equals(track.getKey()))
                        && track.getValue().keys().stream()
                                .allMatch(key -> key.ease()
                                        == (track.getKey().equals(SceneNode.POSITION.key())
                                                ? Ease.LINEAR
                                                : Ease.STEP)));
    }
}
