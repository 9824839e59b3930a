package facet.model.play.sound.mix;

import facet.model.play.sound.Wave;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;

/** One cycle of each wave for each octave, holding only the harmonics that fit below half the sample rate. */
final class WaveTables {
    static final int SIZE = 4096;
    private static final int MOST_HARMONICS = 512;
    private static final Map<Key, float[]> MADE = new ConcurrentHashMap<>();

    private record Key(Wave wave, int harmonics) {}

    private WaveTables() {}

    /** It has one sample more than {@link #SIZE}, which repeats the first. */
    static float[] of(Wave wave, double frequency) {
        int fit = (int) Math.min(wave == Wave.SINE ? 1 : MOST_HARMONICS, AudioBlock.RATE / 2.0 / frequency);
        return MADE.computeIfAbsent(new Key(wave, Integer.highestOneBit(fit)), WaveTables::make);
    }

    private static float[] make(Key key) {
        float[] table = new float[SIZE + 1];
        for (int n = 1; n <= key.harmonics(); n++) {
            table[2 * n + 1] = (float) (-SIZE / 2.0 * strength(key.wave(), n));
        }
        new FloatFFT_1D(SIZE).realInverse(table, true);
        table[SIZE] = table[0];
        return table;
    }

    /** Of the sine at n times the frequency. */
    private static double strength(Wave wave, int n) {
        return switch (wave) {
            case SINE, NOISE -> 1;
            case TRIANGLE -> n % 2 * (n % 4 == 1 ? 8 : -8) / (Math.PI * Math.PI * n * n);
            case SQUARE -> n % 2 * 4 / (Math.PI * n);
            case SAWTOOTH -> (n % 2 == 1 ? 2 : -2) / (Math.PI * n);
        };
    }
}
