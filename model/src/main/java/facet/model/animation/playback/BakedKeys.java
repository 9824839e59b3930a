package facet.model.animation.playback;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.document.Keys;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.param.Param;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.param.key.Tween;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Quaterniond;

/** Turns the keys of a node's transform into channels of straight pieces, which engines and state machines play. */
public final class BakedKeys {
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

    /** @param length of the clip, in seconds; 0 to end with each track's last key */
    public BakedKeys(double length, Consumer<String> losses) {
        this.length = length;
        this.losses = losses;
    }

    /**
     * A channel for each of some parts, which place the node's pivot. One that has no keys in this clip holds its rest value,
     * since players leave alone what a clip does not name.
     */
    public Clip clipOf(String name, Keys keys, SceneNode resting, List<Param<Vec3>> parts) {
        return new Clip(
                name,
                parts.stream()
                        .map(part -> channelOf(
                                part,
                                keys.tracks()
                                        .getOrDefault(
                                                part.key(),
                                                Track.of(new Key(
                                                        0, resting.values().text(part), Ease.STEP)))))
                        .toList());
    }

    private Channel channelOf(Param<Vec3> param, Track track) {
        List<Sample> samples;
        try {
            samples = unrolled(oneRound(param, track), param, track);
        } catch (FacetException unfit) {
            // As on the timeline, keys that hold no such value do nothing.
            samples = List.of(new Sample(0, requireNonNull(param.defaultValue())));
        }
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
                    key.time() + share * seconds, Tween.between(param.type(), from, to, key.progress(share))));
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
        double whole = length > 0 ? length : track.end();
        double end = track.repeats() && !round.isEmpty()
                ? Math.min(whole, track.start() + span * Math.max(1, MOST_SAMPLES / round.size()))
                : whole;
        if (end < whole) {
            losses.accept("keys that repeat very often stop before the end");
        }
        List<Sample> samples = new ArrayList<>();
        if (track.start() > 0) {
            samples.add(new Sample(0, track.at(param.type(), 0)));
        }
        long rounds = track.repeats() && span > 0 ? (long) Math.ceil((end - track.start()) / span) : 1;
        for (long done = 0; done < rounds; done++) {
            double later = done * span;
            round.forEach(sample -> samples.add(new Sample(sample.time + later, sample.value)));
        }
        if (!track.repeats() || span == 0) {
            samples.add(new Sample(track.end(), track.at(param.type(), track.end())));
        }
        samples.removeIf(sample -> sample.time > end - Key.INSTANT);
        // A round that ends with the timeline stays at its last key.
        boolean closes = end > track.end() && track.within(end) < track.start() + Key.INSTANT;
        samples.add(new Sample(end, track.at(param.type(), closes ? track.end() : end)));
        return samples;
    }
}
