package facet.render.scene.trace;

import facet.model.base.FacetException;

/** The scene does not fit into the buffer that the driver allows. */
public final class TooLargeToTrace extends FacetException {
    private static final long serialVersionUID = 1;

    TooLargeToTrace(long bytes) {
        super("the scene is too large to trace: it needs more than " + (bytes >> 20)
                + " MB in one buffer of the graphics driver; hide some of it, or use the raster engine");
    }
}
