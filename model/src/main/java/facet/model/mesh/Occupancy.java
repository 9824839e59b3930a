package facet.model.mesh;

import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which cells of a chunk and the one-cell shell around it are filled: a long for each row along x. Reusable. */
final class Occupancy {
    static final int SPAN = Chunk.SIZE + 2;

    /** Indexed by {@link #at}; bit x + 1 stands for the cell at x. */
    final long[] rows = new long[SPAN * SPAN];

    /** The row at local y and z, each from -1 to 32. */
    static int at(int y, int z) {
        return (y + 1) * SPAN + z + 1;
    }

    /** A chunk's row without the voxels that hold an excluded entry. */
    static int rowWithout(Chunk chunk, int row, BitSet excluded) {
        int kept = chunk.row(row);
        for (int bits = kept; bits != 0; bits &= bits - 1) {
            if (excluded.get(chunk.get(row << 5 | Integer.numberOfTrailingZeros(bits)))) {
                kept &= ~Integer.lowestOneBit(bits);
            }
        }
        return kept;
    }

    /** Loads the chunk at {@code key} and its shell. Returns whether any of the 27 chunks holds an excluded entry. */
    boolean load(VoxelModel model, long key, BitSet excluded) {
        Arrays.fill(rows, 0);
        boolean anyExcluded = false;
        for (int i = 0; i < 27; i++) {
            int dx = i % 3 - 1;
            int dy = i / 9 - 1;
            int dz = i / 3 % 3 - 1;
            Chunk chunk = model.chunk(ChunkKey.offset(key, dx, dy, dz));
            if (!chunk.isEmpty()) {
                boolean filter = chunk.holdsAny(excluded);
                anyExcluded |= filter;
                copy(chunk, dx, dy, dz, filter ? excluded : null);
            }
        }
        return anyExcluded;
    }

    private void copy(Chunk chunk, int dx, int dy, int dz, @Nullable BitSet excluded) {
        for (int y = dy < 0 ? 31 : 0; y <= (dy > 0 ? 0 : 31); y++) {
            for (int z = dz < 0 ? 31 : 0; z <= (dz > 0 ? 0 : 31); z++) {
                int row = y << 5 | z;
                long bits =
                        Integer.toUnsignedLong(excluded == null ? chunk.row(row) : rowWithout(chunk, row, excluded));
                rows[at(y + dy * 32, z + dz * 32)] |= dx == 0 ? bits << 1 : dx < 0 ? bits >>> 31 : (bits & 1) << 33;
            }
        }
    }
}
