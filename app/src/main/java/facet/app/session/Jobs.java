package facet.app.session;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs work off the UI thread, with progress and cancel. Failures go to the log. */
public final class Jobs {
    private final Threads threads;
    private final Log log;
    private final ObservableList<Job> running = FXCollections.observableArrayList();

    public Jobs(Threads threads, Log log) {
        this.threads = threads;
        this.log = log;
    }

    /** For work that is no job, such as a preview. It drops warnings, and cancels the work once that is outdated. */
    public static Monitor cancellingWhen(BooleanSupplier outdated) {
        return new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(double share) {
                if (outdated.getAsBoolean()) {
                    throw new CancellationException();
                }
            }
        };
    }

    Threads threads() {
        return threads;
    }

    /** Oldest first. */
    public ObservableList<Job> running() {
        return running;
    }

    /** @param done called on the UI thread, with nothing if the work failed or was cancelled */
    public <T> void start(String label, Function<Monitor, T> work, Consumer<Optional<T>> done) {
        Job job = new Job(label);
        running.add(job);
        threads.compute(() -> attempt(job, work), result -> {
            running.remove(job);
            done.accept(result);
        });
    }

    /** @param work returns what the log says once it has succeeded */
    public void startAndReport(String label, Function<Monitor, String> work) {
        start(label, work, report -> report.ifPresent(log::info));
    }

    /** Cancels every job, and calls back when they have all cleaned up after themselves. */
    public void cancelAll(Runnable stopped) {
        running.forEach(Job::cancel);
        Runnable check = () -> {
            if (running.isEmpty()) {
                stopped.run();
            }
        };
        running.subscribe(check);
        check.run();
    }

    private <T> Optional<T> attempt(Job job, Function<Monitor, T> work) {
        try {
            return Optional.of(work.apply(job));
        } catch (CancellationException e) {
            log.info("Cancelled: " + job.label());
        } catch (RuntimeException | Error e) {
            // Errors too: whoever waits for this job, such as a save, must hear that it is over.
            log.error(FacetException.describe(e));
        }
        return Optional.empty();
    }

    /** Work in progress. */
    public final class Job implements Monitor {
        private static final long REPORT_NANOS = 50_000_000;

        private final String label;
        private final DoubleProperty share = new SimpleDoubleProperty();
        private final AtomicLong lastReport = new AtomicLong(System.nanoTime());
        private volatile boolean cancelled;

        private Job(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** From 0 to 1, on the UI thread. */
        public ReadOnlyDoubleProperty shareProperty() {
            return share;
        }

        public void cancel() {
            cancelled = true;
        }

        @Override
        public void warn(String message) {
            log.warn(message);
        }

        @Override
        public void progress(double done) {
            if (cancelled) {
                throw new CancellationException();
            }
            long now = System.nanoTime();
            if (now - lastReport.get() > REPORT_NANOS) {
                lastReport.set(now);
                threads.ui().execute(() -> share.set(done));
            }
        }
    }
}
