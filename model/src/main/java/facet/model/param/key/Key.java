package facet.model.param.key;

import java.util.Optional;

/**
 * A parameter's value at a time.
 *
 * @param time in seconds
 * @param value as a script would write it
 * @param ease how it runs to the next key. With handles it is {@link Ease#EASE}, and says only that the run is curved
 * @param handles the shape of that run, if it has one of its own
 */
public record Key(double time, String value, Ease ease, Optional<Bezier> handles) {
    /** Keys that are closer than this many seconds are at the same time. */
    public static final double INSTANT = 1e-4;

    public Key {
        ease = handles.isPresent() ? Ease.EASE : ease;
    }

    public Key(double time, String value, Ease ease) {
        this(time, value, ease, Optional.empty());
    }

    public boolean isAt(double seconds) {
        return Math.abs(time - seconds) < INSTANT;
    }

    public Key withTime(double seconds) {
        return new Key(seconds, value, ease, handles);
    }

    public Key withValue(String changed) {
        return new Key(time, changed, ease, handles);
    }

    public Key withHandles(Bezier changed) {
        return new Key(time, value, ease, Optional.of(changed));
    }

    /** The share of the change to the next key that is done after a share of the time. Handles may take it past 0 or 1. */
    public double progress(double share) {
        return handles.isPresent() ? handles.get().apply(share) : ease.apply(share);
    }
}
