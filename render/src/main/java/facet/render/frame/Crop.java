package facet.render.frame;

import facet.render.gl.Size;

/**
 * Where a tile lies in a picture that is too large to draw at once.
 *
 * @param left in pixels
 * @param bottom in pixels from the bottom row
 */
public record Crop(Size whole, int left, int bottom) {}
