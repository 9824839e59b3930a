package facet.app.session;

import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.session.EditSession;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/**
 * The document that some lines would give, for a viewport to draw before they are run. They run on a worker, one request
 * at a time, and of those that wait only the newest runs. For the UI thread.
 */
public final class ResultPreview {
    /** A run that is out of date may still finish for this long, so that a drag shows something as it goes. */
    private static final long GRACE_NANOS = 150_000_000;

    private final EditSession editor;
    private final Threads threads;
    private final ReadOnlyObjectWrapper<Optional<Document>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final AtomicInteger requests = new AtomicInteger();
    private List<Invocation> lines = List.of();
    private boolean running;

    ResultPreview(EditSession editor, Threads threads, ObservableValue<Document> document) {
        this.editor = editor;
        this.threads = threads;
        document.subscribe(() -> {
            // The last result lacks the edit that was just made.
            result.set(Optional.empty());
            request();
        });
    }

    /** Empty while nothing is asked for, and for lines that are refused: running them will say why. */
    public ReadOnlyObjectProperty<Optional<Document>> documentProperty() {
        return result.getReadOnlyProperty();
    }

    /** Shows what these lines would do to the open document, and follows its edits. */
    public void show(List<Invocation> wanted) {
        if (!wanted.equals(lines)) {
            lines = List.copyOf(wanted);
            request();
        }
    }

    public void clear() {
        show(List.of());
    }

    /** Whether a newer result is on its way. */
    public boolean isWorking() {
        return running;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two documents in full would be slow.
    private void request() {
        int mine = requests.incrementAndGet();
        if (lines.isEmpty()) {
            result.set(Optional.empty());
            return;
        }
        if (running) {
            return;
        }
        running = true;
        Document start = editor.document();
        History history =
                History.startingAt(start).withClipboard(editor.history().clipboard());
        List<Invocation> wanted = lines;
        threads.compute(() -> run(history, wanted, mine), made -> {
            running = false;
            boolean outdated = requests.get() != mine;
            if (!lines.isEmpty() && editor.document() == start && (made.isPresent() || !outdated)) {
                result.set(made);
            }
            if (outdated) {
                request();
            }
        });
    }

    private Optional<Document> run(History start, List<Invocation> wanted, int request) {
        long began = System.nanoTime();
        Monitor monitor =
                Jobs.cancellingWhen(() -> requests.get() != request && System.nanoTime() - began > GRACE_NANOS);
        try {
            History history = start;
            for (Invocation line : wanted) {
                history = Commands.run(history, line, new Gesture(), monitor);
            }
            return Optional.of(history.document());
        } catch (RuntimeException | OutOfMemoryError outdatedOrRefused) {
            return Optional.empty();
        }
    }
}
