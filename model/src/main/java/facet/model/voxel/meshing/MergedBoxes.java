package facet.model.voxel.meshing;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Covers a chunk's voxels with few boxes, which do not overlap. */
public final class MergedBoxes {
    private static final int SIZE = Chunk.SIZE;

    private MergedBoxes() {}

    /** In the chunk's cells. A box grows along x, then z, then y. */
    public static List<Bounds> of(Chunk chunk) {
        int[] left = IntStream.range(0, Chunk.ROWS).map(chunk::row).toArray();
        List<Bounds> boxes = new ArrayList<>();
        for (int row = 0; row < left.length; row++) {
            while (left[row] != 0) {
                int x = Integer.numberOfTrailingZeros(left[row]);
                int width = Integer.numberOfTrailingZeros(~(left[row] >>> x));
                int run = (int) (((1L << width) - 1) << x);
                int y = row / SIZE;
                int z = row % SIZE;
                int depth = 0;
                while (z + depth < SIZE && take(left, row + depth, 1, run)) {
                    depth++;
                }
                int height = 1;
                while (y + height < SIZE && take(left, row + height * SIZE, depth, run)) {
                    height++;
                }
                boxes.add(new Bounds(new Vec3(x, y, z), new Vec3(x + width, y + height, z + depth)));
            }
        }
        return boxes;
    }

    /** Empties a run in several rows, if all of them hold it. */
    private static boolean take(int[] left, int first, int rows, int run) {
        for (int row = first; row < first + rows; row++) {
            if ((left[row] & run) != run) {
                return false;
            }
        }
        for (int row = first; row < first + rows; row++) {
            left[row] &= ~run;
        }
        return true;
    }
}
