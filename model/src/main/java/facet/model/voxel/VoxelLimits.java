package facet.model.voxel;

import facet.model.base.FacetException;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;

/** The size of the largest single operation. It is checked before anything is allocated. */
public final class VoxelLimits {
    /** The chunks that a cube of 1,024 cells a side touches when it is not aligned to them. */
    public static final int MAX_CHUNKS = 33 * 33 * 33;

    private VoxelLimits() {}

    /** Refuses to work on all of a box that is too large or too far out. */
    public static void check(CellBox box) {
        checkReach(box);
        if (ChunkKey.count(box) > MAX_CHUNKS) {
            Cell size = box.size();
            throw tooLarge(size.x() + "×" + size.y() + "×" + size.z() + " cells");
        }
    }

    public static void checkReach(CellBox box) {
        if (!CellBox.EVERYWHERE.contains(box)) {
            throw new FacetException("cells must lie within 1,000,000 of the origin");
        }
    }

    public static void checkChunks(long chunks) {
        if (chunks > MAX_CHUNKS) {
            throw tooLarge("this");
        }
    }

    private static FacetException tooLarge(String what) {
        return new FacetException(
                what + " is past the limit of one operation: a cube of 1,024, or as many blocks of 32³ cells");
    }
}
