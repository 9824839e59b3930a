package facet.model.format.mesh.export;

import facet.model.base.Monitor;

/** Counts small steps, and now and then reports them, which is also when a job can be cancelled. */
public final class ProgressCounter {
    private final Monitor monitor;
    private final long total;
    private long done;

    public ProgressCounter(Monitor monitor, long total) {
        this.monitor = monitor;
        this.total = total;
    }

    void add(int steps) {
        monitor.progress((double) done / total);
        done += steps;
    }

    public void step() {
        if (done % 8192 == 0) {
            monitor.progress((double) done / total);
        }
        done++;
    }
}
