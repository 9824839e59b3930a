package facet.render;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.look.Look;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.render.frame.EditorOverlays;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.Optional;

/** Renders a document to a PNG or OpenEXR file. The window's dialog and {@code facet render} share these options. */
public final class PictureExport {
    /** Larger pictures are drawn in tiles. The working pictures take about 110 bytes a pixel with every effect on. */
    private static final int MOST_AT_ONCE = 3840 * 2400;

    static final int MOST_SAMPLES = 65_536;

    public static final Param<Integer> WIDTH =
            Param.integer("width", 1920, 1, 16_384).unit("px").help("The picture's width");
    public static final Param<Integer> HEIGHT =
            Param.integer("height", 1080, 1, 16_384).unit("px").help("The picture's height");
    public static final Param<Integer> SAMPLES = Param.integer("samples", 24, 1, MOST_SAMPLES)
            .help("Frames averaged for clean edges and soft shadows; 1 is a single frame");
    public static final Param<Double> SECONDS = Param.number("seconds", 0, 0, 86_400)
            .label("Time limit")
            .unit("s")
            .help("Adds samples for this long, in place of a number of them; 0 goes by the number");
    public static final Param<PictureFormat> FORMAT = Param.choice("format", PictureFormat.PNG_8)
            .help("A PNG of 8 or 16 bits, or OpenEXR: linear light with albedo, normal and depth layers");
    public static final Param<ViewMode> VIEW =
            Param.choice("view", ViewMode.FINAL).help("The finished picture, the modelling look, or a debug view");
    public static final Param<Boolean> TRANSPARENT = Param.bool("transparent", false)
            .help("A transparent background, and no ground unless it only catches shadows");
    public static final Param<Boolean> OVERLAYS = Param.bool("overlays", false)
            .help("Show the slice, the selection, grids and references, as the viewport does");

    public static final Schema SCHEMA = Schema.of(
            "picture", "Export picture", WIDTH, HEIGHT, SAMPLES, SECONDS, FORMAT, VIEW, TRANSPARENT, OVERLAYS);

    private PictureExport() {}

    /** Uses a GL context of its own, so any thread may call it while a viewport goes on drawing. */
    public static void write(Document document, ParamValues options, Path file, Monitor monitor) {
        try (SceneEvaluator evaluator = new SceneEvaluator()) {
            write(request(evaluator, document, options), options, Optional.empty(), file, monitor);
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
        write(request, SCHEMA.defaults().with(SAMPLES, samples), Optional.empty(), file, monitor);
    }

    /** See {@link StillExport#write}. */
    public static int write(
            RenderRequest request, ParamValues options, Optional<PicturePart> part, Path file, Monitor monitor) {
        try (StillExport export = new StillExport(options, monitor)) {
            return export.write(request, part, file);
        }
    }
}
