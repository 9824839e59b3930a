package facet.model.base;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;

/** A job's line to whoever started it. It may be called from any thread. */
@FunctionalInterface
public interface Monitor {
    /** For work that has no warnings to give and cannot be cancelled. */
    Monitor NONE = message -> {};

    /** Reports something that was dropped or approximated. */
    void warn(String message);

    /**
     * Reports the share that is done, from 0 to 1.
     *
     * @throws CancellationException when the job should stop
     */
    default void progress(double share) {}

    /** The same monitor, with each warning prefixed by what it is about. */
    default Monitor about(Object subject) {
        return warningTo(message -> warn(subject + ": " + message));
    }

    /** The same monitor, for a part of its job: the part's share that is done becomes a share of the whole. */
    default Monitor within(DoubleUnaryOperator toWhole) {
        return of(this::warn, share -> progress(toWhole.applyAsDouble(share)));
    }

    /** The same monitor, with its warnings going elsewhere. */
    default Monitor warningTo(Consumer<String> listener) {
        return of(listener, this::progress);
    }

    private static Monitor of(Consumer<String> warnings, DoubleConsumer shares) {
        return new Monitor() {
            @Override
            public void warn(String message) {
                warnings.accept(message);
            }

            @Override
            public void progress(double share) {
                shares.accept(share);
            }
        };
    }
}
