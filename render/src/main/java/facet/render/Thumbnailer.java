package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.look.Shadows;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws small pictures of documents one after another, on a thread and in a GL context that it makes once and keeps. */
public final class Thumbnailer implements AutoCloseable {
    /** A larger map would take most of a small picture's time, and not show. */
    private static final int SHADOW_TEXELS = 512;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> {
        Thread made = new Thread(job, "facet-thumbnails");
        made.setDaemon(true);
        return made;
    });

    /** For that thread. */
    private @Nullable Renderer renderer;

    /**
     * @param document called on the thumbnails' thread, so it may read files
     * @param pixels along each side. It is one frame, so ask for twice what is shown to get clean edges
     * @param done called on that thread with the picture, or with none and the reason
     */
    public void draw(Supplier<Document> document, int pixels, BiConsumer<Optional<Picture>, String> done) {
        thread.execute(() -> {
            try {
                Document given = document.get();
                Shot shot = Shot.of(
                        given.withLook(given.look().with(Shadows.MAP_SIZE, SHADOW_TEXELS)),
                        new Size(pixels, pixels),
                        ViewMode.FINAL);
                renderer = renderer == null ? new Renderer(Monitor.NONE) : renderer;
                done.accept(Optional.of(renderer.picture(shot, 1, Monitor.NONE)), "");
            } catch (RuntimeException | Error e) {
                // Errors too: whoever waits for this picture must hear that it is over.
                done.accept(Optional.empty(), FacetException.describe(e));
            }
        });
    }

    /** Waits for the picture in hand, since a context must not be in use when the program ends. */
    @Override
    public void close() {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> Optional.ofNullable(renderer).ifPresent(Renderer::close));
        thread.shutdown();
        try {
            thread.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
