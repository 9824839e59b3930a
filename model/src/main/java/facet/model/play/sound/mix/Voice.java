package facet.model.play.sound.mix;

/** A source on its way to a bus: when it starts, where it stands, and how it fades when it is stopped. */
final class Voice {
    private final SoundInstance cue;
    private final SampleSource source;
    private final long start;
    private final double pan;
    private double left;
    private double right;
    private double fade = 1;
    /** What {@link #fade} loses in a block; 0 until it is stopped. */
    private double fall;

    private boolean begun;

    /** @param start a frame of the audio clock */
    Voice(SoundInstance cue, SampleSource source, long start, double pan) {
        this.cue = cue;
        this.source = source;
        this.start = start;
        this.pan = pan;
        this.left = cue.gainOf(-1, pan);
        this.right = cue.gainOf(1, pan);
    }

    SoundInstance context() {
        return cue;
    }

    boolean isStopped() {
        return fall > 0;
    }

    /** Stopped before it was heard. */
    boolean isCancelled() {
        return isStopped() && !begun;
    }

    /** @param seconds of the fade; 0 for the source's own release */
    void stop(double seconds) {
        fall = Math.max(fall, AudioBlock.FRAMES / (AudioBlock.RATE * (seconds > 0 ? seconds : source.release())));
    }

    /** Adds the block that starts at this frame of the clock. Returns false once it is over. */
    boolean addTo(AudioBlock bus, AudioBlock scratch, long clock) {
        if (start >= clock + AudioBlock.FRAMES) {
            return true;
        }
        begun = true;
        scratch.clear();
        boolean more = source.fill(scratch, (int) Math.max(0, start - clock));
        fade = Math.max(0, fade - fall);
        double nextLeft = fade * cue.gainOf(-1, pan);
        double nextRight = fade * cue.gainOf(1, pan);
        for (int i = 0; i < AudioBlock.FRAMES; i++) {
            bus.left[i] += scratch.left[i] * AudioBlock.ramp(left, nextLeft, i);
            bus.right[i] += scratch.right[i] * AudioBlock.ramp(right, nextRight, i);
        }
        left = nextLeft;
        right = nextRight;
        return more && fade > 0;
    }
}
