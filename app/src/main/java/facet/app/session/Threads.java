package facet.app.session;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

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
}
