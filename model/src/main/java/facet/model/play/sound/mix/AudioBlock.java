package facet.model.play.sound.mix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;

/** A short run of stereo samples: the unit in which sound is made. */
public final class AudioBlock {
    /** Frames a second. */
    public static final int RATE = 48_000;

    public static final int FRAMES = 256;
    /** How samples go to a device or a file. */
    public static final AudioFormat FORMAT = new AudioFormat(RATE, Short.SIZE, 2, true, false);
    /** A level below the last bit of a 16-bit sample. */
    static final float SILENCE = 1e-5f;

    public final float[] left = new float[FRAMES];
    public final float[] right = new float[FRAMES];

    /** The value at a frame of something that goes smoothly from one value to another within a block. */
    static float ramp(double from, double to, int frame) {
        return (float) (from + (to - from) * (frame + 1) / FRAMES);
    }

    /** Fills a buffer with both sides, in {@link #FORMAT}. */
    public static void pack(float[] left, float[] right, ByteBuffer bytes) {
        bytes.clear().order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < left.length; i++) {
            bytes.putShort(quantised(left[i])).putShort(quantised(right[i]));
        }
    }

    private static short quantised(float sample) {
        return (short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, sample)));
    }

    public void clear() {
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
    }

    public float peak() {
        return peak(left, right, 0, FRAMES);
    }

    static float peak(float[] left, float[] right, int from, int to) {
        float peak = 0;
        for (int i = from; i < to; i++) {
            peak = Math.max(peak, Math.max(Math.abs(left[i]), Math.abs(right[i])));
        }
        return peak;
    }

    /** Adds another block, at a gain that goes from one value to another. */
    void add(AudioBlock other, double from, double to) {
        for (int i = 0; i < FRAMES; i++) {
            float gain = ramp(from, to, i);
            left[i] += gain * other.left[i];
            right[i] += gain * other.right[i];
        }
    }
}
