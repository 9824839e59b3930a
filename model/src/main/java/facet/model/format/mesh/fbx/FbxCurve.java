package facet.model.format.mesh.fbx;

import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;

/**
 * The keys of a position, a turn or a scale, joined by straight lines. Readers agree about no other kind of key, so a step
 * becomes two keys that lie close together, and a curve or an arc gets as many as it needs.
 */
final class FbxCurve {
    /** The least time between keys. Blender takes closer ones for the same. */
    private static final double GAP = 1e-3;
    /** How far the lines may stray: in degrees for a turn, and otherwise as a share of the channel's range. */
    private static final double STRAY_DEGREES = 0.05;

    private static final double STRAY_SHARE = 5e-4;
    /** Some readers join turns along an arc and some angle by angle. Over this many degrees, they hardly differ. */
    private static final double WIDEST_TURN = 10;

    final List<Double> times = new ArrayList<>();
    /** A turn is {@link EulerAngles}. */
    final List<Vec3> values = new ArrayList<>();

    private final Channel channel;
    private final Channel.Part part;
    private final Function<Matrix4dc, Transform> square;
    private final double stray;
    private final long mostKeys;
    private Vec3 last;

    /**
     * @param part the channel's own, or one of the three that its matrices hold
     * @param rest the model's value without keys
     */
    FbxCurve(Channel channel, Channel.Part part, Vec3 rest, Function<Matrix4dc, Transform> square) {
        this.channel = channel;
        this.part = part;
        this.square = square;
        this.last = rest;
        double[] keys = channel.times().distinct().toArray();
        Vec3 first = valueAt(keys[0]);
        this.stray = 1e-6
                + STRAY_SHARE
                        * Arrays.stream(keys)
                                .map(time -> valueAt(time).minus(first).length())
                                .max()
                                .orElseThrow();
        this.mostKeys = 1024 + 128L * keys.length;
        add(keys[0], first);
        for (int key = 1; key < keys.length; key++) {
            if (channel.blend() == Channel.Blend.STEP) {
                add(Math.max(keys[key] - GAP, (keys[key - 1] + keys[key]) / 2), last);
                add(keys[key], valueAt(keys[key]));
            } else {
                follow(keys[key - 1], keys[key]);
            }
        }
    }

    private void add(double time, Vec3 value) {
        times.add(time);
        values.add(value);
        last = value;
    }

    /** Adds the keys after one time, up to another. */
    private void follow(double from, double to) {
        Vec3 end = valueAt(to);
        // The cap keeps a channel of huge times or wild slopes from asking for keys without end.
        if (to - from < 2 * GAP || times.size() > mostKeys || isStraight(from, to, end)) {
            add(to, end);
        } else {
            follow(from, (from + to) / 2);
            follow((from + to) / 2, to);
        }
    }

    private boolean isStraight(double from, double to, Vec3 end) {
        if (part == Channel.Part.ROTATION && degreesBetween(last, end) > WIDEST_TURN) {
            return false;
        }
        return DoubleStream.of(0.25, 0.5, 0.75).allMatch(share -> {
            Vec3 onLine = last.plus(end.minus(last).times(share));
            Vec3 real = valueAt(from + share * (to - from));
            return part == Channel.Part.ROTATION
                    ? degreesBetween(onLine, real) <= STRAY_DEGREES
                    : onLine.minus(real).length() <= stray;
        });
    }

    private static double degreesBetween(Vec3 first, Vec3 second) {
        double cosine = Math.abs(EulerAngles.turnOf(first).dot(EulerAngles.turnOf(second)));
        return Math.toDegrees(2 * Math.acos(Math.min(1, cosine)));
    }

    private Vec3 valueAt(double time) {
        double[] value = channel.at(time);
        if (channel.part() == Channel.Part.MATRIX) {
            Transform pose = square.apply(new Matrix4d().set(value));
            return part == Channel.Part.ROTATION
                    ? EulerAngles.of(pose.quaternion(), last)
                    : part == Channel.Part.SCALE ? pose.scale() : pose.position();
        }
        if (part != Channel.Part.ROTATION) {
            return Vec3.of(value);
        }
        Quaterniond turn = new Quaterniond(value[0], value[1], value[2], value[3]);
        return EulerAngles.of(turn.lengthSquared() > 0 ? turn.normalize() : turn.identity(), last);
    }
}
