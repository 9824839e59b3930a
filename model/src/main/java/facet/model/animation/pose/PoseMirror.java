package facet.model.animation.pose;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.key.EulerUnwrapping;
import facet.model.param.key.Track;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;

/** Gives a part what its counterpart does, as a mirror shows it. Both are measured from their rest poses. */
public final class PoseMirror {
    /** The part that takes the values, and the one that they come from, at rest. */
    private final SceneNode part;

    private final SceneNode source;

    /** The mirror, from the space of the source's parent to that of the part's. */
    private final Matrix4d mirror;

    PoseMirror(Document resting, Counterparts counterparts, int node) {
        part = resting.node(node).orElseThrow();
        source = counterparts.of(part);
        Matrix4d toCharacter = counterparts.toCharacter(part, source);
        mirror = PosedScene.parentWorld(resting, node)
                .invertAffine()
                .mul(toCharacter.invertAffine(new Matrix4d()).scale(-1, 1, 1).mul(toCharacter))
                .mul(PosedScene.parentWorld(resting, source.id()))
                .setTranslation(0, 0, 0);
    }

    /** The document with left changed for right in its chosen clip. */
    public static Document ofClip(Document document, Monitor monitor) {
        Document resting = ClipEdits.atRest(document);
        Counterparts counterparts = new Counterparts(resting);
        Map<TrackPlace, Optional<Track>> changes = new HashMap<>();
        Set<Integer> bare = new HashSet<>();
        for (SceneNode keyed : NodeTree.of(resting).inOrder(Keyframes.movingNodes(resting))) {
            monitor.progress(0);
            SceneNode other = counterparts.of(keyed);
            PoseMirror mirror = new PoseMirror(resting, counterparts, other.id());
            for (Param<Vec3> param : SceneNode.TRANSFORM) {
                Track track = Keys.of(keyed).tracks().get(param.key());
                if (track != null) {
                    bare.add(keyed.id());
                    changes.putIfAbsent(new TrackPlace(keyed.id(), param.key()), Optional.empty());
                    changes.put(new TrackPlace(other.id(), param.key()), Optional.of(mirror.trackOf(param, track)));
                }
            }
        }
        if (bare.isEmpty()) {
            throw new FacetException("the clip moves no object");
        }
        // From the rest pose, so that a part which hands its keys over does not stay posed.
        return Keyframes.at(TrackPlace.write(resting, changes), document.time());
    }

    SceneNode source() {
        return source;
    }

    /** @param value the source's */
    Vec3 valueOf(Param<Vec3> param, Vec3 value) {
        Vec3 from = source.get(param);
        Vec3 to = part.get(param);
        NumberType range = param.type().range().orElseThrow();
        Vec3 result;
        if (param.equals(SceneNode.POSITION)) {
            result = to.plus(value.minus(from).asDirectionIn(mirror));
        } else if (param.equals(SceneNode.SCALE)) {
            result = Vec3.ofAxes(axis -> to.get(axis) * value.get(axis) / from.get(axis));
        } else {
            Matrix4d change = turn(value).mul(turn(from).transpose());
            Matrix4d mirrored = mirror.mul(change, new Matrix4d())
                    .mul(mirror.invertAffine(new Matrix4d()))
                    .mul(turn(to));
            // Keys that lie whole turns apart must stay so.
            result = EulerUnwrapping.nearest(
                    Transform.nearest(mirrored).rotation(),
                    to.plus(value.minus(from).times(new Vec3(-1, 1, -1))));
        }
        return Vec3.ofAxes(axis -> range.clamp(Math.rint(1e6 * result.get(axis)) / 1e6));
    }

    private Track trackOf(Param<Vec3> param, Track track) {
        return new Track(
                track.keys().stream()
                        .map(key -> key.withValue(
                                param.type().format(valueOf(param, param.type().parse(key.value())))))
                        .toList(),
                track.repeats());
    }

    private static Matrix4d turn(Vec3 angles) {
        return new Transform(Vec3.ZERO, angles, Vec3.ONE).toMatrix();
    }
}
