package facet.model.format.mesh.fbx;

import static java.util.Objects.requireNonNull;

import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;

/** Writes clips as animation stacks, which programs also call takes. Clips of one name become one stack. */
final class FbxClips {
    /** The properties of a model that keys can change. */
    static final Map<Channel.Part, String> PROPERTIES = new EnumMap<>(Map.of(
            Channel.Part.TRANSLATION,
            "Lcl Translation",
            Channel.Part.ROTATION,
            "Lcl Rotation",
            Channel.Part.SCALE,
            "Lcl Scaling"));

    private static final double TICKS_PER_SECOND = 46_186_158_000.0;
    private static final int LINEAR_KEY = 4;
    /** The weights of a key's tangents, a third each, as two numbers of 16 bits. */
    private static final float PLAIN_WEIGHTS = Float.intBitsToFloat(3333 << 16 | 3333);

    private record Stack(FbxRecord record, long layer, DoubleSummaryStatistics times) {}

    private final FbxFile file;
    private final Consumer<String> losses;
    private final Map<String, Stack> stacks = new LinkedHashMap<>();

    FbxClips(FbxFile file, Consumer<String> losses) {
        this.file = file;
        this.losses = losses;
    }

    /** What a model's property holds for a placement. */
    static Vec3 valueOf(Transform pose, Channel.Part part) {
        return part == Channel.Part.ROTATION
                ? EulerAngles.of(pose.quaternion(), Vec3.ZERO)
                : part == Channel.Part.SCALE ? pose.scale() : pose.position();
    }

    /**
     * Blender carries a value from one clip into the next that moves the same model. So such a clip also has a key for each
     * part that it leaves at rest.
     *
     * @param joint whose channels move the model; it may be {@link Channel#OBJECT}
     */
    void add(List<Clip> clips, String joint, long model, Transform rest) {
        Map<String, List<Channel>> byClip = new LinkedHashMap<>();
        clips.forEach(clip -> clip.channels().stream()
                .filter(channel -> channel.joint().equals(joint))
                .forEach(channel -> byClip.computeIfAbsent(clip.name(), name -> new ArrayList<>())
                        .add(channel)));
        byClip.forEach((name, channels) -> {
            for (Channel.Part part : PROPERTIES.keySet()) {
                Channel channel = channels.stream()
                        .filter(each -> each.part() == part || each.part() == Channel.Part.MATRIX)
                        .findFirst()
                        .orElseGet(() -> holding(
                                rest, part, channels.get(0).times().limit(1).toArray()));
                Vec3 value = valueOf(rest, part);
                add(
                        stacks.computeIfAbsent(name, this::stackOf),
                        model,
                        part,
                        value,
                        new FbxCurve(channel, part, value, this::square));
            }
        });
    }

    private static Channel holding(Transform rest, Channel.Part part, double[] time) {
        Quaterniond turn = rest.quaternion();
        double[] value = part == Channel.Part.ROTATION
                ? new double[] {turn.x, turn.y, turn.z, turn.w}
                : IntStream.range(0, 3).mapToDouble(valueOf(rest, part)::get).toArray();
        return new Channel(Channel.OBJECT, part, Channel.Blend.LINEAR, time, value);
    }

    /** Gives each stack its span, once all the keys are there. */
    void finish() {
        for (Stack stack : stacks.values()) {
            long start = ticks(stack.times().getMin());
            long stop = ticks(stack.times().getMax());
            stack.record()
                    .add("Properties70")
                    .time("LocalStart", start)
                    .time("LocalStop", stop)
                    .time("ReferenceStart", start)
                    .time("ReferenceStop", stop);
        }
    }

    Transform square(Matrix4dc matrix) {
        Transform transform = Transform.nearest(matrix);
        if (!transform.matches(matrix)) {
            losses.accept("joints and keys that are slanted were set square");
        }
        return transform;
    }

    /** Blender adds a layer's name to that of its stack, unless they are the same. */
    private Stack stackOf(String name) {
        FbxFile.Entry stack = file.add("AnimationStack", "AnimStack", name, "");
        long layer = file.add("AnimationLayer", "AnimLayer", name, "").id();
        file.connect(layer, stack.id());
        return new Stack(stack.record(), layer, new DoubleSummaryStatistics());
    }

    private void add(Stack stack, long model, Channel.Part part, Vec3 rest, FbxCurve keys) {
        FbxFile.Entry node =
                file.add("AnimationCurveNode", "AnimCurveNode", part.name().substring(0, 1), "");
        file.connect(node.id(), stack.layer());
        file.connect(node.id(), model, requireNonNull(PROPERTIES.get(part)));
        keys.times.forEach(stack.times()::accept);
        long[] times = keys.times.stream().mapToLong(FbxClips::ticks).toArray();
        for (int key = 1; key < times.length; key++) {
            times[key] = Math.max(times[key], times[key - 1] + 1);
        }
        FbxRecord properties = node.record().add("Properties70");
        for (int axis = 0; axis < 3; axis++) {
            String name = "d|" + "XYZ".charAt(axis);
            properties.keyable(name, "Number", rest.get(axis));
            float[] values = new float[times.length];
            for (int key = 0; key < values.length; key++) {
                values[key] = (float) keys.values.get(key).get(axis);
            }
            FbxFile.Entry curve = file.add("AnimationCurve", "AnimCurve", "", "");
            curve.record()
                    .with("Default", rest.get(axis))
                    .with("KeyVer", 4008)
                    .with("KeyTime", times)
                    .with("KeyValueFloat", values)
                    .with("KeyAttrFlags", new int[] {LINEAR_KEY})
                    .with("KeyAttrDataFloat", new float[] {0, 0, PLAIN_WEIGHTS, 0})
                    .with("KeyAttrRefCount", new int[] {times.length});
            file.connect(curve.id(), node.id(), name);
        }
    }

    private static long ticks(double seconds) {
        return Math.round(seconds * TICKS_PER_SECOND);
    }
}
