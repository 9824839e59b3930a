package facet.model.sound.mix;

/** A source on its way to a bus: when it starts, where it stands, and how it fades when it is stopped. */
final class Voice {
    private final Cue cue;
    private final Source source;
    private final long start;
    private final double pan;
    private double left;
    private double right;
    private double fade = 1;
    /** What {@link #fade} loses in a block; 0 until it is stopped. */
    private double fall;

    private boolean begun;

    /** @param start a frame of the audio clock */
    Voice(Cue cue, Source source, long start, double pan) {
        this.cue = cue;
        this.source = source;
        this.start = start;
        this.pan = pan;
        this.left = cue.gainOf(-1, pan);
        this.right = cue.gainOf(1, pan);
    }

    Cue cue() {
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
        fall = Math.max(fall, Block.FRAMES / (Block.RATE * (seconds > 0 ? seconds : source.release())));
    }

    /** Adds the block that starts at this frame of the clock. Returns false once it is over. */
    boolean addTo(Block bus, Block scratch, long clock) {
        if (start >= clock + Block.FRAMES) {
            return true;
        }
        begun = true;
        scratch.clear();
        boolean more = source.fill(scratch, (int) Math.max(0, start - clock));
        fade = Math.max(0, fade - fall);
        double nextLeft = fade * cue.gainOf(-1, pan);
        double nextRight = fade * cue.gainOf(1, pan);
        for (int i = 0; i < Block.FRAMES; i++) {
            bus.left[i] += scratch.left[i] * Block.ramp(left, nextLeft, i);
            bus.right[i] += scratch.right[i] * Block.ramp(right, nextRight, i);
        }
        left = nextLeft;
        right = nextRight;
        return more && fade > 0;
    }
}
