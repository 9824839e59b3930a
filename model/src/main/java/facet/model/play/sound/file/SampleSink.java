package facet.model.play.sound.file;

import facet.model.base.FacetException;
import java.util.Arrays;

/** Gathers a decoder's frames, folds more than two channels into two, and refuses a file that is too long. */
final class SampleSink {
    /** Ten minutes at 48 kHz. */
    private static final int MOST_FRAMES = 28_800_000;

    private static final int LONGEST_SECONDS = 600;
    private static final int MOST_CHANNELS = 32;

    /** For each channel, how much of it the left and the right get. */
    private final float[][] shares;

    private final int kept;
    private final int rate;
    private short[] data = new short[1 << 14];
    private int frames;

    /** @param places a letter for each channel: L, R, or C for one that both sides get */
    SampleSink(double rate, String places) {
        if (!(rate >= 1000 && rate <= 768_000)) {
            throw new FacetException(
                    "has a sample rate of " + Math.round(rate) + " Hz, which is outside 1000 to 768000");
        }
        this.rate = (int) Math.round(rate);
        this.kept = Math.min(2, places.length());
        this.shares = new float[][] {shares(places, 'L'), shares(places, 'R')};
    }

    /**
     * The places of a number of channels.
     *
     * @param layouts those of a format for three channels, four and so on. Beyond them, the sides take turns
     */
    static String places(int channels, String... layouts) {
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new FacetException("has " + channels + " channels, which is outside 1 to " + MOST_CHANNELS);
        }
        return channels >= 3 && channels - 3 < layouts.length
                ? layouts[channels - 3]
                : "LR".repeat(channels).substring(0, channels);
    }

    /** Lets a decoder that knows the length refuse before the work. */
    void checkLength(long total) {
        long most = Math.min(MOST_FRAMES, (long) LONGEST_SECONDS * rate);
        if (total > most) {
            throw new FacetException("is longer than the limit of " + most / rate + " seconds");
        }
    }

    /** @param frame a value from -1 to 1 for each channel */
    void add(float[] frame) {
        checkLength(frames + 1L);
        if ((frames + 1) * kept > data.length) {
            data = Arrays.copyOf(data, Math.min(2 * data.length, MOST_FRAMES * kept));
        }
        for (int side = 0; side < kept; side++) {
            float sum = 0;
            for (int channel = 0; channel < frame.length; channel++) {
                sum += shares[side][channel] * frame[channel];
            }
            data[frames * kept + side] =
                    (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sum * 32_768)));
        }
        frames++;
    }

    Samples finish() {
        return finish(0, frames);
    }

    /** Keeps up to so many frames, from one on. */
    Samples finish(int from, long count) {
        int length = (int) Math.min(count, frames - from);
        if (length <= 0) {
            throw new FacetException("holds no sound");
        }
        return new Samples(Arrays.copyOfRange(data, from * kept, (from + length) * kept), kept, length, rate);
    }

    /** They add up to 1, so that folding cannot clip. */
    private static float[] shares(String places, char side) {
        float[] shares = new float[places.length()];
        long count =
                places.chars().filter(place -> place == side || place == 'C').count();
        for (int channel = 0; channel < shares.length; channel++) {
            shares[channel] = places.charAt(channel) == side || places.charAt(channel) == 'C' ? 1f / count : 0;
        }
        return shares;
    }
}
