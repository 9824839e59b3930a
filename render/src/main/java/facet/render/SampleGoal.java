package facet.render;

/** When a picture has had enough samples: at a count, or once a time is up. */
final class SampleGoal {
    /** One raster sample alone is the quick picture, so a count of 1 would not repeat a picture that was refined once. */
    private static final int FEWEST_TIMED = 2;

    private final int most;
    /** In seconds on the clock of {@link #now}, as {@link #start} is. */
    private final double end;

    private final double portion;
    private double start;

    private SampleGoal(int most, double end, double portion) {
        this.most = most;
        this.end = end;
        this.portion = portion;
    }

    static SampleGoal of(int samples) {
        return new SampleGoal(samples, Double.POSITIVE_INFINITY, 1);
    }

    /** The time runs from now. */
    static SampleGoal timed(double seconds, int most) {
        return new SampleGoal(most, now() + seconds, 1);
    }

    /** The same count, or this share of the time that is left after the first sample. */
    SampleGoal portion(double share) {
        return new SampleGoal(most, end, share);
    }

    boolean isSingle() {
        return most == 1;
    }

    /** How far a picture with this many samples has come; 1 when it is done. */
    double shareAt(int samples) {
        if (samples < FEWEST_TIMED) {
            // The first sample also pays for meshing and compiling.
            start = now();
            return (double) samples / most;
        }
        double spent = end > start ? (now() - start) / (portion * (end - start)) : 1;
        return Math.min(1, Math.max(spent, (double) samples / most));
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }
}
