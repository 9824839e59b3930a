package facet.model.base;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Spreads numbered pieces of work over the processor's cores. */
public final class Parallel {
    private Parallel() {}

    /**
     * Does the pieces from 0 up to {@code count} on the calling thread and the common pool's, and returns when none is
     * running. After a failure no piece is begun, and that of the lowest piece is thrown as it is.
     *
     * @param parallelFrom fewer pieces than this are done sooner than a worker wakes
     */
    public static void forEach(int count, int parallelFrom, IntConsumer piece) {
        AtomicInteger next = new AtomicInteger();
        SortedMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        Runnable work = () -> {
            for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
                try {
                    piece.accept(at);
                } catch (RuntimeException | Error e) {
                    next.set(count);
                    failures.put(at, e);
                }
            }
        };
        int threads =
                count < parallelFrom ? 1 : Math.min(count, Runtime.getRuntime().availableProcessors());
        Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
        while (helpers.size() < threads - 1) {
            helpers.push(ForkJoinTask.adapt(work).fork());
        }
        work.run();
        for (ForkJoinTask<?> helper : helpers) {
            if (!helper.tryUnfork()) {
                helper.quietlyJoin();
            }
        }
        if (!failures.isEmpty()) {
            Throwable first = requireNonNull(failures.get(failures.firstKey()));
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    /** The results of {@link #forEach}, in order. */
    public static <T> List<T> map(int count, int parallelFrom, IntFunction<T> piece) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, parallelFrom, at -> results.set(at, piece.apply(at)));
        return results;
    }
}
