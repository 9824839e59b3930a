package facet.model.voxel.meshing;

import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which cells of a chunk and the one-cell shell around it are filled, as rows of bits. Reusable. */
final class Occupancy {
    static final int SPAN = Chunk.SIZE + 2;

    /** Indexed by {@code at(y, z)}; bit x + 1 stands for the cell at x. */
    private final long[] alongX = new long[SPAN * SPAN];

    /** Indexed by {@code at(y, x)}; bit z + 1 stands for the cell at z. */
    private final long[] alongZ = new long[SPAN * SPAN];

    /** The row at two local coordinates, each from -1 to 32. */
    static int at(int y, int across) {
        return (y + 1) * SPAN + across + 1;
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

    /** The rows that run along the U axis of the faces across an axis. */
    long[] rowsFacing(int axis) {
        return axis == 0 ? alongZ : alongX;
    }

    /** Loads the chunk at {@code key} and its shell. */
    void load(VoxelModel model, long key, BitSet excluded) {
        for (int dy = -1; dy <= 1; dy++) {
            for (int dz = -1; dz <= 1; dz++) {
                for (int dx = -1; dx <= 1; dx++) {
                    Chunk chunk = model.chunk(ChunkKey.offset(key, dx, dy, dz));
                    if (dx < 0 || !chunk.isEmpty()) {
                        copy(chunk, dx, dy, dz, chunk.holdsAny(excluded) ? excluded : null);
                    }
                }
            }
        }
        for (int layer = 0; layer < SPAN * SPAN; layer += SPAN) {
            transpose(layer);
        }
    }

    /** The chunk at the left comes first, and wipes what the rows held. */
    private void copy(Chunk chunk, int dx, int dy, int dz, @Nullable BitSet excluded) {
        long kept = dx < 0 ? 0 : -1;
        int firstZ = dz < 0 ? 31 : 0;
        int lastZ = dz > 0 ? 0 : 31;
        for (int y = dy < 0 ? 31 : 0; y <= (dy > 0 ? 0 : 31); y++) {
            int to = at(y + dy * 32, dz * 32);
            for (int z = firstZ; z <= lastZ; z++) {
                int row = y << 5 | z;
                long bits = (excluded == null ? chunk.row(row) : rowWithout(chunk, row, excluded)) & 0xffff_ffffL;
                alongX[to + z] =
                        (alongX[to + z] & kept) | (dx == 0 ? bits << 1 : dx < 0 ? bits >>> 31 : (bits & 1) << 33);
            }
        }
    }

    /** Moves only the bits at which a row changes, which are few, and then sums the changes up. */
    private void transpose(int layer) {
        long first = 0;
        Arrays.fill(alongZ, layer, layer + SPAN, 0);
        for (int z = 0; z < SPAN; z++) {
            long row = alongX[layer + z];
            first |= (row & 1) << z;
            for (long changes = (row ^ (row << 1)) & ((1L << SPAN) - 2); changes != 0; changes &= changes - 1) {
                alongZ[layer + Long.numberOfTrailingZeros(changes)] |= 1L << z;
            }
        }
        for (int x = layer; x < layer + SPAN; x++) {
            first ^= alongZ[x];
            alongZ[x] = first;
        }
    }
}
