package facet.render.frame;

/** What a request's picture holds. All but the first are linear values, for an OpenEXR file. */
public enum PictureLayer {
    /** What its view shows, as display values. */
    SHOWN,
    /** The light that reaches the tone map, premultiplied, and without bloom or exposure. */
    LIGHT,
    /** A mean, which must be drawn after every sample. */
    ALBEDO,
    /** In world space. A mean too. */
    NORMAL,
    /** The distance along the view, of one sample. */
    DEPTH
}
