package facet.render;

/** Chooses how far resolution drops during a drag, from how long recent frames took. For one thread. */
final class ResolutionGovernor {
    /** Below this, a picture is too coarse to aim or to play by, however fluid. */
    static final double LEAST_TO_AIM = 0.33;

    private static final double[] SCALES = {1, 0.8, 0.63, 0.5, 0.4, LEAST_TO_AIM, 0.25, 0.2};

    /** How much a new measurement counts. */
    private static final double WEIGHT = 0.3;

    /** A change of size reallocates every target, so the present one is kept while it is this near to the budget. */
    private static final double SLACK = 1.25;

    /** What a frame would take at full resolution; 0 until one has been measured. */
    private double fullMillis;

    private int step;

    /** What a frame would take at full resolution; 0 until one has been measured. */
    double fullMillis() {
        return fullMillis;
    }

    double scaleFor(int budgetMillis, double least) {
        if (SCALES[step] < least
                || millisAt(step) > SLACK * budgetMillis
                || (step > 0 && SLACK * millisAt(step - 1) < budgetMillis)) {
            step = 0;
            while (step < SCALES.length - 1 && SCALES[step + 1] >= least && millisAt(step) > budgetMillis) {
                step++;
            }
        }
        return SCALES[step];
    }

    /** Takes the time of a frame that drew and lit the scene anew. */
    void measured(double scale, double millis) {
        double full = millis / (scale * scale);
        fullMillis = fullMillis == 0 ? full : fullMillis + WEIGHT * (full - fullMillis);
    }

    private double millisAt(int index) {
        return fullMillis * SCALES[index] * SCALES[index];
    }
}
