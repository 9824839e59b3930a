package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ShaderUses;
import facet.model.format.Formats;
import facet.model.look.Sky;
import facet.model.param.ParamValues;
import facet.model.shader.ShaderRole;
import facet.render.frame.PictureLayer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Region;
import facet.render.gl.Size;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes pictures of one kind to files. It keeps its renderer from one to the next, and belongs to one thread. */
public final class StillExport implements AutoCloseable {
    /** The limit for pictures that cannot be tiled. */
    private static final int MOST_IN_ONE_PIECE = 8192 * 4608;

    private static final Size TILE = new Size(1920, 960);

    private final ParamValues options;
    private final Monitor monitor;
    private @Nullable Renderer renderer;

    /**
     * @param options of {@link PictureExport#SCHEMA}. The samples, the time and the format count; a request has the rest
     */
    public StillExport(ParamValues options, Monitor monitor) {
        this.options = options;
        this.monitor = monitor;
    }

    /**
     * Returns the number of samples, with which a timed picture can be repeated.
     *
     * @param part empty for a finished picture
     */
    public int write(RenderRequest wanted, Optional<PicturePart> part, Path file) {
        PictureFormat format = options.get(PictureExport.FORMAT).forFile(file);
        RenderRequest request = format == PictureFormat.EXR ? wanted.as(PictureLayer.LIGHT) : wanted;
        StillLayout layout = FacetException.reading(file, () -> layoutOf(request, format, part));
        int count = options.get(PictureExport.SAMPLES);
        Optional<SampleGoal> timed = Optional.of(options.get(PictureExport.SECONDS))
                .filter(seconds -> seconds > 0)
                .map(seconds -> SampleGoal.timed(seconds, PictureExport.MOST_SAMPLES));
        SampleGoal goal = timed.orElse(SampleGoal.of(count));
        Size size = request.size();
        int[] samples = new int[1];
        // Drawn within the write, so that a folder that cannot be written to is reported before the wait.
        if (isTiled(request, layout)) {
            layout.write(
                    file,
                    writer -> samples[0] = new TiledPicture(renderer(format), request, layout, TILE, monitor)
                            .writeTo(writer, count, timed));
            // It is now fit only for tiles of that picture.
            close();
        } else if (format == PictureFormat.PNG_8 && part.isEmpty()) {
            UserFiles.write(file, out -> {
                samples[0] = renderer(format).sample(request, goal, monitor);
                renderer(format).read(request).writePng(out);
            });
        } else {
            layout.write(file, writer -> {
                PictureRows rows = new PictureRows(renderer(format), layout, size.height());
                samples[0] = rows.draw(request, new Region(0, 0, size.width(), size.height()), 0, goal, monitor);
                writer.write(rows.rows());
            });
        }
        return samples[0];
    }

    @Override
    public void close() {
        if (renderer != null) {
            renderer.close();
            renderer = null;
        }
    }

    private Renderer renderer(PictureFormat format) {
        if (renderer == null) {
            renderer = new Renderer(monitor);
            renderer.gpu().setDeep(format != PictureFormat.PNG_8);
        }
        return renderer;
    }

    private boolean isTiled(RenderRequest request, StillLayout layout) {
        Size size = request.size();
        return !needsOnePiece(request)
                && (layout.part().count() > 1
                        || !PictureExport.isDrawnAtOnce(size)
                        || Math.max(size.width(), size.height())
                                > renderer(layout.format()).gpu().maxTextureSize());
    }

    /** @throws FacetException if the picture cannot be written so */
    private StillLayout layoutOf(RenderRequest request, PictureFormat format, Optional<PicturePart> part) {
        Size size = request.size();
        if (format == PictureFormat.EXR
                && (request.view() != ViewMode.FINAL || request.overlays().isPresent())) {
            throw new FacetException(
                    "OpenEXR holds the light of the final view; write a PNG for another view or overlays");
        }
        if (needsOnePiece(request) && size.pixels() > MOST_IN_ONE_PIECE) {
            throw new FacetException(
                    size.width() + "x" + size.height()
                            + " has more pixels than 8192x4608, the limit with your own effects or a comparison; switch those off");
        }
        if (needsOnePiece(request) && part.isPresent()) {
            throw new FacetException(
                    "a picture with your own effects or a comparison cannot be split; switch those off");
        }
        return new StillLayout(
                format,
                size,
                format == PictureFormat.EXR
                        || request.document().look().get(Sky.BACKGROUND) == Sky.Background.TRANSPARENT,
                part.orElse(PicturePart.WHOLE),
                part.isPresent() ? fingerprint(request) : "");
    }

    /** A user's effect may read any pixel, and count on the picture's size. */
    private static boolean needsOnePiece(RenderRequest request) {
        Document document = request.document();
        return (request.view() == ViewMode.FINAL
                        && ShaderUses.inPicture(document).stream()
                                .anyMatch(shader -> shader.role() == ShaderRole.EFFECT))
                || (request.overlays().isPresent()
                        && ShaderUses.compared(document).isPresent());
    }

    /** Of the scene as it is posed and seen, and of the options. */
    private String fingerprint(RenderRequest request) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Formats.NATIVE.write(
                    request.document(), new DigestOutputStream(OutputStream.nullOutputStream(), digest), Monitor.NONE);
            String rest = options.toJson() + " " + request.time() + " "
                    + request.before().isPresent();
            return HexFormat.of().formatHex(digest.digest(rest.getBytes(StandardCharsets.UTF_8)), 0, 8);
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
