package facet.model.play.sound.mix;

import facet.model.play.sound.BusSettings;

/** Echoes of up to a second, fed back. */
final class Delay {
    private static final int SIZE = 1 << 16;

    private final float[] left = new float[SIZE];
    private final float[] right = new float[SIZE];
    private int head;
    /** The frames since anything audible was written, up to the size of the ring. */
    private int quiet = SIZE;

    boolean isRinging() {
        return quiet < SIZE;
    }

    /** Adds a block's echoes. A change of time fades from the old echo to the new within the block. */
    void addTo(AudioBlock out, AudioBlock in, BusSettings.Echo before, BusSettings.Echo now) {
        if (!isRinging() && in.peak() == 0) {
            return;
        }
        float loudest =
                Math.max(echo(left, in.left, out.left, before, now), echo(right, in.right, out.right, before, now));
        head = (head + AudioBlock.FRAMES) % SIZE;
        quiet = loudest > AudioBlock.SILENCE && now.wet() > 0 ? 0 : Math.min(SIZE, quiet + AudioBlock.FRAMES);
    }

    /** Returns the highest level that it wrote. */
    private float echo(float[] ring, float[] in, float[] out, BusSettings.Echo before, BusSettings.Echo now) {
        int oldLag = lag(before);
        int lag = lag(now);
        float loudest = 0;
        for (int i = 0; i < AudioBlock.FRAMES; i++) {
            float echo =
                    AudioBlock.ramp(ring[(head + i - oldLag) & (SIZE - 1)], ring[(head + i - lag) & (SIZE - 1)], i);
            float kept = in[i] + echo * AudioBlock.ramp(before.feedback(), now.feedback(), i);
            // Ever smaller numbers would make the processor slow.
            ring[head + i] = Math.abs(kept) < 1e-12f ? 0 : kept;
            loudest = Math.max(loudest, Math.abs(kept));
            out[i] += echo * AudioBlock.ramp(before.wet(), now.wet(), i);
        }
        return loudest;
    }

    private static int lag(BusSettings.Echo echo) {
        return (int) Math.max(1, Math.round(echo.time() * AudioBlock.RATE));
    }
}
