package facet.model.param.key;

/**
 * A parameter's value at a time.
 *
 * @param time in seconds
 * @param value as a script would write it
 * @param ease how it runs to the next key
 */
public record Key(double time, String value, Ease ease) {
    /** Keys that are closer than this many seconds are at the same time. */
    public static final double INSTANT = 1e-4;

    public boolean isAt(double seconds) {
        return Math.abs(time - seconds) < INSTANT;
    }

    public Key withValue(String changed) {
        return new Key(time, changed, ease);
    }

    /** The share of the change to the next key that is done after a share of the time. */
    public double progress(double share) {
        return ease.apply(share);
    }
}
