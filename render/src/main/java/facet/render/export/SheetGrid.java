package facet.render.export;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.render.PictureExport;
import facet.render.gl.Size;

/** Where a sprite sheet's cells lie, in pixels from its top left. Each direction starts a row, and wraps if it must. */
record SheetGrid(Size cell, int directions, int frames, int columns) {
    /** What any graphics card takes as one texture. */
    private static final int MOST_SIDE = 8192;

    /** @throws FacetException if the sheet would be too large */
    static SheetGrid of(Size cell, int directions, int frames) {
        SheetGrid grid =
                new SheetGrid(cell, directions, frames, Math.max(1, Math.min(frames, MOST_SIDE / cell.width())));
        if (cell.width() > MOST_SIDE
                || (long) directions * grid.rowsOfADirection() * cell.height() > MOST_SIDE
                || !PictureExport.isDrawnAtOnce(cell)) {
            throw new FacetException(Labels.count((long) directions * frames, "cell") + " of " + cell.width() + "x"
                    + cell.height() + " would not fit a sheet of " + MOST_SIDE + "x" + MOST_SIDE
                    + "; take smaller cells, or fewer frames a second");
        }
        return grid;
    }

    Size size() {
        return new Size(columns * cell.width(), directions * rowsOfADirection() * cell.height());
    }

    int left(int place) {
        return place % columns * cell.width();
    }

    int top(int direction, int place) {
        return (direction * rowsOfADirection() + place / columns) * cell.height();
    }

    private int rowsOfADirection() {
        return (frames + columns - 1) / columns;
    }
}
