package facet.model.voxel;

import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.CellBox;

/** The size of the largest single operation. It is checked before anything is allocated. */
public final class VoxelLimits {
    /** The chunks that a cube of 1,024 cells a side touches when it is not aligned to them. */
    public static final int MAX_CHUNKS = 33 * 33 * 33;

    /** The memory that a chunk takes at least, unless all its cells are the same. */
    public static final int MIXED_CHUNK_BYTES = Chunk.VOLUME + Chunk.ROWS * Integer.BYTES;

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

    /** The memory that a model takes at least. */
    public static long bytesOf(VoxelModel model) {
        long bytes = 0;
        for (int i = 0; i < model.chunkCount(); i++) {
            bytes += model.chunkAt(i).isUniform() ? 0 : MIXED_CHUNK_BYTES;
        }
        return bytes;
    }

    private static FacetException tooLarge(String what) {
        return new FacetException(
                what + " is past the limit of one operation: a cube of 1,024, or as many blocks of 32³ cells");
    }
}
