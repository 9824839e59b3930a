package facet.render.export;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/**
 * Requests to be drawn one after another by one renderer, which keeps its meshes and programs between them.
 *
 * @param requests by their places, from 0
 * @param film says how they are drawn
 */
record FrameSequence(int count, IntFunction<RenderRequest> requests, Film film, Monitor monitor) {
    /** Takes the pictures in order, on a thread that is not the one drawing. */
    @FunctionalInterface
    interface Sink {
        void take(int place, Picture picture) throws IOException;
    }

    static FrameSequence of(Film film, FrameRange frames, Monitor monitor) {
        return new FrameSequence(frames.count(), place -> film.request(frames.first() + place), film, monitor);
    }

    /** Each picture is handed over while the next is drawn. However this ends, the sink is at rest by then. */
    void playInto(Sink sink) throws IOException {
        ExecutorService encoder = Executors.newSingleThreadExecutor(work -> new Thread(work, "facet-encoder"));
        CompletableFuture<Void> encoded = CompletableFuture.completedFuture(null);
        AtomicInteger drawn = new AtomicInteger();
        try (Renderer renderer = new Renderer(monitor.within(any -> (double) drawn.get() / count))) {
            while (drawn.get() < count) {
                int place = drawn.get();
                Monitor part = monitor.within(share -> (place + share) / count);
                part.progress(0);
                Picture picture = film.draw(renderer, requests.apply(place), part);
                await(encoded);
                encoded = CompletableFuture.runAsync(() -> handOver(sink, place, picture), encoder);
                drawn.incrementAndGet();
            }
            await(encoded);
        } finally {
            encoded.exceptionally(reportedOrOvertaken -> null).join();
            encoder.shutdown();
        }
    }

    private static void handOver(Sink sink, int place, Picture picture) {
        try {
            sink.take(place, picture);
        } catch (IOException e) {
            throw new CompletionException(e);
        }
    }

    private static void await(CompletableFuture<Void> work) throws IOException {
        try {
            work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
