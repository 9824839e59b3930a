package facet.render.frame;

import java.util.List;

/** What a request's picture holds. All but the first are linear values, for an OpenEXR file. */
public enum PictureLayer {
    /** What its view shows, as display values. */
    SHOWN,
    /** The light that reaches the tone map, premultiplied, and without bloom or exposure. */
    LIGHT,
    /** The mean of the samples that were drawn for any of the linear layers. */
    ALBEDO,
    /** In world space. A mean too. */
    NORMAL,
    /** The distance along the view, through the middle of each pixel. Drawing it drops the samples. */
    DEPTH;

    /** In an order in which they can be drawn. */
    public static final List<PictureLayer> OF_EXR = List.of(LIGHT, ALBEDO, NORMAL, DEPTH);
}
