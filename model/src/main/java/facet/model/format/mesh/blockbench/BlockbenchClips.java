package facet.model.format.mesh.blockbench;

import static java.util.Objects.requireNonNull;

import facet.model.base.JsonField;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.joml.Quaterniond;

/** Turns a project's animations into channels of straight pieces. Its keys add to a node's place and angles at rest. */
final class BlockbenchClips {
    private static final Map<String, Channel.Part> PARTS = new TreeMap<>(Map.of(
            "position", Channel.Part.TRANSLATION, "rotation", Channel.Part.ROTATION, "scale", Channel.Part.SCALE));
    private static final double PIECES_A_SECOND = 30;
    /** Blockbench blends angles, and a channel blends along an arc. Over this many degrees, they hardly differ. */
    private static final double DEGREES_A_PIECE = 10;

    private static final long MAX_KEYS = 2_000_000;
    /** A formula of this length takes as long as one key without any. */
    private static final int CHARACTERS_A_KEY = 20;

    private final JsonField project;
    private final BlockbenchOutliner outliner;
    private final Monitor monitor;
    /** Before version 5, keys count some axes backwards, as Minecraft does. */
    private final boolean mirrored;

    private double keys;

    BlockbenchClips(JsonField project, BlockbenchOutliner outliner, Monitor monitor) {
        this.project = project;
        this.outliner = outliner;
        this.monitor = monitor;
        this.mirrored =
                project.get("meta").get("format_version").scalar().orElse("4").matches("(?s)[0-4](\\..*)?");
    }

    List<SourceScene.Animation> all() {
        if (!project.get("animation_controllers").items().isEmpty()) {
            monitor.warn("animation controllers were left out");
        }
        return project.get("animations").objects().stream()
                .map(this::animationOf)
                .toList();
    }

    private SourceScene.Animation animationOf(JsonField animation) {
        JsonField animators = animation.get("animators");
        double length = animation
                .get("length")
                .number()
                .filter(seconds -> seconds > 0)
                .orElseGet(() -> animators.keys().stream()
                        .flatMap(uuid -> animators.get(uuid).get("keyframes").objects().stream())
                        .mapToDouble(key -> key.get("time").number().orElse(0.0))
                        .filter(time -> time > 0)
                        .max()
                        .orElse(1));
        boolean loops = animation.get("loop").scalar().orElse("").matches("loop|true");
        Map<Integer, List<Channel>> channels = new HashMap<>();
        for (String uuid : animators.keys()) {
            JsonField animator = animators.get(uuid);
            Map<String, List<JsonField>> byChannel = animator.get("keyframes").objects().stream()
                    .collect(Collectors.groupingBy(
                            key -> key.get("channel").scalar().orElse("")));
            if (!PARTS.keySet().containsAll(byChannel.keySet())) {
                monitor.warn("the keys of sounds, particles and scripts were left out");
            }
            if (!byChannel.isEmpty() && animator.get("rotation_global").amount().orElse(0.0) != 0) {
                monitor.warn("turns in global space became turns within the parent");
            }
            outliner.find(uuid, animator.get("name").scalar().orElse(uuid))
                    .ifPresent(rest -> channels.put(
                            rest.node(),
                            PARTS.entrySet().stream()
                                    .filter(part -> byChannel.containsKey(part.getKey()))
                                    .map(part -> channelOf(
                                            rest,
                                            part.getValue(),
                                            length,
                                            new BlockbenchCurve(
                                                    requireNonNull(byChannel.get(part.getKey())),
                                                    part.getValue() == Channel.Part.SCALE ? 1 : 0,
                                                    loops,
                                                    monitor)))
                                    .toList()));
        }
        return new SourceScene.Animation(animation.get("name").scalar().orElse(""), channels);
    }

    /** It runs from 0 to the clip's length. A jump is two keys at one time. */
    private Channel channelOf(BlockbenchOutliner.Rest rest, Channel.Part part, double length, BlockbenchCurve curve) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        Vec3 last = null;
        for (int span = 0; span < curve.spans(); span++) {
            double start = curve.start(span);
            double end = Math.min(length, curve.end(span));
            int pieces = start < end ? piecesOf(curve, span, end, part) : -1;
            for (int piece = 0; piece <= pieces; piece++) {
                double time = piece == pieces ? end : Math.min(end, start + (end - start) * piece / pieces);
                Vec3 value = curve.at(span, time);
                if (piece > 0 || last == null || value.minus(last).length() > 1e-9) {
                    times.add(time);
                    DoubleStream.of(numbersOf(value, rest, part)).forEach(values);
                }
                last = value;
            }
        }
        return new Channel(
                Channel.OBJECT,
                part,
                Channel.Blend.LINEAR,
                times.build().toArray(),
                values.build().toArray());
    }

    private int piecesOf(BlockbenchCurve curve, int span, double end, Channel.Part part) {
        double start = curve.start(span);
        double degrees = part == Channel.Part.ROTATION
                ? curve.at(span, end).minus(curve.at(span, start)).length()
                : 0;
        double pieces = Math.ceil(Math.max(
                degrees / DEGREES_A_PIECE, curve.isStraight(span) ? 1 : Math.max(4, PIECES_A_SECOND * (end - start))));
        keys += pieces * (1 + (double) curve.cost(span) / CHARACTERS_A_KEY);
        Limits.check((long) keys, MAX_KEYS, "key");
        monitor.progress(keys / MAX_KEYS);
        return (int) pieces;
    }

    private double[] numbersOf(Vec3 value, BlockbenchOutliner.Rest rest, Channel.Part part) {
        double sign = mirrored ? -1 : 1;
        if (part == Channel.Part.ROTATION) {
            Quaterniond turn = rest.turnBy(value.times(new Vec3(sign, sign, 1)));
            return new double[] {turn.x, turn.y, turn.z, turn.w};
        }
        Vec3 vector = part == Channel.Part.SCALE ? value : rest.position().plus(value.times(new Vec3(sign, 1, 1)));
        return new double[] {vector.x(), vector.y(), vector.z()};
    }
}
