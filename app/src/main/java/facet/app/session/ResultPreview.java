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
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/**
 * The document that some lines would give, for a viewport to draw before they are run. They run on a worker. For the UI thread.
 */
public final class ResultPreview {
    private final EditSession editor;
    private final NewestJob job;
    private final ReadOnlyObjectWrapper<Optional<Document>> result = new ReadOnlyObjectWrapper<>(Optional.empty());

    private List<Invocation> lines = List.of();

    ResultPreview(EditSession editor, Threads threads, ObservableValue<Document> document) {
        this.editor = editor;
        this.job = new NewestJob(threads, 150);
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
        return job.isWorking();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two documents in full would be slow.
    private void request() {
        if (lines.isEmpty()) {
            job.cancel();
            result.set(Optional.empty());
            return;
        }
        Document start = editor.document();
        History history =
                History.startingAt(start).withClipboard(editor.history().clipboard());
        List<Invocation> wanted = lines;
        job.request(monitor -> {
            Optional<Document> made = run(history, wanted, monitor);
            return () -> {
                if (!lines.isEmpty() && editor.document() == start && (made.isPresent() || lines == wanted)) {
                    result.set(made);
                }
            };
        });
    }

    private static Optional<Document> run(History start, List<Invocation> wanted, Monitor monitor) {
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
