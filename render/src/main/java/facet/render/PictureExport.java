package facet.render;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ShaderUses;
import facet.model.look.Look;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.shader.ShaderRole;
import facet.render.frame.EditorOverlays;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;

/** Renders a document to a PNG file. The window's dialog and {@code facet render} share these options. */
public final class PictureExport {
    /** Larger pictures are drawn in tiles. The working pictures take about 110 bytes a pixel with every effect on. */
    private static final int MOST_AT_ONCE = 3840 * 2400;

    /** The limit for pictures that cannot be tiled. */
    private static final int MOST_IN_ONE_PIECE = 8192 * 4608;

    private static final Size TILE = new Size(1920, 960);

    public static final Param<Integer> WIDTH =
            Param.integer("width", 1920, 1, 16_384).unit("px").help("The picture's width");
    public static final Param<Integer> HEIGHT =
            Param.integer("height", 1080, 1, 16_384).unit("px").help("The picture's height");
    public static final Param<Integer> SAMPLES = Param.integer("samples", 24, 1, 1024)
            .help("Frames averaged for clean edges and soft shadows; 1 is a single frame");
    public static final Param<ViewMode> VIEW =
            Param.choice("view", ViewMode.FINAL).help("The finished picture, the modelling look, or a debug view");
    public static final Param<Boolean> TRANSPARENT = Param.bool("transparent", false)
            .help("A transparent background, and no ground unless it only catches shadows");
    public static final Param<Boolean> OVERLAYS = Param.bool("overlays", false)
            .help("Show the slice, the selection, grids and references, as the viewport does");

    public static final Schema SCHEMA =
            Schema.of("picture", "Export picture", WIDTH, HEIGHT, SAMPLES, VIEW, TRANSPARENT, OVERLAYS);

    private PictureExport() {}

    /** Uses a GL context of its own, so any thread may call it while a viewport goes on drawing. */
    public static void write(Document document, ParamValues options, Path file, Monitor monitor) {
        try (SceneEvaluator evaluator = new SceneEvaluator()) {
            write(request(evaluator, document, options), options.get(SAMPLES), file, monitor);
        }
    }

    /** The document at its time and from its own view, as the options show it. */
    public static RenderRequest request(SceneEvaluator evaluator, Document document, ParamValues options) {
        Size size = new Size(options.get(WIDTH), options.get(HEIGHT));
        RenderRequest request = options.get(OVERLAYS)
                ? RenderRequest.of(evaluator.forEditing(document), size, options.get(VIEW))
                        .with(EditorOverlays.NONE)
                : RenderRequest.of(evaluator.forExport(document), size, options.get(VIEW));
        // After posing, or keys could bring the background back.
        Document posed = request.document();
        return options.get(TRANSPARENT) ? request.showing(posed.withLook(Look.transparent(posed.look()))) : request;
    }

    /** Whether a picture is small enough to need no tiles, on a driver that takes its sides. */
    public static boolean isDrawnAtOnce(Size size) {
        return size.pixels() <= MOST_AT_ONCE;
    }

    /** The same as for a document, for a request that is ready. */
    public static void write(RenderRequest request, int samples, Path file, Monitor monitor) {
        Size size = request.size();
        Document document = request.document();
        if (!UserFiles.extension(file).equals("png")) {
            throw new FacetException(file + ": a picture's name must end in .png");
        }
        // A user's effect may read any pixel, and count on the picture's size.
        boolean onePiece = (request.view() == ViewMode.FINAL
                        && ShaderUses.inPicture(document).stream()
                                .anyMatch(shader -> shader.role() == ShaderRole.EFFECT))
                || (request.overlays().isPresent()
                        && ShaderUses.compared(document).isPresent());
        if (onePiece && size.pixels() > MOST_IN_ONE_PIECE) {
            throw new FacetException(
                    file + ": " + size.width() + "x" + size.height()
                            + " has more pixels than 8192x4608, the limit with your own effects or a comparison; switch those off");
        }
        // Drawn within the write, so that a folder that cannot be written to is reported before the wait.
        UserFiles.write(file, out -> {
            try (Renderer renderer = new Renderer(monitor)) {
                if (onePiece
                        || (isDrawnAtOnce(size)
                                && Math.max(size.width(), size.height())
                                        <= renderer.gpu().maxTextureSize())) {
                    renderer.picture(request, samples, monitor).writePng(out);
                } else {
                    new TiledPicture(renderer, request, TILE, samples, monitor).writePng(out);
                }
            }
        });
    }
}
