package facet.app.cli;

import facet.model.base.UserFiles;
import java.util.concurrent.Semaphore;

/** Clears up after Ctrl+C or a batch system's signal, which end the program without unwinding it. */
final class Interruption {
    private Interruption() {}

    static void tidilyRun(Runnable job) {
        Thread hook = new Thread(Interruption::tidy, "facet-tidy");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            job.run();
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
        UserFiles.abandonWrites();
    }
}
