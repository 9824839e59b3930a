package facet.model.format.mesh.export;

import static java.util.Objects.requireNonNull;

import facet.model.animation.Animator;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Param;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.param.key.Tween;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaterniond;

/** Turns the keys of a node's transform into a clip of straight pieces, which is all that glTF plays. */
final class BakedKeys {
    static final String CLIP = "Timeline";

    private static final Map<Param<Vec3>, Channel.Part> PARTS = Map.of(
            SceneNode.POSITION,
            Channel.Part.TRANSLATION,
            SceneNode.ROTATION,
            Channel.Part.ROTATION,
            SceneNode.SCALE,
            Channel.Part.SCALE);
    /** An eased run in this many pieces strays by less than a thousandth of its change. */
    private static final int EASED_PIECES = 32;

    private static final double DEGREES_A_PIECE = 5;
    private static final int MOST_SAMPLES = 200_000;
    /** How long a jump takes, in seconds. */
    private static final double JUMP = 2 * Key.INSTANT;

    private final double length;
    private final Consumer<String> losses;

    private record Sample(double time, Vec3 value) {}

    BakedKeys(Document document, Consumer<String> losses) {
        this.length = Animator.length(document);
        this.losses = losses;
    }

    /** Whether glTF holds the track that is kept there. */
    static boolean holds(TrackPlace place) {
        return place.node() != TrackPlace.SCENE
                && PARTS.keySet().stream().anyMatch(param -> param.key().equals(place.path()));
    }

    /** The node's rig, with one more clip if its keys move it. */
    Optional<Rig> rigOf(SceneNode node) {
        List<Channel> channels = Stream.of(SceneNode.POSITION, SceneNode.ROTATION, SceneNode.SCALE)
                .flatMap(param -> Stream.ofNullable(Keys.of(node).tracks().get(param.key()))
                        .filter(track ->
                                track.keys().stream().map(Key::value).distinct().count() > 1)
                        .map(track -> channelOf(param, track)))
                .toList();
        if (channels.isEmpty()) {
            return node.rig();
        }
        return Optional.of(new Rig(
                node.rig().map(Rig::skeleton).orElse(Skeleton.NONE),
                Lists.append(node.rig().map(Rig::clips).orElse(List.of()), new Clip(CLIP, channels))));
    }

    private Channel channelOf(Param<Vec3> param, Track track) {
        List<Sample> samples = unrolled(oneRound(param, track), param, track);
        Channel.Part part = requireNonNull(PARTS.get(param));
        DoubleStream.Builder values = DoubleStream.builder();
        Quaterniond last = new Quaterniond();
        for (Sample sample : samples) {
            if (part == Channel.Part.ROTATION) {
                // Two quaternions give each turn, and some players blend the long way unless they get the nearer.
                Quaterniond turn = new Transform(Vec3.ZERO, sample.value, Vec3.ONE).quaternion();
                last = turn.dot(last) < 0 ? turn.mul(-1) : turn;
                values.add(last.x).add(last.y).add(last.z).add(last.w);
            } else {
                values.add(sample.value.x()).add(sample.value.y()).add(sample.value.z());
            }
        }
        return new Channel(
                Channel.OBJECT,
                part,
                Channel.Blend.LINEAR,
                samples.stream().mapToDouble(Sample::time).toArray(),
                values.build().toArray());
    }

    /** From the first key until just before the last. */
    private static List<Sample> oneRound(Param<Vec3> param, Track track) {
        List<Sample> samples = new ArrayList<>();
        for (int at = 0; at + 1 < track.keys().size(); at++) {
            Key key = track.keys().get(at);
            Key next = track.keys().get(at + 1);
            Vec3 from = param.type().parse(key.value());
            Vec3 to = param.type().parse(next.value());
            int pieces = piecesOf(key.ease(), to.minus(from), param.equals(SceneNode.ROTATION));
            double seconds = next.time() - key.time();
            DoubleConsumer sample = share -> samples.add(new Sample(
                    key.time() + share * seconds,
                    Tween.between(param.type(), from, to, key.ease().apply(share))));
            IntStream.range(0, pieces).forEach(piece -> sample.accept((double) piece / pieces));
            if (key.ease() == Ease.STEP
                    || (track.repeats() && at + 2 == track.keys().size())) {
                sample.accept(Math.max(1 - JUMP / seconds, 1 - 0.5 / pieces));
            }
        }
        return samples;
    }

    private static int piecesOf(Ease ease, Vec3 change, boolean turns) {
        if (ease == Ease.STEP || change.length() == 0) {
            return 1;
        }
        return Math.max(
                ease == Ease.LINEAR ? 1 : EASED_PIECES, turns ? (int) Math.ceil(change.length() / DEGREES_A_PIECE) : 1);
    }

    /** From time 0 to the timeline's length. */
    private List<Sample> unrolled(List<Sample> round, Param<Vec3> param, Track track) {
        double span = track.end() - track.start();
        double end = track.repeats()
                ? Math.min(length, track.start() + span * Math.max(1, MOST_SAMPLES / round.size()))
                : length;
        if (end < length) {
            losses.accept("keys that repeat very often stop before the end");
        }
        List<Sample> samples = new ArrayList<>();
        if (track.start() > 0) {
            samples.add(new Sample(0, round.get(0).value));
        }
        long rounds = track.repeats() && span > 0 ? (long) Math.ceil((end - track.start()) / span) : 1;
        for (long done = 0; done < rounds; done++) {
            double later = done * span;
            round.forEach(sample -> samples.add(new Sample(sample.time + later, sample.value)));
        }
        if (!track.repeats()) {
            samples.add(new Sample(track.end(), track.at(param.type(), track.end())));
        }
        samples.removeIf(sample -> sample.time > end - Key.INSTANT);
        // A round that ends with the timeline stays at its last key.
        boolean closes = end > track.end() && track.within(end) < track.start() + Key.INSTANT;
        samples.add(new Sample(end, track.at(param.type(), closes ? track.end() : end)));
        return samples;
    }
}
