package facet.model.play.sound.mix;

import facet.model.play.sound.Ambience;
import java.util.SplittableRandom;

/** What a reverb makes of a single click: early reflections, and then noise that dies away and loses its treble. */
public final class ImpulseResponse {
    /** The highest sample of every response. */
    public static final float PEAK = 0.035f;

    /**
     * @param reflections the seconds within which the early reflections come
     * @param density the share of the samples that are not silent at first; it grows to all of them
     * @param steepness multiplies the decay
     * @param treble the cut-off at the start, in Hz
     * @param bass the cut-off at the end
     */
    private record Shape(double reflections, double density, double steepness, double treble, double bass) {
        static Shape of(Ambience.Kind kind) {
            return switch (kind) {
                case ROOM -> new Shape(0.035, 0.3, 2.4, 7000, 500);
                case HALL -> new Shape(0.09, 0.08, 1.7, 5500, 400);
                case PLATE -> new Shape(0.012, 1, 2, 12_000, 2000);
            };
        }
    }

    private static final int REFLECTIONS = 7;
    private static final double NOISE = 0.45;
    /** The frames over which the slowly changing values are held. */
    private static final int STRETCH = 64;

    private ImpulseResponse() {}

    /** The first block is silent, which is the time that the convolution takes. */
    public static Recording of(Ambience ambience) {
        return new Recording(side(ambience, 1), side(ambience, 2)).scaledTo(PEAK);
    }

    private static float[] side(Ambience ambience, int seed) {
        Shape shape = Shape.of(ambience.kind());
        SplittableRandom random = new SplittableRandom(seed);
        float[] samples = new float[(int) Math.round(ambience.length() * AudioBlock.RATE)];
        int span = samples.length - AudioBlock.FRAMES;
        double smoothed = 0;
        for (int start = 0; start < span; start += STRETCH) {
            double seconds = (double) start / AudioBlock.RATE;
            double share = (double) start / span;
            double level = NOISE
                    * Math.min(1, seconds / shape.reflections())
                    * Math.pow(1 - share, ambience.decay() * shape.steepness());
            double density = Math.min(1, shape.density() + seconds / (6 * shape.reflections()));
            double follow = 1
                    - Math.exp(-2
                            * Math.PI
                            * shape.treble()
                            * Math.pow(shape.bass() / shape.treble(), share)
                            / AudioBlock.RATE);
            for (int i = start; i < Math.min(span, start + STRETCH); i++) {
                smoothed += follow * ((random.nextDouble() < density ? 2 * random.nextDouble() - 1 : 0) - smoothed);
                samples[AudioBlock.FRAMES + i] = (float) (smoothed * level);
            }
        }
        for (int n = 0; n < REFLECTIONS; n++) {
            double frame =
                    (n + random.nextDouble()) / REFLECTIONS * Math.min(span - 1, shape.reflections() * AudioBlock.RATE);
            samples[AudioBlock.FRAMES + (int) frame] += (float) (Math.pow(0.8, n) * (n % 2 == 0 ? 1 : -1));
        }
        return samples;
    }
}
