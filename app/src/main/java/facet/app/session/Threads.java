package facet.app.session;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Where the editor's work runs.
 *
 * @param ui the thread that owns every view-model
 * @param workers for anything that may take long or touch the disk
 */
public record Threads(Executor ui, Executor workers) {
    public static Threads withWorkerPool(Executor ui) {
        return new Threads(ui, Executors.newCachedThreadPool(job -> {
            Thread thread = new Thread(job, "facet-worker");
            thread.setDaemon(true);
            return thread;
        }));
    }

    /** Has a worker make something, and hands that to the UI thread. */
    public <T> void compute(Supplier<T> work, Consumer<T> done) {
        workers.execute(() -> {
            T result = work.get();
            ui.execute(() -> done.accept(result));
        });
    }
}
