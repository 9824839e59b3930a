package facet.render;

import facet.model.base.FacetException;
import facet.render.frame.Frame;
import facet.render.frame.Shot;
import facet.render.gl.Size;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The render thread of a viewport. It draws the newest shot and skips older ones, lowers the resolution during a drag
 * if it must, refines the picture at rest, and then sleeps. No method waits for it but {@link #close}.
 */
public final class RenderLoop implements AutoCloseable {
    /** The sample counts at which a refining picture is shown. The last is full quality. */
    private static final List<Integer> SHOWN_AT = List.of(Frame.SMOOTH_FROM, 12, 24);

    /** A sample cannot be interrupted, so none is started until shots have stopped coming for this long. */
    private static final long REST_MILLIS = 150;

    /** Receives the pictures. Every method is called on the render thread. */
    public interface Sink {
        /** A direct buffer that is not being shown, with room for a picture; it may wait for one. */
        ByteBuffer acquire(Size size) throws InterruptedException;

        /** The buffer last acquired now holds a picture. */
        void publish(Drawn drawn);

        /** The buffer last acquired, if any, was not filled. */
        void failed(String message);

        void warn(String message);
    }

    /**
     * A picture that was drawn.
     *
     * @param size smaller than the shot's if resolution dropped
     * @param settled true if nothing more will be drawn until there is a new shot
     */
    public record Drawn(Shot shot, Size size, int samples, boolean settled, FrameStats stats) {}

    /** @param budgetMillis what a frame may take before resolution drops; 0 for full resolution */
    private record Request(Shot shot, int budgetMillis) {}

    private final Sink sink;
    private final BlockingQueue<Request> newest = new ArrayBlockingQueue<>(1);
    private final Thread thread = new Thread(this::run, "facet-render");

    private final ResolutionGovernor governor = new ResolutionGovernor();

    private volatile String driver = "";
    private volatile boolean timing;
    private volatile boolean refining = true;

    /** The shot that was drawn last, for the render thread. */
    private @Nullable Shot last;

    public RenderLoop(Sink sink) {
        this.sink = sink;
        thread.setDaemon(true);
        thread.start();
    }

    /** Replaces any shot that is still waiting. Call it from one thread. */
    public void show(Shot shot, int budgetMillis) {
        newest.clear();
        newest.add(new Request(shot, budgetMillis));
    }

    /** The description of the GL driver; empty until there is a context. */
    public String driver() {
        return driver;
    }

    /** Fills {@link FrameStats#gpuTimes} from the next picture on. */
    public void setTiming(boolean wanted) {
        timing = wanted;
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
        try (Renderer renderer = new Renderer(sink::warn)) {
            driver = renderer.gpu().description();
            Request request = newest.take();
            while (true) {
                Request next = null;
                try {
                    next = serve(renderer, request);
                } catch (RuntimeException | OutOfMemoryError e) {
                    sink.failed(FacetException.describe(e));
                }
                request = next != null ? next : newest.take();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | LinkageError e) {
            sink.failed(FacetException.describe(e));
        }
    }

    /** Takes a shot as far as it gets before the next one comes. Returns that, or null if none did. */
    private @Nullable Request serve(Renderer renderer, Request request) throws InterruptedException {
        Shot shot = request.shot();
        boolean hurried = request.budgetMillis() > 0 && !renderer.hasSceneOf(shot);
        Shot moving = shot.showsMotion() && last != null ? shot.after(last) : shot;
        last = shot;
        renderer.setTiming(timing);
        Drawn drawn = draw(renderer, moving, hurried ? governor.scaleFor(request.budgetMillis()) : 1);
        if (renderer.isCatchingUp(shot)) {
            return Objects.requireNonNullElse(newest.poll(), request);
        }
        Request next = drawn.settled() ? null : newest.poll(REST_MILLIS, TimeUnit.MILLISECONDS);
        while (next == null && !drawn.settled()) {
            if (!drawn.size().equals(shot.size())
                    || drawn.shot().before().isPresent()
                    || (refining && SHOWN_AT.contains(renderer.refine(shot)))) {
                drawn = draw(renderer, shot, 1);
            }
            next = newest.poll(refining ? 0 : REST_MILLIS, TimeUnit.MILLISECONDS);
        }
        return next;
    }

    private Drawn draw(Renderer renderer, Shot shot, double scale) throws InterruptedException {
        Size size = shot.size().scaled(scale);
        ByteBuffer pixels = sink.acquire(size);
        int programs = renderer.gpu().programCount();
        long start = System.nanoTime();
        int samples = renderer.draw(shot.resized(size), pixels);
        double millis = (System.nanoTime() - start) / 1e6;
        FrameStats stats = renderer.takeStats();
        boolean full = size.equals(shot.size());
        // Compiling and meshing take as long at any resolution, so frames with much of them would mislead.
        if (samples == 0
                && stats.passes().containsKey("gbuffer")
                && stats.chunksMeshed() < 32
                && !renderer.isCatchingUp(shot)
                && programs == renderer.gpu().programCount()) {
            governor.measured(scale, millis);
        }
        Drawn drawn = new Drawn(
                shot,
                size,
                samples,
                full
                        && !renderer.isCatchingUp(shot)
                        && (!shot.view().isLit() || samples >= SHOWN_AT.get(SHOWN_AT.size() - 1)),
                stats);
        sink.publish(drawn);
        return drawn;
    }
}
