package facet.render;

import facet.model.base.FacetException;
import facet.render.frame.Frame;
import facet.render.frame.RenderRequest;
import facet.render.gl.DriverFailure;
import facet.render.gl.Readback;
import facet.render.gl.Size;
import facet.render.scene.shader.LoopOverrun;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The render thread of a viewport. It draws the newest request and skips older ones, lowers the resolution during a drag
 * if it must, refines the picture at rest, and then sleeps. No method waits for it but {@link #close}.
 */
public final class RenderLoop implements AutoCloseable {
    /** The sample counts at which a refining raster picture is shown. The last is full quality. */
    private static final List<Integer> SHOWN_AT = List.of(Frame.SMOOTH_FROM, 12, ViewRenderer.RASTER_SAMPLES);

    /** A budget in milliseconds for a camera that is being dragged. Nobody aims meanwhile, so its pictures may be coarser. */
    public static final int SWEEPING = 22;

    /** The fewest rows that such a picture has. */
    private static final double LEAST_ROWS = 140;

    /** A driver that draws a whole frame this fast, in milliseconds, needs no patches. */
    private static final int PATCHED_ABOVE = 30;

    /** A pass cannot be interrupted, so no slow work is started until requests have stopped coming for this long. */
    private static final long REST_MILLIS = 150;

    /** A pointer that has stopped over a cell mostly clicks within this long, so samples wait for that. */
    private static final long AIMING_MILLIS = 700;

    /** Receives the pictures. Every method is called on the render thread. */
    public interface Sink {
        /** A direct buffer that is not being shown, with room for a picture; it may wait for one. */
        ByteBuffer acquire(Size size) throws InterruptedException;

        /** The buffer last acquired now holds a picture. */
        void publish(DrawnFrame drawn);

        /** The buffer last acquired, if any, was not filled. */
        void failed(String message);

        void warn(String message);

        /** A request has this many traced samples now, though its picture may show fewer. */
        default void traced(int samples) {}
    }

    /**
     * A picture that was drawn.
     *
     * @param size smaller than the request's if resolution dropped
     * @param settled true if nothing more will be drawn until there is a new request
     * @param patched true if it is the picture before, with only the place of an edit drawn again
     * @param traced true if its light is, apart from any patch
     * @param overruns shaders whose loops have passed their budget, in this picture or lately
     */
    public record DrawnFrame(
            RenderRequest request,
            Size size,
            int samples,
            boolean settled,
            FrameStats stats,
            boolean patched,
            boolean traced,
            List<LoopOverrun> overruns) {

        /** Whether all of it was drawn for this request, at the request's size. */
        public boolean isWhole() {
            return !patched && size.equals(request.size());
        }
    }

    /** @param measured whether its time tells what a frame takes */
    private record Flight(DrawnFrame drawn, Readback readback, long startNanos, double scale, boolean measured) {}

    /** @param budgetMillis what a frame may take before resolution drops; 0 for full resolution */
    private record Submission(RenderRequest request, int budgetMillis) {}

    private final Sink sink;
    private final BlockingQueue<Submission> newest = new ArrayBlockingQueue<>(1);
    private final Thread thread = new Thread(this::run, "facet-render");

    private final ResolutionGovernor governor = new ResolutionGovernor();

    private volatile String driver = "";
    private volatile boolean timing;
    private volatile boolean refining = true;
    private volatile boolean paused;

    /** Whether the last request failed, for the render thread. */
    private boolean failing;

    /** Keeps the next context from tracing what the last one failed on, for the render thread. */
    private Consumer<Renderer> afterFailure = next -> {};

    /** The request that was drawn last, for the render thread. */
    private @Nullable RenderRequest last;

    /** A picture that the driver was still busy with when the next request came, for the render thread. */
    private @Nullable Flight underWay;

    public RenderLoop(Sink sink) {
        this.sink = sink;
        thread.setDaemon(true);
        thread.start();
    }

    /** Replaces any request that is still waiting. Call it from one thread. */
    public void show(RenderRequest request, int budgetMillis) {
        newest.clear();
        newest.add(new Submission(request, budgetMillis));
    }

    /** The description of the GL driver; empty until there is a context. */
    public String driver() {
        return driver;
    }

    /** Fills {@link FrameStats#gpuTimes} from the next picture on. */
    public void setTiming(boolean wanted) {
        timing = wanted;
    }

    /** While it is on, no light is traced, and a picture keeps the samples that it has. */
    public void setPaused(boolean wanted) {
        paused = wanted;
    }

    /** While it is off, a picture stays at its first frame, and goes on refining when it is switched on again. */
    public void setRefining(boolean wanted) {
        refining = wanted;
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(5));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            Submission submission = null;
            while (true) {
                try (Renderer renderer = new Renderer(sink::warn)) {
                    driver = renderer.gpu().description();
                    renderer.interruptTracingWhen(() -> !newest.isEmpty());
                    afterFailure.accept(renderer);
                    afterFailure = next -> {};
                    submission = serveUntilFailure(renderer, submission);
                } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
                    sink.failed(FacetException.describe(e));
                    submission = newest.take();
                } finally {
                    // Its buffer belongs to the context that has just been closed.
                    underWay = null;
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Returns a request that failed, for a new context to try: this one may be lost, or its memory full. A failure that
     * comes again in the new one is reported.
     *
     * @throws DriverFailure if the new context failed too, so that the next request gets yet another
     */
    private Submission serveUntilFailure(Renderer renderer, @Nullable Submission first) throws InterruptedException {
        Submission next = first;
        while (true) {
            Submission submission = next != null ? next : newest.take();
            next = null;
            try {
                next = serve(renderer, submission);
                failing = false;
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!failing) {
                    failing = true;
                    return submission;
                }
                if (e instanceof DriverFailure) {
                    throw e;
                }
                renderer.gpu().finish();
                underWay = null;
                sink.failed(FacetException.describe(e));
            }
        }
    }

    /** Takes a request as far as it gets before the next one comes. Returns that, or null if none did. */
    private @Nullable Submission serve(Renderer renderer, Submission submission) throws InterruptedException {
        RenderRequest request = submission.request();
        renderer.setTiming(timing);
        DrawnFrame drawn = hand(first(renderer, submission));
        if (renderer.isCatchingUp(request)) {
            return Objects.requireNonNullElse(newest.poll(), submission);
        }
        // Tracing can stop at any moment, so it need not wait for a click.
        boolean aiming = !renderer.traces(request)
                && request.overlays()
                        .filter(overlays -> !overlays.hover().isEmpty())
                        .isPresent();
        long samplesFrom = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(aiming ? AIMING_MILLIS : 0);
        Submission next = drawn.settled() ? null : newest.poll(REST_MILLIS, TimeUnit.MILLISECONDS);
        boolean prepared = false;
        try {
            while (next == null && !drawn.settled()) {
                boolean traces = renderer.traces(request);
                boolean working = refining && !(traces && paused);
                // A patch on traced light stays until there is new light, or the whole picture would flash.
                boolean keepsPatch = drawn.patched() && drawn.traced() && traces && working;
                if (keepsPatch && !prepared) {
                    unlessOutdated(renderer, request, () -> renderer.prepare(request));
                    prepared = true;
                } else if (!keepsPatch
                        && (!drawn.isWhole() || drawn.request().before().isPresent())) {
                    drawn = hand(unlessOutdated(renderer, request, () -> start(renderer, request, 1)));
                } else if (working && System.nanoTime() < samplesFrom) {
                    next = newest.poll(samplesFrom - System.nanoTime(), TimeUnit.NANOSECONDS);
                    continue;
                } else if (working && refine(renderer, request)) {
                    drawn = hand(start(renderer, request, 1));
                }
                next = newest.poll(working ? 0 : REST_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (CancellationException outdated) {
            // Its passes are no part of the next picture's figures.
            renderer.takeStats();
        }
        return next;
    }

    /** Does one step towards a better picture, and returns whether that is worth showing now. */
    private boolean refine(Renderer renderer, RenderRequest request) {
        int samples;
        try {
            samples = unlessOutdated(renderer, request, () -> renderer.refine(request));
        } catch (DriverFailure | OutOfMemoryError e) {
            if (renderer.traces(request)) {
                afterFailure = next ->
                        next.giveUpTracing(request.scene().objects(), "tracing failed: " + FacetException.describe(e));
            }
            throw e;
        }
        if (!renderer.traces(request)) {
            return SHOWN_AT.contains(samples);
        }
        sink.traced(samples);
        return renderer.hasNewLight(request);
    }

    /** The quickest picture of a request: a patch if that will do, and else one that keeps to its budget. */
    private Flight first(Renderer renderer, Submission submission) {
        RenderRequest request = submission.request();
        RenderRequest moving = request.showsMotion() && last != null ? request.after(last) : request;
        last = request;
        boolean keepsLight = renderer.wouldLoseLight(request);
        if (!keepsLight && renderer.hasSceneOf(request)) {
            return start(renderer, moving, 1);
        }
        Optional<Renderer.PendingReadback> patch =
                keepsLight || governor.fullMillis() > PATCHED_ABOVE || governor.fullMillis() == 0
                        ? renderer.startPatch(request)
                        : Optional.empty();
        double least = submission.budgetMillis() > SWEEPING
                ? ResolutionGovernor.LEAST_TO_AIM
                : Math.min(
                        ResolutionGovernor.LEAST_TO_AIM,
                        LEAST_ROWS / request.size().height());
        return patch.map(pending -> new Flight(
                        new DrawnFrame(
                                request,
                                request.size(),
                                0,
                                false,
                                renderer.takeStats(),
                                true,
                                pending.traced(),
                                renderer.overruns()),
                        pending.readback(),
                        0,
                        1,
                        false))
                .orElseGet(() -> start(
                        renderer,
                        moving,
                        submission.budgetMillis() > 0 ? governor.scaleFor(submission.budgetMillis(), least) : 1));
    }

    /** Work that is given up once a request of another scene or camera waits. A hover or an effect could still use it. */
    private <T> T unlessOutdated(Renderer renderer, RenderRequest request, Supplier<T> work) {
        renderer.giveUpWhen(() -> {
            Submission waiting = newest.peek();
            return waiting != null
                    && !(waiting.request().camera().equals(request.camera())
                            && waiting.request()
                                    .scene()
                                    .objects()
                                    .equals(request.scene().objects()));
        });
        try {
            return work.get();
        } finally {
            renderer.giveUpWhen(() -> false);
        }
    }

    private Flight start(Renderer renderer, RenderRequest request, double scale) {
        Size size = request.size().scaled(scale);
        int programs = renderer.gpu().programCount();
        long start = System.nanoTime();
        Renderer.PendingReadback pending = renderer.start(request.resized(size));
        FrameStats stats = renderer.takeStats();
        boolean catchingUp = renderer.isCatchingUp(request);
        boolean settled = size.equals(request.size()) && !catchingUp && renderer.isComplete(request);
        // Compiling and meshing take as long at any resolution, so frames with much of them would mislead.
        boolean measured = pending.samples() == 0
                && stats.passes().containsKey("gbuffer")
                && stats.chunksMeshed() < 32
                && !catchingUp
                && programs == renderer.gpu().programCount();
        return new Flight(
                new DrawnFrame(
                        request, size, pending.samples(), settled, stats, false, pending.traced(), renderer.overruns()),
                pending.readback(),
                start,
                scale,
                measured);
    }

    /** Hands a picture to the sink. If a request comes while the driver is still at it, that request is begun first. */
    private DrawnFrame hand(Flight flight) throws InterruptedException {
        deliverUnderWay();
        underWay = flight;
        while (!flight.readback().hasArrived()) {
            if (!newest.isEmpty()) {
                return flight.drawn();
            }
        }
        deliverUnderWay();
        return flight.drawn();
    }

    private void deliverUnderWay() throws InterruptedException {
        Flight flight = underWay;
        underWay = null;
        if (flight != null) {
            long nanosBefore = System.nanoTime() - flight.startNanos();
            ByteBuffer pixels = sink.acquire(flight.drawn().size());
            long start = System.nanoTime();
            flight.readback().copyTo(pixels);
            if (flight.measured()) {
                governor.measured(flight.scale(), (nanosBefore + System.nanoTime() - start) / 1e6);
            }
            sink.publish(flight.drawn());
        }
    }
}
