package facet.render.gl;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread with a GL context that it opens when first needed, keeps from job to job, and replaces once it is lost.
 *
 * @param <T> what owns the context and all that was made in it
 */
public final class GlWorker<T> implements AutoCloseable {
    private final ExecutorService thread;
    private final Supplier<T> open;
    private final Function<T, Gpu> gpuOf;

    /** For that thread. */
    private @Nullable T owner;

    public GlWorker(String threadName, Supplier<T> open, Function<T, Gpu> gpuOf) {
        this.open = open;
        this.gpuOf = gpuOf;
        this.thread = Executors.newSingleThreadExecutor(job -> {
            Thread made = new Thread(job, threadName);
            made.setDaemon(true);
            return made;
        });
    }

    /** A job that meets a lost context is run once more, in a new one. */
    public <R> CompletableFuture<R> submit(Function<T, R> job) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return attempt(job);
                    } catch (DriverFailure lost) {
                        return attempt(job);
                    }
                },
                thread);
    }

    /** Waits for the job in hand, since a context must not be in use when the program ends. */
    @Override
    public void close() {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(this::closeContext);
        thread.shutdown();
        try {
            thread.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <R> R attempt(Function<T, R> job) {
        T current = owner == null ? open.get() : owner;
        owner = current;
        try {
            return gpuOf.apply(current).checked(() -> job.apply(current));
        } catch (DriverFailure lost) {
            closeContext();
            throw lost;
        }
    }

    private void closeContext() {
        if (owner != null) {
            gpuOf.apply(owner).close();
            owner = null;
        }
    }
}
