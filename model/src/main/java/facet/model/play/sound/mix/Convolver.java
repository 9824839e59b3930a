package facet.model.play.sound.mix;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Convolves one channel with a stretch of a stereo response, in partitions of one size. It answers one partition late,
 * so its stretch begins that far into the response.
 */
final class Convolver {
    private final int size;
    private final FloatFFT_1D fft;
    private final float[][] leftParts;
    private final float[][] rightParts;
    /** A ring of the spectra of the latest inputs, and which of them are not silent. */
    private final float[][] heard;

    private final boolean[] sounding;
    /** The partition before, and the one that is being filled. */
    private final float[] input;

    private final float[] left;
    private final float[] right;
    private int newest;
    private int filled;

    /**
     * @param size a power of two, and at least a block
     * @param end the frame of the response at which its stretch ends
     */
    Convolver(Recording response, int size, int end) {
        this.size = size;
        this.fft = new FloatFFT_1D(2L * size);
        this.leftParts = parts(response.left(), end);
        this.rightParts = parts(response.right(), end);
        this.heard = new float[leftParts.length][2 * size];
        this.sounding = new boolean[leftParts.length];
        this.input = new float[2 * size];
        this.left = new float[2 * size];
        this.right = new float[2 * size];
    }

    /** Takes a block's samples, and adds a block of the result. */
    void addTo(AudioBlock out, float[] samples) {
        for (int i = 0; i < AudioBlock.FRAMES; i++) {
            input[size + filled + i] = samples[i];
            out.left[i] += left[size + filled + i];
            out.right[i] += right[size + filled + i];
        }
        filled += AudioBlock.FRAMES;
        if (filled == size) {
            filled = 0;
            newest = (newest + 1) % heard.length;
            sounding[newest] = !isSilent(input);
            if (sounding[newest]) {
                System.arraycopy(input, 0, heard[newest], 0, input.length);
                fft.realForward(heard[newest]);
            }
            System.arraycopy(input, size, input, 0, size);
            answer(left, leftParts);
            answer(right, rightParts);
        }
    }

    private void answer(float[] sum, float[][] parts) {
        Arrays.fill(sum, 0);
        for (int age = 0; age < parts.length; age++) {
            int slot = Math.floorMod(newest - age, parts.length);
            if (sounding[slot]) {
                addProduct(sum, heard[slot], parts[age]);
            }
        }
        fft.realInverse(sum, true);
    }

    /** The first two numbers of a spectrum are the real values of its lowest and its highest frequency. */
    private static void addProduct(float[] sum, float[] a, float[] b) {
        sum[0] += a[0] * b[0];
        sum[1] += a[1] * b[1];
        for (int i = 2; i < sum.length; i += 2) {
            sum[i] += a[i] * b[i] - a[i + 1] * b[i + 1];
            sum[i + 1] += a[i] * b[i + 1] + a[i + 1] * b[i];
        }
    }

    private static boolean isSilent(float[] samples) {
        for (float sample : samples) {
            if (sample != 0) {
                return false;
            }
        }
        return true;
    }

    private float[][] parts(float[] response, int end) {
        float[][] parts = new float[(end - 1) / size][2 * size];
        for (int part = 0; part < parts.length; part++) {
            int from = (part + 1) * size;
            System.arraycopy(response, from, parts[part], 0, Math.min(size, end - from));
            fft.realForward(parts[part]);
        }
        return parts;
    }
}
