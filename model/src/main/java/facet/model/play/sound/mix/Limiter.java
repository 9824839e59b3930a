package facet.model.play.sound.mix;

/** Turns a loud mix down, and rounds off what still comes near full scale. A quiet mix passes unchanged. */
final class Limiter {
    private static final float KNEE = 0.8f;
    /** The share of the way back to full gain that is gone in a block. */
    private static final double RECOVERY = 0.015;

    private double gain = 1;

    void apply(AudioBlock block) {
        double next = Math.min(gain + (1 - gain) * RECOVERY, KNEE / Math.max(KNEE, block.peak()));
        for (int i = 0; i < AudioBlock.FRAMES; i++) {
            float now = AudioBlock.ramp(gain, next, i);
            block.left[i] = rounded(block.left[i] * now);
            block.right[i] = rounded(block.right[i] * now);
        }
        gain = next;
    }

    private static float rounded(float sample) {
        float over = Math.abs(sample) - KNEE;
        return over <= 0 ? sample : Math.copySign(KNEE + (1 - KNEE) * over / (over + 1 - KNEE), sample);
    }
}
