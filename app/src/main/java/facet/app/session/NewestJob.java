package facet.app.session;

import facet.model.base.Monitor;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs work for a preview on a worker, one request at a time. Of those that wait, only the newest runs. For the UI thread. */
public final class NewestJob {
    private final Threads threads;
    private final long graceNanos;
    private final AtomicInteger requests = new AtomicInteger();
    private Optional<Function<Monitor, Runnable>> waiting = Optional.empty();
    private boolean running;

    /** @param graceMillis for how long a run that is out of date may still finish, so that a drag shows something as it goes */
    public NewestJob(Threads threads, int graceMillis) {
        this.threads = threads;
        this.graceNanos = graceMillis * 1_000_000L;
    }

    /** @param work returns what the UI thread is to do with its result. Its monitor drops warnings */
    public void request(Function<Monitor, Runnable> work) {
        requests.incrementAndGet();
        waiting = Optional.of(work);
        startNext();
    }

    /** Drops what waits, and puts what runs out of date. */
    public void cancel() {
        requests.incrementAndGet();
        waiting = Optional.empty();
    }

    public boolean isWorking() {
        return running;
    }

    private void startNext() {
        if (running || waiting.isEmpty()) {
            return;
        }
        Function<Monitor, Runnable> work = waiting.get();
        int mine = requests.get();
        long began = System.nanoTime();
        waiting = Optional.empty();
        running = true;
        threads.<Runnable>compute(
                () -> {
                    try {
                        return work.apply(Jobs.cancellingWhen(
                                () -> requests.get() != mine && System.nanoTime() - began > graceNanos));
                    } catch (CancellationException outdated) {
                        return () -> {};
                    }
                },
                done -> {
                    running = false;
                    done.run();
                    startNext();
                });
    }
}
