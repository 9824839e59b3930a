package facet.model.voxel.edit;

import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;

/** Which cells of a small box are filled, for looking at the surroundings of many cells quickly. Cells are given in the model's coordinates. */
public final class CellWindow {
    /** A row along X is one long. */
    public static final int WIDEST = Long.SIZE;

    private final CellBox box;
    private final int left;
    private final int bottom;
    private final int back;
    private final int depth;
    private final long[] rows;

    public CellWindow(VoxelModel model, CellBox box) {
        if (box.size().x() > WIDEST) {
            throw new IllegalArgumentException("too wide: " + box);
        }
        this.box = box;
        this.left = box.min().x();
        this.bottom = box.min().y();
        this.back = box.min().z();
        this.depth = box.size().z();
        this.rows = new long[box.size().y() * depth];
        long inside = -1L >>> (WIDEST - box.size().x());
        for (long key : ChunkKey.covering(box)) {
            Chunk chunk = model.chunk(key);
            if (chunk.isEmpty()) {
                continue;
            }
            CellBox part = ChunkKey.box(key).intersection(box).orElseThrow();
            int shift = ChunkKey.origin(key).x() - left;
            for (int y = part.min().y(); y <= part.max().y(); y++) {
                for (int z = part.min().z(); z <= part.max().z(); z++) {
                    long bits = Integer.toUnsignedLong(chunk.row((y & 31) << 5 | (z & 31)));
                    rows[rowOf(y, z)] |= (shift < 0 ? bits >>> -shift : bits << shift) & inside;
                }
            }
        }
    }

    public CellBox box() {
        return box;
    }

    /** A copy of the rows, by Y and then Z. Bit 0 is the box's lowest X. */
    public long[] rows() {
        return rows.clone();
    }

    /** Whether all of its cells are filled, or none. */
    public boolean isUniform() {
        long first = rows[0];
        return (first == 0 || Long.bitCount(first) == box.size().x())
                && Arrays.stream(rows).allMatch(row -> row == first);
    }

    /** Repeats a layer downwards, so that the underside of what stands on it is no surface. */
    public void continueBelow(int layer) {
        for (int y = bottom; y < layer && layer <= box.max().y(); y++) {
            System.arraycopy(rows, rowOf(layer, back), rows, rowOf(y, back), depth);
        }
    }

    public boolean isFilled(int x, int y, int z) {
        return (rows[rowOf(y, z)] >>> (x - left) & 1) != 0;
    }

    /** The {@link Side#bit()}s of the sides on which a cell has no neighbour. */
    public int openSides(int x, int y, int z) {
        return (isFilled(x + 1, y, z) ? 0 : Side.POS_X.bit())
                | (isFilled(x - 1, y, z) ? 0 : Side.NEG_X.bit())
                | (isFilled(x, y + 1, z) ? 0 : Side.POS_Y.bit())
                | (isFilled(x, y - 1, z) ? 0 : Side.NEG_Y.bit())
                | (isFilled(x, y, z + 1) ? 0 : Side.POS_Z.bit())
                | (isFilled(x, y, z - 1) ? 0 : Side.NEG_Z.bit());
    }

    /** The share of the cube around a cell that is filled. */
    public double density(int x, int y, int z, int reach) {
        int side = 2 * reach + 1;
        long span = ((1L << side) - 1) << (x - left - reach);
        int filled = 0;
        for (int up = y - reach; up <= y + reach; up++) {
            int first = rowOf(up, z - reach);
            for (int row = first; row < first + side; row++) {
                filled += Long.bitCount(rows[row] & span);
            }
        }
        return (double) filled / (side * side * side);
    }

    /** The direction away from the voxels around a cell. It has any length, and none in the middle of a thin wall. */
    public Vec3 outwards(int x, int y, int z, int reach) {
        int sumX = 0;
        int sumY = 0;
        int sumZ = 0;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dz = -reach; dz <= reach; dz++) {
                int bits = (int) (rows[rowOf(y + dy, z + dz)] >>> (x - left - reach));
                for (int dx = -reach; dx <= reach; dx++) {
                    int filled = bits >>> (dx + reach) & 1;
                    sumX -= dx * filled;
                    sumY -= dy * filled;
                    sumZ -= dz * filled;
                }
            }
        }
        return new Vec3(sumX, sumY, sumZ);
    }

    private int rowOf(int y, int z) {
        return (y - bottom) * depth + (z - back);
    }
}
