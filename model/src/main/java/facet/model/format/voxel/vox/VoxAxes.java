package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import java.util.Map;
import java.util.TreeMap;

/** The turn between MagicaVoxel's Z-up axes and ours: its point (x, y, z) is our (x, z, -y). */
final class VoxAxes {
    static final GridTransform TO_OURS = new GridTransform(Side.POS_X, Side.NEG_Z, Side.POS_Y, Cell.ORIGIN);
    static final GridTransform TO_THEIRS = TO_OURS.inverse();

    private static final int NO_ROTATION = 4;

    private VoxAxes() {}

    /** The cell of a model that its transform places, in their axes. */
    static Cell pivot(Cell size) {
        return Cell.ofAxes(axis -> size.get(axis) / 2);
    }

    /** Reads a transform's {@code _r} and {@code _t}, into our axes. */
    static GridTransform read(Map<String, String> frame) {
        int packed = VoxInput.numbers(frame, "_r", NO_ROTATION)[0];
        int[] step = VoxInput.numbers(frame, "_t", 0, 0, 0);
        // Two bits each give the column of the 1 in the first two rows; bits 4 to 6 give the rows' signs.
        int first = packed & 3;
        int second = packed >> 2 & 3;
        if (first == second || first == 3 || second == 3) {
            throw new FacetException("a transform has the impossible rotation " + packed);
        }
        Side[] images = new Side[3];
        int[] columns = {first, second, 3 - first - second};
        for (int row = 0; row < 3; row++) {
            images[columns[row]] = Side.of(row, (packed >> (4 + row) & 1) == 0 ? 1 : -1);
        }
        Cell translation = withinReach(new Cell(step[0], step[1], step[2]));
        return TO_THEIRS
                .then(new GridTransform(images[0], images[1], images[2], translation))
                .then(TO_OURS);
    }

    /** The inverse of {@link #read}. */
    static Map<String, String> write(GridTransform ours) {
        GridTransform theirs = TO_OURS.then(ours).then(TO_THEIRS);
        int packed = 0;
        for (int column = 0; column < 3; column++) {
            Side image = theirs.apply(Side.of(column, 1));
            packed |=
                    (image.axis() < 2 ? column << (2 * image.axis()) : 0) | (image.sign() < 0 ? 16 << image.axis() : 0);
        }
        Map<String, String> frame = new TreeMap<>();
        if (packed != NO_ROTATION) {
            frame.put("_r", Integer.toString(packed));
        }
        if (!theirs.step().equals(Cell.ORIGIN)) {
            frame.put("_t", withinReach(theirs.step()).toString().replace(',', ' '));
        }
        return frame;
    }

    private static Cell withinReach(Cell translation) {
        if (!CellBox.EVERYWHERE.contains(translation)) {
            throw new FacetException("an object lies more than 1,000,000 cells from the origin");
        }
        return translation;
    }
}
