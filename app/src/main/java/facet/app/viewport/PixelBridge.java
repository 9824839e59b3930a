package facet.app.viewport;

import static java.util.Objects.requireNonNull;

import facet.app.session.Log;
import facet.render.RenderLoop;
import facet.render.gl.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import javafx.animation.FadeTransition;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Carries pictures from the render thread to an image view. The renderer fills a buffer that is not being shown, and
 * the two swap. There are three, so that the one just replaced rests while JavaFX may still be uploading it.
 */
public final class PixelBridge implements RenderLoop.Sink {
    private static final Duration FADE = Duration.millis(350);

    private final ImageView view;
    private final Log log;

    /** The last raster picture, which lies over the first traced one and fades. */
    private final ImageView fading = new ImageView();

    private final FadeTransition fade = new FadeTransition(FADE, fading);
    private final ReadOnlyIntegerWrapper tracedSamples = new ReadOnlyIntegerWrapper();
    private final BlockingQueue<Surface> free =
            new ArrayBlockingQueue<>(3, false, List.of(new Surface(), new Surface(), new Surface()));
    private final ReadOnlyObjectWrapper<Optional<RenderLoop.DrawnFrame>> shown =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");

    /** JavaFX has 3D exactly when it draws with a GPU, which then stretches a picture for nothing. */
    private final boolean enlarges = !Platform.isSupported(ConditionalFeature.SCENE3D);

    private final Upscaler enlarger = new Upscaler();

    /** For the render thread. */
    private @Nullable Surface filling;

    /** For the JavaFX thread. */
    private @Nullable Surface showing;

    /** It belongs to whichever thread took it last. */
    private static final class Surface {
        ByteBuffer bytes = ByteBuffer.allocateDirect(0);

        @Nullable
        PixelBuffer<IntBuffer> pixels;

        @Nullable
        WritableImage image;

        void makeRoom(Size size) {
            if (bytes.capacity() < 4 * size.pixels()) {
                // With room to spare, so that dragging a window larger does not allocate at every step.
                bytes = ByteBuffer.allocateDirect(5 * size.pixels());
                pixels = null;
            }
        }
    }

    /** @param view the child of a pane */
    public PixelBridge(ImageView view, Log log) {
        List<Node> siblings = ((Pane) view.getParent()).getChildren();
        siblings.add(siblings.indexOf(view) + 1, fading);
        fading.setManaged(false);
        fading.setMouseTransparent(true);
        fading.fitWidthProperty().bind(view.fitWidthProperty());
        fading.fitHeightProperty().bind(view.fitHeightProperty());
        fade.setFromValue(1);
        fade.setToValue(0);
        fade.setOnFinished(any -> fading.setImage(null));
        this.view = view;
        this.log = log;
    }

    /** The picture on screen. */
    public ReadOnlyObjectProperty<Optional<RenderLoop.DrawnFrame>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** How many samples have been traced for the picture on screen. It may show fewer. */
    public ReadOnlyIntegerProperty tracedSamplesProperty() {
        return tracedSamples.getReadOnlyProperty();
    }

    /** Why the last request could not be drawn; empty if it was. */
    public ReadOnlyStringProperty failureProperty() {
        return failure.getReadOnlyProperty();
    }

    @Override
    public ByteBuffer acquire(Size size) throws InterruptedException {
        Surface surface = filling != null ? filling : free.take();
        filling = surface;
        surface.makeRoom(size);
        return surface.bytes;
    }

    @Override
    public void publish(RenderLoop.DrawnFrame drawn) {
        Surface surface = requireNonNull(filling);
        filling = null;
        Size size = enlarges ? drawn.request().size() : drawn.size();
        if (!size.equals(drawn.size())) {
            ByteBuffer small = surface.bytes;
            surface.makeRoom(size);
            enlarger.enlarge(small, drawn.size(), surface.bytes, size);
        }
        Platform.runLater(() -> swap(surface, size, drawn));
    }

    @Override
    public void failed(String message) {
        Platform.runLater(() -> {
            if (!message.equals(failure.get())) {
                log.error(message);
            }
            failure.set(message);
        });
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }

    @Override
    public void traced(int samples) {
        Platform.runLater(() -> tracedSamples.set(samples));
    }

    private void swap(Surface surface, Size size, RenderLoop.DrawnFrame drawn) {
        PixelBuffer<IntBuffer> pixels = surface.pixels;
        if (pixels == null || pixels.getWidth() != size.width() || pixels.getHeight() != size.height()) {
            // As ints, which JavaFX's software pipeline copies in bulk; bytes it would convert one by one.
            pixels = new PixelBuffer<>(
                    size.width(),
                    size.height(),
                    surface.bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer(),
                    PixelFormat.getIntArgbPreInstance());
            surface.pixels = pixels;
            surface.image = new WritableImage(pixels);
        }
        pixels.updateBuffer(buffer -> null);
        fadeInto(drawn);
        view.setImage(surface.image);
        if (showing != null) {
            free.add(showing);
        }
        showing = surface;
        failure.set("");
        shown.set(Optional.of(drawn));
    }

    private void fadeInto(RenderLoop.DrawnFrame next) {
        if (!next.traced() || next.patched()) {
            tracedSamples.set(0);
            fade.stop();
            fading.setImage(null);
        } else if (shown.get().filter(last -> !last.traced() || last.patched()).isPresent()
                && showing != null
                && showing.pixels != null) {
            // A copy, since the renderer is about to get that buffer back.
            PixelBuffer<IntBuffer> last = showing.pixels;
            WritableImage copy = new WritableImage(last.getWidth(), last.getHeight());
            copy.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            last.getWidth(),
                            last.getHeight(),
                            last.getPixelFormat(),
                            last.getBuffer().duplicate(),
                            last.getWidth());
            fading.setImage(copy);
            fade.playFromStart();
        }
    }
}
