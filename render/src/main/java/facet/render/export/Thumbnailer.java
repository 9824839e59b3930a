package facet.render.export;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.look.Engine;
import facet.model.look.Shadows;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.GlWorker;
import facet.render.gl.Size;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Draws small raster pictures of documents one after another, on a thread and in a GL context that it makes once and keeps. */
public final class Thumbnailer implements AutoCloseable {
    /** A larger map would take most of a small picture's time, and not show. */
    private static final int SHADOW_TEXELS = 512;

    private final GlWorker<Renderer> worker =
            new GlWorker<>("facet-thumbnails", () -> new Renderer(Monitor.NONE), Renderer::gpu);

    /**
     * @param document called on the thumbnails' thread, so it may read files
     * @param pixels along each side. It is one frame, so ask for twice what is shown to get clean edges
     * @param done called with the picture, or with none and the reason
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to done as well.
    public void draw(Supplier<Document> document, int pixels, BiConsumer<Optional<Picture>, String> done) {
        worker.submit(renderer -> renderer.picture(request(document.get(), pixels), 1, Monitor.NONE))
                .whenComplete((picture, failure) -> done.accept(
                        Optional.ofNullable(picture),
                        failure == null ? "" : FacetException.describe(requireNonNull(failure.getCause()))));
    }

    /** Waits for the picture in hand. */
    @Override
    public void close() {
        worker.close();
    }

    private static RenderRequest request(Document document, int pixels) {
        return RenderRequest.of(
                document.withLook(
                        document.look().with(Engine.KIND, Engine.Kind.RASTER).with(Shadows.MAP_SIZE, SHADOW_TEXELS)),
                new Size(pixels, pixels),
                ViewMode.FINAL);
    }
}
