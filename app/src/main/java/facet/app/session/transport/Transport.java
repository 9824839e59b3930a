package facet.app.session.transport;

import facet.app.session.Editor;
import facet.model.animation.Animator;
import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Timeline;
import facet.model.history.History;
import facet.model.param.NumberType;
import facet.model.param.key.Key;
import facet.model.shader.Clock;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Runs the editor's time. Every button and shortcut works this one. For the UI thread. */
public final class Transport {
    private static final NumberType TIMES = Clock.SECONDS.type().range().orElseThrow();

    private final Editor editor;

    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty timelineShows = new SimpleBooleanProperty();
    private final BooleanProperty previewMoves = new SimpleBooleanProperty();
    private final ObservableValue<Boolean> animated;
    private final RecentCache<History.Step, Double> lengths = new RecentCache<>(1);
    private @Nullable AnimationTimer ticker;
    /** Where playing has got to, which may lie between frames, and the time that it last showed. In seconds. */
    private double reached;

    private double shown;

    public Transport(Editor editor) {
        this.editor = editor;

        playing.addListener((property, before, on) -> {
            if (on) {
                start();
            } else {
                stop();
            }
        });
        animated = editor.documentProperty()
                .flatMap(document -> previewMoves.map(moves -> moves || Animator.plays(document)));
        animated.subscribe(any -> playing.set(playing.get() && any));
        editor.onOpen(() -> goTo(editor.time()));
    }

    public BooleanProperty playingProperty() {
        return playing;
    }

    /** Whether the timeline's own buttons are on screen, so that no others are needed. */
    public BooleanProperty timelineShowsProperty() {
        return timelineShows;
    }

    /** Whether the viewport shows something that is no part of the document, and that changes with the time. */
    public BooleanProperty previewMovesProperty() {
        return previewMoves;
    }

    /** Whether anything in the viewport changes with the time. */
    public ObservableValue<Boolean> animatedProperty() {
        return animated;
    }

    /** Whether there is a use in choosing a time: something is animated, or the timeline shows so that it can be. */
    public ObservableValue<Boolean> timedProperty() {
        return animated.flatMap(any -> timelineShows.map(shows -> any || shows));
    }

    /** Where playing ends, in seconds; 0 if it runs on. */
    public double length() {
        History history = editor.history();
        return lengths.get(history.steps().get(history.position()), step -> Animator.length(step.document()));
    }

    /** Pauses at a time. */
    public void goTo(double seconds) {
        playing.set(false);
        editor.setTime(TIMES.clamp(seconds));
    }

    /** Pauses at the next frame, or with -1 at the one before. Shaders alone go by sixtieths of a second. */
    public void step(int direction) {
        playing.set(false);
        double now = editor.time();
        if (countsFrames()) {
            FrameGrid grid = FrameGrid.of(editor.document());
            editor.setTime(grid.timeOf(
                    (double) (direction > 0 ? grid.reached(now) + 1 : grid.reached(now - 2 * Key.INSTANT))));
        } else {
            editor.setTime(TIMES.snap((Clock.frameAt(now) + (double) direction) / Clock.FRAMES_PER_SECOND));
        }
    }

    /** Lets some seconds of playing pass. */
    void advance(double seconds) {
        Document document = editor.document();
        double length = length();
        reached = (editor.time() == shown ? reached : editor.time()) + seconds;
        if (length > 0 && reached >= length && !document.timeline().get(Timeline.LOOP)) {
            goTo(length);
            return;
        }
        reached = TIMES.clamp(length > 0 ? reached % length : reached);
        // Keys play in whole frames, so that an edit made meanwhile puts its key on one.
        FrameGrid grid = FrameGrid.of(document);
        shown = Keyframes.any(document) ? grid.timeOf((double) grid.reached(reached)) : reached;
        editor.setTime(shown);
    }

    private boolean countsFrames() {
        return timelineShows.get() || length() > 0 || Keyframes.any(editor.document());
    }

    private void start() {
        reached = length() > 0 && editor.time() > length() - Key.INSTANT ? 0 : editor.time();
        shown = reached;
        editor.setTime(shown);
        ticker = new AnimationTimer() {
            private long last = System.nanoTime();

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                advance((now - last) / 1e9);
                last = now;
            }
        };
        ticker.start();
    }

    /**
     * Rests on a frame, or on the hundredth that the time's field shows, so that typing that number gives this picture
     * again. Never an earlier one, since a simulation starts again when the time goes back.
     */
    private void stop() {
        if (ticker != null) {
            ticker.stop();
        }
        if (editor.time() != shown) {
            // Something else chose the time, such as a file that was opened.
            return;
        }
        FrameGrid grid = FrameGrid.of(editor.document());
        editor.setTime(
                countsFrames()
                        ? grid.timeOf(grid.reached(editor.time() - 2 * Key.INSTANT) + 1.0)
                        : TIMES.snap(editor.time() + 0.49 * TIMES.step()));
    }
}
