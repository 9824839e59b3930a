package facet.app.feature.play.player;

import facet.app.session.Jobs;
import facet.model.animation.Animator;
import facet.model.base.FacetException;
import facet.model.base.report.Diagnostics;
import facet.model.document.Document;
import facet.model.play.Simulation;
import facet.model.play.rule.engine.RuleEngine;
import facet.model.play.rule.engine.SavedProgress;
import facet.model.play.sound.Speaker;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Starts, pauses and stops a scene, and gives its pictures. For the UI thread. */
public final class PlayViewModel {
    private final Jobs jobs;
    private final Diagnostics diagnostics;
    private final Supplier<Document> source;
    private final ReadOnlyObjectWrapper<Optional<Simulation>> simulation =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper on = new ReadOnlyBooleanWrapper();
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private final List<Runnable> frameListeners = new ArrayList<>();
    private Supplier<Speaker> speakers = () -> Speaker.NONE;
    private Supplier<SavedProgress> progress;
    private Optional<RenderRequest> last = Optional.empty();

    /** The one whose rules have asked for an end, which is granted once. */
    private @Nullable Simulation ending;

    /** Counts the starts and stops, so that a start that arrives late can tell that it is not wanted. */
    private int turn;

    /** @param source gives the document to play */
    public PlayViewModel(Jobs jobs, Diagnostics diagnostics, Supplier<Document> source) {
        this.jobs = jobs;
        this.diagnostics = diagnostics;
        this.source = source;
        SavedProgress kept = SavedProgress.inMemory();
        this.progress = () -> kept;
    }

    /** @param maker is asked at each start, on the UI thread */
    public void soundThrough(Supplier<Speaker> maker) {
        speakers = maker;
    }

    /** @param maker is asked at each start, on the UI thread; what it gives is loaded on a worker */
    public void keepProgressIn(Supplier<SavedProgress> maker) {
        progress = maker;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public Optional<Simulation> simulation() {
        return simulation.get();
    }

    /** A restart goes straight from one to the next. */
    public ReadOnlyObjectProperty<Optional<Simulation>> simulationProperty() {
        return simulation.getReadOnlyProperty();
    }

    /** True from the moment that Play is asked for. */
    public ReadOnlyBooleanProperty onProperty() {
        return on.getReadOnlyProperty();
    }

    public BooleanProperty pausedProperty() {
        return paused;
    }

    /** Why Play did not start or could not go on; empty if it did. */
    public ReadOnlyStringProperty failureProperty() {
        return failure.getReadOnlyProperty();
    }

    /** Called after the scene has gone on. */
    public void onFrame(Runnable listener) {
        frameListeners.add(listener);
    }

    /** Starts from the beginning, also while it is playing. */
    public void start() {
        int asked = ++turn;
        Document document = source.get();
        Speaker speaker = speakers.get();
        SavedProgress kept = progress.get();
        on.set(true);
        failure.set("");
        diagnostics.restart("start");
        AtomicReference<String> refusal = new AtomicReference<>("");
        jobs.start(
                "Starting Play",
                monitor -> {
                    try {
                        return Optional.of(Simulation.start(document, speaker, kept, diagnostics, monitor));
                    } catch (FacetException | LinkageError e) {
                        refusal.set(
                                e instanceof FacetException
                                        ? String.valueOf(e.getMessage())
                                        : FacetException.describe(e));
                        return Optional.<Simulation>empty();
                    }
                },
                result -> {
                    Optional<Simulation> started = result.flatMap(made -> made);
                    if (asked != turn) {
                        started.ifPresent(Simulation::close);
                    } else if (started.isEmpty()) {
                        fail(String.valueOf(refusal.get()));
                    } else {
                        diagnostics.stage("runtime");
                        paused.set(false);
                        replace(started);
                        frameListeners.forEach(Runnable::run);
                    }
                });
    }

    public void stop() {
        turn++;
        replace(Optional.empty());
        paused.set(false);
        on.set(false);
        diagnostics.stage("ready");
    }

    /** Lets the time of a frame pass, unless it is paused. */
    public void advance(double seconds) {
        if (!paused.get()) {
            run(playing -> playing.advance(seconds));
        }
    }

    /** Pauses, and takes one fixed step. */
    public void step() {
        paused.set(true);
        run(Simulation::step);
    }

    /** The picture, if it differs from the one that was given last. A scene at rest gives none, so its picture can refine. */
    public Optional<RenderRequest> newRequest(Size size) {
        Optional<RenderRequest> request = simulation()
                .map(playing -> RenderRequest.of(
                                playing.renderScene(), playing.camera(size.aspect()), size, ViewMode.FINAL)
                        .at(new FrameTime(playing.seconds(), true)))
                .filter(next -> last.filter(before -> looksAlike(before, next)).isEmpty());
        last = request.or(() -> last);
        return request;
    }

    /** Has {@link #newRequest} give a picture even if nothing changed. */
    public void redraw() {
        last = Optional.empty();
    }

    private static boolean looksAlike(RenderRequest before, RenderRequest next) {
        return before.size().equals(next.size())
                && before.camera().equals(next.camera())
                && before.document().withTime(next.document().time()).equals(next.document())
                && (before.time().equals(next.time()) || !Animator.plays(next.document()));
    }

    private void run(Consumer<Simulation> work) {
        simulation()
                .filter(playing -> playing.wish() == RuleEngine.Request.GO_ON)
                .ifPresent(playing -> {
                    try {
                        work.accept(playing);
                    } catch (RuntimeException | OutOfMemoryError e) {
                        fail(FacetException.describe(e));
                        return;
                    }
                    frameListeners.forEach(Runnable::run);
                });
        RuleEngine.Request wish = simulation()
                .filter(playing -> !playing.equals(ending))
                .map(Simulation::wish)
                .orElse(RuleEngine.Request.GO_ON);
        if (wish != RuleEngine.Request.GO_ON) {
            ending = simulation().orElseThrow();
            (wish == RuleEngine.Request.STOP ? (Runnable) this::stop : (Runnable) this::start).run();
        }
    }

    private void fail(String message) {
        failure.set(message);
        stop();
        if (!message.isEmpty()) {
            diagnostics.restart("failed");
            message.lines().forEach(diagnostics::error);
        }
    }

    private void replace(Optional<Simulation> next) {
        Optional<Simulation> before = simulation();
        last = Optional.empty();
        simulation.set(next);
        before.ifPresent(Simulation::close);
    }
}
