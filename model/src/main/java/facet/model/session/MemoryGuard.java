package facet.model.session;

import facet.model.history.History;

/** Gives up the oldest undo steps when the heap is nearly full, so that there is always room to save. For its session's thread. */
final class MemoryGuard {
    /** Shares of the heap's limit: with garbage, and after collecting it. The gap between them keeps collections rare. */
    private static final double SUSPECT = 0.85;

    private static final double TOO_FULL = 0.7;

    private final EditSession.Host host;
    private boolean warned;

    MemoryGuard(EditSession.Host host) {
        this.host = host;
    }

    /** The same history, or its newer half. */
    History fitted(History history) {
        if (history.position() < 2 || usedShare() < SUSPECT) {
            return history;
        }
        System.gc();
        if (usedShare() < TOO_FULL) {
            return history;
        }
        if (!warned) {
            host.warn("Memory is short, so the oldest steps can no longer be undone");
        }
        warned = true;
        return history.forgetting(history.position() / 2);
    }

    private static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
