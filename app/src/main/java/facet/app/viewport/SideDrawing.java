package facet.app.viewport;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import facet.app.session.Log;
import facet.model.base.FacetException;
import facet.render.SideRenderer;
import facet.render.frame.RenderRequest;
import facet.render.gl.GlWorker;
import facet.render.gl.Size;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;

/**
 * Has one thread draw the newest request of each side view. The view that the pointer works in is drawn at once. The
 * others give way to it and to the main view: they start later, and rest between pictures. For the JavaFX thread.
 */
final class SideDrawing {
    /** How long the view that is worked in has to itself after a change, in milliseconds. */
    private static final double HEAD_START = 25;

    /** The rest after a picture, as a multiple of what that took, so that the others get a quarter of the time at most. */
    private static final double REST = 3;

    /** In milliseconds. A picture that took long has compiled or meshed, and says little of the next. */
    private static final double LONGEST_REST = 400;

    private final GlWorker<SideRenderer> worker;
    private final List<PixelBridge> bridges;
    private final IntPredicate isWorkedIn;

    /** By view, the one that has waited longest first. */
    private final Map<Integer, RenderRequest> waiting = new LinkedHashMap<>();

    private final Map<Integer, RenderRequest> last = new HashMap<>();
    private final PauseTransition rest = new PauseTransition();
    private boolean busy;
    private boolean stopped;

    SideDrawing(List<PixelBridge> bridges, IntPredicate isWorkedIn, Log log) {
        this.bridges = bridges;
        this.isWorkedIn = isWorkedIn;
        this.worker = new GlWorker<>("facet-side-views", () -> new SideRenderer(log::warn), SideRenderer::gpu);
        rest.setOnFinished(any -> drawNext());
    }

    void show(int view, RenderRequest request) {
        if (stopped || request.equals(last.put(view, request))) {
            return;
        }
        if (waiting.isEmpty() && !isResting()) {
            restFor(HEAD_START);
        }
        waiting.put(view, request);
        drawNext();
    }

    /** Draws no more. Returns what waits for the picture in hand, and then ends the thread and frees its memory. */
    Runnable stop() {
        stopped = true;
        waiting.clear();
        rest.stop();
        return worker::close;
    }

    private void drawNext() {
        if (!busy) {
            waiting.keySet().stream()
                    .filter(isWorkedIn::test)
                    .findFirst()
                    .or(() -> waiting.keySet().stream()
                            .filter(any -> !isResting())
                            .findFirst())
                    .ifPresent(view -> draw(view, requireNonNull(waiting.remove(view))));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Its last stage reports a failure.
    private void draw(int view, RenderRequest request) {
        PixelBridge bridge = bridges.get(view);
        boolean rests = !isWorkedIn.test(view);
        long start = System.nanoTime();
        busy = true;
        worker.submit(renderer -> renderer.draw(view, request, bufferOf(bridge, request.size())))
                .whenComplete((drawn, failure) -> {
                    if (failure == null) {
                        bridge.publish(drawn);
                    } else {
                        bridge.failed(FacetException.describe(requireNonNullElse(failure.getCause(), failure)));
                    }
                    double millis = (System.nanoTime() - start) / 1e6;
                    Platform.runLater(() -> {
                        busy = false;
                        if (rests && !stopped) {
                            restFor(Math.min(LONGEST_REST, REST * millis));
                        }
                        drawNext();
                    });
                });
    }

    /** It never waits, since a picture is begun only when the last is on screen. */
    private static ByteBuffer bufferOf(PixelBridge bridge, Size size) {
        try {
            return bridge.acquire(size);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private boolean isResting() {
        return rest.getStatus() == Animation.Status.RUNNING;
    }

    private void restFor(double millis) {
        rest.setDuration(Duration.millis(Math.max(1, millis)));
        rest.playFromStart();
    }
}
