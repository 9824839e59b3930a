package facet.app.cli;

import facet.model.base.Monitor;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints warnings, and on a terminal the progress of work that takes more than a second. */
final class ConsoleMonitor implements Monitor {
    private static final long FIRST_REPORT_NANOS = 1_000_000_000;
    private static final long REPORT_NANOS = 200_000_000;

    /** The cursor is left at the start of the line, so whatever is printed next covers the figure. */
    private static final String BLANK = "    \r";

    private final PrintWriter err;
    private final boolean onTerminal;
    private long nextReport = System.nanoTime() + FIRST_REPORT_NANOS;
    private boolean reported;

    ConsoleMonitor(PrintWriter err, boolean onTerminal) {
        this.err = err;
        this.onTerminal = onTerminal;
    }

    @Override
    public void warn(String message) {
        err.println("facet: warning: " + message);
    }

    @Override
    public synchronized void progress(double share) {
        long now = System.nanoTime();
        if (onTerminal && now - nextReport > 0) {
            nextReport = now + REPORT_NANOS;
            reported = true;
            err.printf(Locale.ROOT, "%3d%%\r", Math.round(100 * share)).flush();
        }
    }

    /** Wipes the last figure. */
    synchronized void finish() {
        err.print(reported ? BLANK : "");
    }
}
