package facet.render.export;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.render.PictureExport;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import java.util.function.Function;

/** The options of a film that is drawn as pixel art. The window's sprite dialog and {@code facet render} share them. */
public final class PixelArt {
    static final int MOST_SCALE = 64;

    public static final Param<Integer> SCALE = Param.integer("pixelsPerVoxel", 0, 0, MOST_SCALE)
            .label("Pixels a voxel")
            .help("0 takes the most with which every clip fits the cell");
    public static final Param<Integer> SHADES =
            Param.integer("shades", 4, 1, 8).help("How many shades each colour has; 1 keeps the palette's own");
    public static final Param<Boolean> OUTLINE = Param.bool("outline", false)
            .help("A dark line of one pixel around the figure, and a shaded one where a part stands before another");
    public static final Schema SCHEMA = Schema.of("pixelArt", "Pixel art", SCALE, SHADES, OUTLINE);

    private final ParamValues options;
    private final PixelFraming framing;

    /**
     * @param options of {@link #SCHEMA}
     * @param directions how many evenly spaced ones the scene is seen from
     * @throws FacetException if the scene does not fit the film's size
     */
    PixelArt(Film film, ParamValues options, int directions) {
        if (!PictureExport.isDrawnAtOnce(film.size())) {
            throw new FacetException("pixel art goes up to 3840x2400");
        }
        this.options = options;
        this.framing = PixelFraming.of(film, directions, options.get(SCALE), options.get(OUTLINE) ? 1 : 0);
    }

    PixelFraming framing() {
        return framing;
    }

    /** @param request from {@link PixelFraming#turned} */
    Picture draw(Renderer renderer, RenderRequest request, Monitor monitor) {
        if (request.scene().hasBillboards()) {
            monitor.warn("pixel art leaves out particles and billboard sprites");
        }
        Function<ViewMode, Picture> channel = view ->
                renderer.picture(RenderRequest.of(request.scene(), request.camera(), request.size(), view), 1, monitor);
        return new PixelPainter(request, framing.projection(), options, channel).paint();
    }
}
