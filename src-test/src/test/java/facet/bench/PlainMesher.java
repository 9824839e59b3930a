package facet.bench;

import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The baseline: a greedy mesher as it is usually first written. For each plane of each side it looks at every cell of a
 * dense array, fills a mask with the faces' entries and corner occlusion, and grows rectangles in that mask.
 */
public final class PlainMesher {
    private final int side;
    private final int[] cells;

    /** Of the cube of this many cells a side that starts at the origin. Copying them is not part of meshing. */
    public PlainMesher(VoxelModel model, int side) {
        this.side = side;
        this.cells = new int[side * side * side];
        model.forEach((x, y, z, entry) -> cells[(y * side + z) * side + x] = entry);
    }

    /** Each quad is its side, depth, u, v, width and height, and then its entry and occlusion as one number. */
    public List<int[]> mesh() {
        List<int[]> quads = new ArrayList<>();
        int[] mask = new int[side * side];
        for (int facing = 0; facing < 6; facing++) {
            for (int depth = 0; depth < side; depth++) {
                fill(mask, facing >> 1, depth, depth + 1 - 2 * (facing & 1));
                merge(mask, facing, depth, quads);
            }
        }
        return quads;
    }

    private void fill(int[] mask, int axis, int depth, int front) {
        for (int v = 0; v < side; v++) {
            for (int u = 0; u < side; u++) {
                int entry = get(axis, depth, u, v);
                boolean exposed = entry != 0 && get(axis, front, u, v) == 0;
                mask[v * side + u] = exposed ? entry << 8 | occlusion(axis, front, u, v) : 0;
            }
        }
    }

    private int occlusion(int axis, int front, int u, int v) {
        int packed = 0;
        for (int corner = 0; corner < 4; corner++) {
            int besideU = u + 2 * (corner & 1) - 1;
            int besideV = v + 2 * (corner >> 1) - 1;
            int edges = filled(axis, front, besideU, v) + filled(axis, front, u, besideV);
            packed |= (edges == 2 ? 3 : edges + filled(axis, front, besideU, besideV)) << 2 * corner;
        }
        return packed;
    }

    private void merge(int[] mask, int facing, int depth, List<int[]> quads) {
        for (int v = 0; v < side; v++) {
            for (int u = 0; u < side; u++) {
                int look = mask[v * side + u];
                if (look == 0) {
                    continue;
                }
                int width = run(mask, v * side + u, side - u, look);
                int height = 1;
                while (v + height < side && run(mask, (v + height) * side + u, width, look) == width) {
                    height++;
                }
                for (int row = v; row < v + height; row++) {
                    Arrays.fill(mask, row * side + u, row * side + u + width, 0);
                }
                quads.add(new int[] {facing, depth, u, v, width, height, look});
            }
        }
    }

    private static int run(int[] mask, int from, int most, int look) {
        int length = 0;
        while (length < most && mask[from + length] == look) {
            length++;
        }
        return length;
    }

    private int filled(int axis, int depth, int u, int v) {
        return get(axis, depth, u, v) == 0 ? 0 : 1;
    }

    private int get(int axis, int depth, int u, int v) {
        int x = axis == 0 ? depth : u;
        int y = axis == 1 ? depth : v;
        int z = axis == 0 ? u : axis == 1 ? v : depth;
        boolean inside = x >= 0 && y >= 0 && z >= 0 && x < side && y < side && z < side;
        return inside ? cells[(y * side + z) * side + x] : 0;
    }
}
