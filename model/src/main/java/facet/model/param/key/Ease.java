package facet.model.param.key;

/** How a value runs from one key to the next. */
public enum Ease {
    /** Holds, then jumps. */
    STEP,
    LINEAR,
    /** Starts and ends slowly. */
    EASE,
    /** Starts slowly, as a falling thing does. */
    IN,
    /** Ends slowly. */
    OUT;

    /** The share of the change that is done after a share of the time. */
    public double apply(double share) {
        return switch (this) {
            case STEP -> 0;
            case LINEAR -> share;
            case EASE -> share * share * (3 - 2 * share);
            case IN -> share * share;
            case OUT -> share * (2 - share);
        };
    }
}
