package facet.model.session;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.animation.KeyCommands;
import facet.model.command.voxel.ShapeCommands;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.plugin.Plugins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The open document with its history, its view and its time. Every change comes through {@link #run}, in order, and
 * ends in one new {@link State}. For one thread, which in the editor is that of JavaFX.
 *
 * <p>A command is first tried on the spot, so that strokes and sliders answer within the event. One that takes longer
 * than a couple of frames is abandoned and run again on a worker; commands have no side effects, so that is safe.
 */
public class EditSession {
    private static final long PATIENCE_NANOS = 40_000_000;

    /** What a session needs of the program around it. */
    public interface Host {
        /** @param done called on the session's thread, with nothing if the work failed or was cancelled */
        <T> void inBackground(String label, Function<Monitor, T> work, Consumer<Optional<T>> done);

        void warn(String message);

        void error(String message);
    }

    /**
     * All that is open. Moving the camera and the time are no undo steps, so those two are kept beside the history.
     *
     * @param history its document has its keys applied at the time
     * @param time in seconds
     */
    public record State(History history, Viewpoint view, double time) {}

    private final Host host;
    private final SceneEvaluator evaluator = new SceneEvaluator();
    private final List<Runnable> stateListeners = new ArrayList<>();
    private final List<Runnable> flushers = new ArrayList<>();
    private final List<Runnable> openListeners = new ArrayList<>();
    private final Deque<Task> waiting = new ArrayDeque<>();
    private final MemoryGuard memory;
    private State state = new State(History.startingAt(evaluator.own(Document.EMPTY)), Viewpoint.DEFAULT, 0);
    private boolean busy;

    /** What the latest gesture has warned of, which a drag would otherwise repeat at each move. */
    private final Set<String> warned = new HashSet<>();

    private Gesture warnedGesture = new Gesture();

    /**
     * @param forThisDocument false if it makes sense after another document has been opened too
     * @param reruns the gesture whose work it replaces
     */
    private record Task(Runnable body, boolean forThisDocument, Optional<Gesture> reruns) {}

    public EditSession(Host host) {
        this.host = host;
        this.memory = new MemoryGuard(host);
    }

    public State state() {
        return state;
    }

    public Document document() {
        return history().document();
    }

    public History history() {
        return state.history();
    }

    /** Where the viewport looks from. */
    public Viewpoint view() {
        return state.view();
    }

    /** In seconds. */
    public double time() {
        return state.time();
    }

    /** It remembers what is worked out for the open document, until another is opened. */
    public SceneEvaluator evaluator() {
        return evaluator;
    }

    public void setView(Viewpoint view) {
        publish(new State(history(), view, time()));
    }

    /** While a worker edits, its result is brought to the time when it arrives. */
    public void setTime(double seconds) {
        if (seconds != time()) {
            publish(new State(history().at(seconds), view(), seconds));
        }
    }

    /** The document as it is saved and exported: with the view and the time. */
    public Document snapshot() {
        return Keyframes.at(document().withView(view()), time());
    }

    /** Called after each new {@link #state}. A listener may change it again. */
    public void onChange(Runnable listener) {
        stateListeners.add(listener);
    }

    /** Lets a view that is ahead of the document hand its work in before any edit, save or export. */
    public void onFlush(Runnable handIn) {
        flushers.add(handIn);
    }

    /** Names the step that a gesture of several commands has just made. */
    public void relabel(Gesture gesture, String label) {
        afterEdits(() -> adopt(history().relabelled(gesture, label)));
    }

    /** Called after another document has taken the place of the open one. */
    public void onOpen(Runnable listener) {
        openListeners.add(listener);
    }

    /** Runs a command as an undo step of its own. */
    public void run(Invocation line) {
        run(line, new Gesture());
    }

    public void run(Invocation line, Gesture gesture) {
        afterEdits(() -> attempt(line, gesture, start -> start));
    }

    /** Runs a command in place of what its gesture has done so far, so that a drag leaves one line and gathers no error. */
    public void rerun(Invocation line, Gesture gesture) {
        // While a slow line runs, a drag asks for many more, of which only the last matters.
        if (!waiting.isEmpty() && waiting.getLast().reruns().equals(Optional.of(gesture))) {
            waiting.removeLast();
        }
        enqueue(new Task(() -> attempt(line, gesture, start -> start.without(gesture)), true, Optional.of(gesture)));
    }

    /** Frees the memory that undo holds. */
    public void forgetSteps() {
        afterEdits(() -> adopt(history().forgetting(history().position())));
    }

    /** Takes back what a gesture has done, if it is the last step. */
    public void abandon(Gesture gesture) {
        afterEdits(() -> adopt(history().without(gesture)));
    }

    /**
     * Runs a task once every edit asked for so far is done: at once, unless a worker is busy with one. It is dropped if
     * that edit is cancelled, or if another document is opened meanwhile.
     */
    public void afterEdits(Runnable task) {
        enqueue(new Task(task, true, Optional.empty()));
    }

    /** Like {@link #afterEdits}, but never dropped. */
    public void whenIdle(Runnable task) {
        enqueue(new Task(task, false, Optional.empty()));
    }

    /** Moves the history on by long work, such as a script. */
    public void runInBackground(String label, BiFunction<History, Monitor, History> work) {
        afterEdits(() -> inBackground(label, work));
    }

    /**
     * Replaces the document by what a worker loads. If that fails, the open document stays.
     *
     * @param opened called first, if it succeeds
     */
    public void open(String label, Function<Monitor, Document> load, Consumer<Document> opened) {
        whenIdle(() -> hold(
                label,
                load,
                result -> result.ifPresent(loaded -> {
                    dropWaitingEdits();
                    opened.accept(loaded);
                    evaluator.close();
                    publish(new State(
                            History.startingAt(evaluator.own(loaded))
                                    .withClipboard(history().clipboard()),
                            loaded.view(),
                            loaded.time()));
                    openListeners.forEach(Runnable::run);
                })));
    }

    private void enqueue(Task task) {
        flushers.forEach(Runnable::run);
        waiting.add(task);
        drain();
    }

    private void drain() {
        while (!busy && !waiting.isEmpty()) {
            waiting.remove().body().run();
        }
    }

    private void attempt(Invocation line, Gesture gesture, UnaryOperator<History> rewind) {
        double now = time();
        BiFunction<History, Monitor, History> work = (start, monitor) -> {
            try {
                History rewound = rewind.apply(start);
                return Commands.run(
                        KeyCommands.setsKeys(line)
                                ? rewound.seek(now)
                                : rewound.at(start.document().time()),
                        line,
                        gesture,
                        monitor);
            } catch (FacetException e) {
                throw inWindowsWords(e, line);
            }
        };
        TimeLimit monitor = new TimeLimit();
        History next;
        try {
            if (Commands.waits(document(), line)) {
                inBackground(labelOf(line), work);
                return;
            }
            next = work.apply(history(), monitor);
        } catch (CancellationException tooSlow) {
            inBackground(labelOf(line), work);
            return;
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            host.error(FacetException.describe(e));
            return;
        }
        if (gesture != warnedGesture) {
            warnedGesture = gesture;
            warned.clear();
        }
        monitor.warnings.stream().filter(warned::add).forEach(host::warn);
        adopt(next);
    }

    /** Scripts know a command by its id, and the window's user by its label. */
    private static FacetException inWindowsWords(FacetException failure, Invocation line) {
        return new FacetException(
                FacetException.describe(failure)
                        .replaceFirst(
                                "^" + Pattern.quote(line.id() + ": "),
                                line.id().equals(Invocation.SET) ? "" : labelOf(line) + ": "),
                failure);
    }

    private static String labelOf(Invocation line) {
        return Plugins.registry()
                .find(Command.class, line.id())
                .map(command -> line.arguments().containsKey(ShapeCommands.MODE.key())
                        ? Labels.label(line.arguments().get(ShapeCommands.MODE.key()))
                        : command.label())
                .orElse("");
    }

    private void inBackground(String label, BiFunction<History, Monitor, History> work) {
        History start = history();
        hold(
                label,
                monitor -> work.apply(start, monitor),
                result -> result.ifPresentOrElse(this::adopt, this::dropWaitingEdits));
    }

    /** Keeps later edits waiting until a job is done. */
    private <T> void hold(String label, Function<Monitor, T> work, Consumer<Optional<T>> done) {
        busy = true;
        host.inBackground(label, work, result -> {
            try {
                done.accept(result);
            } finally {
                busy = false;
                drain();
            }
        });
    }

    /** They were meant for a document that will not come to be. */
    private void dropWaitingEdits() {
        if (waiting.removeIf(Task::forThisDocument)) {
            host.warn("What was asked for during the wait was not done");
        }
    }

    /** Undo and redo leave the time of a document with keys where it is, but a new step that sets it is followed. */
    @SuppressWarnings("ReferenceEquality") // A step is known by the very document that it made.
    private void adopt(History result) {
        Document before = document();
        History.Step step = result.steps().get(result.position());
        boolean setsTime = step.before().time() != step.document().time()
                && history().steps().stream().noneMatch(known -> known.document() == step.document());
        History next = memory.fitted(setsTime ? result : result.at(time()));
        Document after = next.document();
        boolean takesTime =
                setsTime || (after.time() != before.time() && !Keyframes.any(before) && !Keyframes.any(after));
        publish(new State(
                next, after.view().equals(before.view()) ? view() : after.view(), takesTime ? after.time() : time()));
    }

    private void publish(State next) {
        state = next;
        stateListeners.forEach(Runnable::run);
    }

    /** Holds warnings back, since a command that is run again would repeat them. */
    private static final class TimeLimit implements Monitor {
        final List<String> warnings = new ArrayList<>();
        private final long start = System.nanoTime();

        @Override
        public void warn(String message) {
            warnings.add(message);
        }

        @Override
        public void progress(double share) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new CancellationException();
            }
        }
    }
}
