package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.look.Look;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;

/** Renders a document to a PNG file. The window's dialog and {@code facet render} share these options. */
public final class PictureExport {
    /** The working pictures take about 70 bytes a pixel, so this is about 2.5 GB. */
    private static final int MAX_PIXELS = 8192 * 4608;

    public static final Param<Integer> WIDTH =
            Param.integer("width", 1920, 1, 16_384).unit("px").help("The picture's width");
    public static final Param<Integer> HEIGHT =
            Param.integer("height", 1080, 1, 16_384).unit("px").help("The picture's height");
    public static final Param<Integer> SAMPLES = Param.integer("samples", 24, 1, 1024)
            .help("Frames averaged for clean edges and soft shadows; 1 is a single frame");
    public static final Param<ViewMode> VIEW =
            Param.choice("view", ViewMode.FINAL).help("The finished picture, the modelling look, or a debug view");
    public static final Param<Boolean> TRANSPARENT =
            Param.bool("transparent", false).help("A transparent background, and no ground");
    public static final Param<Boolean> OVERLAYS = Param.bool("overlays", false)
            .help("Show the slice, the selection, grids and references, as the viewport does");

    public static final Schema SCHEMA =
            Schema.of("picture", "Export picture", WIDTH, HEIGHT, SAMPLES, VIEW, TRANSPARENT, OVERLAYS);

    private PictureExport() {}

    /** Uses a GL context of its own, so any thread may call it while a viewport goes on drawing. */
    public static void write(Document document, ParamValues options, Path file, Monitor monitor) {
        Size size = new Size(options.get(WIDTH), options.get(HEIGHT));
        if (!UserFiles.extension(file).equals("png")) {
            throw new FacetException(file + ": a picture's name must end in .png");
        }
        if (size.pixels() > MAX_PIXELS) {
            throw new FacetException(
                    file + ": " + size.width() + "x" + size.height() + " has more pixels than the limit, 8192x4608");
        }
        Document shown = options.get(TRANSPARENT) ? document.withLook(Look.transparent(document.look())) : document;
        Shot shot = options.get(OVERLAYS)
                ? Shot.withOverlays(shown, size, options.get(VIEW))
                : Shot.of(shown, size, options.get(VIEW));
        // Drawn within the write, so that a folder that cannot be written to is reported before the wait.
        UserFiles.write(file, out -> {
            try (Renderer renderer = new Renderer(monitor)) {
                renderer.picture(shot, options.get(SAMPLES), monitor).writePng(out);
            }
        });
    }
}
