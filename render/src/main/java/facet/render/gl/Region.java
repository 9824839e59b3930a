package facet.render.gl;

/** A rectangle of a texture, in texels from its bottom left. */
public record Region(int x, int y, int width, int height) {
    /** One of a grid of equal squares, counted along the rows. */
    public Region square(int index, int columns) {
        int side = width / columns;
        return new Region(x + index % columns * side, y + index / columns * side, side, side);
    }
}
