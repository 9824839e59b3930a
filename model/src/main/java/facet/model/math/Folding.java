package facet.model.math;

/**
 * Takes each cell to its image on the upper side of some mirrors. What is worked out from the folded cell, such as noise, is
 * exactly symmetric.
 *
 * @param axes a bit for each axis that has a mirror
 * @param twicePlanes where the mirrors lie, in half cells
 */
public record Folding(int axes, Cell twicePlanes) {
    public static final Folding NONE = new Folding(0, Cell.ORIGIN);

    public boolean mirrors(int axis) {
        return (axes >> axis & 1) != 0;
    }

    public int along(int axis, int coordinate) {
        return mirrors(axis) ? Math.max(coordinate, twicePlanes.get(axis) - 1 - coordinate) : coordinate;
    }

    /** The box around the images of a box's cells. */
    public CellBox apply(CellBox box) {
        Cell nearest = Cell.ofAxes(axis -> mirrors(axis)
                ? Math.max(box.min().get(axis), Math.min(box.max().get(axis), twicePlanes.get(axis) >> 1))
                : box.min().get(axis));
        return CellBox.between(apply(box.min()), apply(box.max())).union(CellBox.around(apply(nearest), 0));
    }

    private Cell apply(Cell cell) {
        return Cell.ofAxes(axis -> along(axis, cell.get(axis)));
    }
}
