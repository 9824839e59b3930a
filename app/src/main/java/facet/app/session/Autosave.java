package facet.app.session;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Keeps a copy of unsaved work in a {@link RecoveryFolder}, written by a worker. The user's own file is never touched.
 * For the UI thread, unless a method says otherwise.
 */
public final class Autosave {
    /** From a change to the start of its copy. With the time to write it, that is all that a crash can lose. */
    private static final long DELAY_MILLIS = 1500;

    private final Session session;
    private final RecoveryFolder folder;
    private final Executor later;
    private final AtomicBoolean due = new AtomicBoolean();

    /** Counts the documents that have been open. */
    private int opened;

    private volatile State wanted = new State(0, DocumentOrigin.nowhere(""), Optional.empty(), List.of());

    // Guarded by this object's lock, which is held while files are written.
    private State written = wanted;
    private boolean ended;
    private boolean failing;

    /** @param replaces the folders that the work was recovered from, which go once it is safe here */
    private record State(
            int document, DocumentOrigin source, Optional<Document> unsaved, List<RecoveryFolder> replaces) {}

    public Autosave(Session session) {
        this(
                session,
                CompletableFuture.delayedExecutor(
                        DELAY_MILLIS, TimeUnit.MILLISECONDS, session.threads().workers()));
    }

    /** @param later runs a task on a worker, after the delay */
    Autosave(Session session, Executor later) {
        this.session = session;
        this.later = later;
        this.folder =
                new RecoveryFolder(parentIn(session).resolve(UUID.randomUUID().toString()));
        Editor editor = session.editor();
        editor.documentProperty().addListener((property, before, after) -> follow(List.of()));
        editor.onOpen(() -> {
            opened++;
            followNow();
        });
        session.files().onSave(file -> followNow());
    }

    static Path parentIn(Session session) {
        return session.preferences().folder().resolve("recovery");
    }

    RecoveryFolder folder() {
        return folder;
    }

    /** Says that the open document came from another editor's copy. */
    void takeOver(RecoveryFolder old) {
        follow(List.of(old));
        session.threads().workers().execute(this::flush);
    }

    /** Brings the copy up to date, on the calling thread, which may be any. */
    public synchronized void flush() {
        due.set(false);
        State state = wanted;
        if (ended || state.source().name().isEmpty()) {
            return;
        }
        try {
            write(state);
            written = state;
            failing = false;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!failing) {
                session.log().warn("Autosave is not working, so save soon: " + FacetException.describe(e));
            }
            failing = true;
            flushLater();
        }
    }

    /** For a user who has saved, or chosen not to. Nothing is left to recover. */
    public synchronized void discard() {
        ended = true;
        try {
            wanted.replaces().forEach(RecoveryFolder::delete);
            folder.delete();
        } catch (FacetException e) {
            session.log().warn(FacetException.describe(e));
        }
    }

    /** For a window that goes without the user's say. Its unsaved work is left for the next start. */
    public synchronized void close() {
        flush();
        ended = true;
        folder.release();
    }

    private void followNow() {
        follow(List.of());
        session.threads().workers().execute(this::flush);
    }

    private void follow(List<RecoveryFolder> recovered) {
        DocumentFiles files = session.files();
        Editor editor = session.editor();
        wanted = new State(
                opened,
                files.source(),
                files.hasUnsavedWork() ? Optional.of(editor.document().withView(editor.view())) : Optional.empty(),
                Lists.concat(wanted.replaces(), recovered));
        flushLater();
    }

    private void flushLater() {
        if (!due.getAndSet(true)) {
            later.execute(this::flush);
        }
    }

    /** In an order that never leaves one document's work under another's name. */
    private void write(State state) {
        folder.claim();
        boolean another = state.document() != written.document();
        if (another || state.unsaved().isEmpty()) {
            folder.dropWork();
        }
        boolean intact = !another && Files.exists(folder.work());
        if (!state.source().equals(written.source()) || !intact) {
            folder.describe(state.source());
        }
        state.unsaved()
                .filter(work ->
                        !intact || written.unsaved().filter(work::sameWork).isEmpty())
                .ifPresent(work -> Formats.write(work, folder.work(), Monitor.NONE));
        state.replaces().forEach(RecoveryFolder::delete);
    }
}
