package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys of one part of a joint's transform, or of an object's, relative to its parent. Immutable. */
public final class Channel {
    /** In place of a joint's name: the object that holds the clip. */
    public static final String OBJECT = "";

    /** What is keyed. A rotation is a quaternion x, y, z, w; a matrix is column by column. */
    public enum Part {
        TRANSLATION(3),
        ROTATION(4),
        SCALE(3),
        MATRIX(16),
        /** Of a morph target, whose path stands in place of a joint's name. */
        WEIGHT(1);

        public final int size;

        Part(int size) {
            this.size = size;
        }
    }

    /** How values run between keys, as in glTF. A cubic key is three values: the slope in, the value, the slope out. */
    public enum Blend {
        STEP,
        LINEAR,
        CUBIC
    }

    private final String joint;
    private final Part part;
    private final Blend blend;
    private final double[] times;
    private final double[] values;

    /**
     * Takes over the arrays; the caller must not change them afterwards.
     *
     * @param times in seconds, never falling
     */
    public Channel(String joint, Part part, Blend blend, double[] times, double[] values) {
        this.joint = joint;
        this.part = part;
        this.blend = blend;
        this.times = times;
        this.values = values;
        if (times.length == 0
                || values.length != times.length * part.size * (blend == Blend.CUBIC ? 3 : 1)
                || (blend == Blend.CUBIC && part == Part.MATRIX)) {
            throw new FacetException("an animation has no keys, or more or fewer values than keys");
        }
        if (!DoubleStream.concat(times(), values()).allMatch(Double::isFinite)
                || IntStream.range(1, times.length).anyMatch(key -> times[key] < times[key - 1])) {
            throw new FacetException("an animation has keys that are out of order or not finite");
        }
    }

    public String joint() {
        return joint;
    }

    public Part part() {
        return part;
    }

    public Blend blend() {
        return blend;
    }

    public DoubleStream times() {
        return Arrays.stream(times);
    }

    public DoubleStream values() {
        return Arrays.stream(values);
    }

    /** The value at a time. Before the first key and after the last, it holds. */
    public double[] at(double seconds) {
        // Files hold times in 32 bits, and a step that lies on a frame must not be missed by their rounding.
        int key = lastKeyBy(blend == Blend.STEP ? seconds + 1e-7 * Math.abs(seconds) : seconds);
        double[] from = value(key, 0);
        if (blend == Blend.STEP || key == times.length - 1 || seconds <= times[key]) {
            return from;
        }
        double span = times[key + 1] - times[key];
        double share = (seconds - times[key]) / span;
        if (blend == Blend.LINEAR && part.size == 3) {
            // Two in three channels are of this kind, so they make no further arrays.
            from[0] += share * (values[3 * key + 3] - from[0]);
            from[1] += share * (values[3 * key + 4] - from[1]);
            from[2] += share * (values[3 * key + 5] - from[2]);
            return from;
        }
        double[] to = value(key + 1, 0);

        if (blend == Blend.CUBIC) {
            return Interpolation.cubic(from, value(key, 1), to, value(key + 1, -1), share, span);
        }
        return switch (part) {
            case ROTATION -> Interpolation.rotations(from, to, share);
            case MATRIX -> Interpolation.matrices(from, to, share);
            case TRANSLATION, SCALE, WEIGHT -> Interpolation.linear(from, to, share);
        };
    }

    private int lastKeyBy(double seconds) {
        // Most files space their keys evenly, so a guess saves the search.
        int guess = (int) ((seconds - times[0]) / (times[times.length - 1] - times[0]) * (times.length - 1));
        if (guess >= 0 && guess < times.length - 1 && times[guess] <= seconds && seconds < times[guess + 1]) {
            return guess;
        }
        int low = 0;
        for (int high = times.length - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= seconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** @param slope -1 and 1 for a cubic key's slopes, and 0 for the value */
    private double[] value(int key, int slope) {
        int at = part.size * (blend == Blend.CUBIC ? 3 * key + 1 + slope : key);
        return Arrays.copyOfRange(values, at, at + part.size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Channel that
                        && joint.equals(that.joint)
                        && part == that.part
                        && blend == that.blend
                        && Arrays.equals(times, that.times)
                        && Arrays.equals(values, that.values));
    }

    @Override
    public int hashCode() {
        return Objects.hash(joint, part, times.length, values[0]);
    }
}
