package facet.model.play.sound.mix;

import facet.model.play.sound.Tone;
import facet.model.play.sound.Wave;
import java.util.SplittableRandom;

/** The oscillator and the envelope of one tone. */
final class ToneSource implements SampleSource {
    /** Keeps the peaks of noise near those of the other waves. */
    private static final double NOISE_LEVEL = 0.65;

    private final Tone tone;
    private final SplittableRandom noise;
    /** What the frequency is multiplied by at each frame of the duration. */
    private final double glide;

    private double frequency;
    /** In cycles, from 0 to 1. */
    private double phase;

    private double smoothed;
    private long frame;

    ToneSource(Tone tone) {
        this.tone = tone;
        this.frequency = tone.frequency();
        this.noise = new SplittableRandom(Double.doubleToLongBits(tone.frequency() + tone.offset()));
        this.glide = Math.pow(2, tone.slide() / 12 / (tone.duration() * AudioBlock.RATE));
    }

    @Override
    public boolean fill(AudioBlock block, int from) {
        boolean noisy = tone.wave() == Wave.NOISE;
        float[] table = WaveTables.of(
                noisy ? Wave.SINE : tone.wave(),
                frequency * Math.pow(Math.max(1, glide), time() < tone.duration() ? AudioBlock.FRAMES : 0));
        double follow = 1 - Math.exp(-2 * Math.PI * frequency / AudioBlock.RATE);
        double noiseGain = NOISE_LEVEL * Math.sqrt((2 - follow) / follow);
        for (int i = from; i < AudioBlock.FRAMES; i++) {
            double value;
            if (noisy) {
                smoothed += follow * (2 * noise.nextDouble() - 1 - smoothed);
                value = smoothed * noiseGain;
            } else {
                double place = phase * WaveTables.SIZE;
                int whole = (int) place;
                value = table[whole] + (place - whole) * (table[whole + 1] - table[whole]);
                phase += Math.min(0.5, frequency / AudioBlock.RATE);
                phase -= phase >= 1 ? 1 : 0;
            }
            double time = time();
            block.left[i] = (float) (value * tone.level(time));
            block.right[i] = block.left[i];
            frequency *= time < tone.duration() ? glide : 1;
            frame++;
        }
        return time() < tone.length();
    }

    @Override
    public double release() {
        return tone.envelope().tail();
    }

    private double time() {
        return (double) frame / AudioBlock.RATE;
    }
}
