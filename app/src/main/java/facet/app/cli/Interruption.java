package facet.app.cli;

import facet.model.base.TemporaryFile;
import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;

/** Clears up after Ctrl+C or a batch system's signal, which end the program without unwinding it. */
final class Interruption {
    private Interruption() {}

    static int tidilyRun(IntSupplier job) {
        Thread hook = new Thread(Interruption::tidy, "facet-tidy");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return job.getAsInt();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The job may have failed for the hook's doing, which is nothing to report. The program ends meanwhile.
                new Semaphore(0).acquireUninterruptibly();
            }
        }
    }

    /** An encoder goes first, or it could make its file again. */
    private static void tidy() {
        ProcessHandle.current()
                .children()
                .filter(ProcessHandle::destroyForcibly)
                .forEach(child -> child.onExit().join());
        TemporaryFile.abandonAll();
    }
}
