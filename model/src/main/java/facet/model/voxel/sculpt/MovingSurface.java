package facet.model.voxel.sculpt;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.CellWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Carries out a {@link SurfaceOffset} for one chunk, in a window that holds all that the chunk depends on. For one thread. */
final class MovingSurface {
    /** Where an entry is taken from: the first group that has a voxel, and within it the highest entry, as in any mirror image. */
    private static final List<List<Cell>> UPWARDS = sources(1);

    private static final List<List<Cell>> DOWNWARDS = sources(-1);

    private final SurfaceOffset offset;
    private final CellWindow before;
    private final VoxelCursor original;
    private final Cell corner;
    private final int width;
    private final int height;
    private final int depth;
    /** In the window's layers; those below it are a copy of it. */
    private final int ground;
    /** The entries that were given out, by row and then X; 0 where a cell has the model's. */
    private final char[] given;

    private long[] filled;
    private long[] movable;

    MovingSurface(SurfaceOffset offset, VoxelModel model, CellWindow window, SculptScope scope) {
        this.offset = offset;
        this.before = window;
        this.original = new VoxelCursor(model);
        this.corner = window.box().min();
        this.width = window.box().size().x();
        this.height = window.box().size().y();
        this.depth = window.box().size().z();
        this.ground = Math.max(0, scope.ground().orElse(corner.y()) - corner.y());
        this.given = new char[width * height * depth];
        this.filled = window.rows();
        this.movable = scope.selection()
                .map(cells -> new CellWindow(cells.cells(), window.box()).rows())
                .orElse(filled);
    }

    /**
     * @param part the cells of the chunk that may change
     * @param written takes the rows of the voxels that were given an entry
     */
    Chunk moved(Chunk chunk, CellBox part, int[] written) {
        for (int layer = 0; layer < offset.layers(); layer++) {
            move(layer);
        }
        long[] first = before.rows();
        long inside =
                (-1L >>> (CellWindow.WIDEST - part.size().x())) << (part.min().x() - corner.x());
        ChunkBuilder result = null;
        for (int y = part.min().y(); y <= part.max().y(); y++) {
            for (int z = part.min().z(); z <= part.max().z(); z++) {
                int row = (y - corner.y()) * depth + (z - corner.z());
                long differs = first[row] ^ filled[row];
                long bare = offset.keepsSkin() ? filled[row] & ~surrounded(filled, row, true) : 0;
                for (long bits = (differs | bare) & inside; bits != 0; bits &= bits - 1) {
                    int x = Long.numberOfTrailingZeros(bits);
                    int entry = (filled[row] >>> x & 1) == 0 ? 0 : given[row * width + x];
                    if (entry != 0 || (differs >>> x & 1) != 0) {
                        int index = Chunk.index(corner.x() + x, y, z);
                        result = result == null ? new ChunkBuilder(chunk) : result;
                        result.set(index, entry);
                        written[index >> 5] |= entry == 0 ? 0 : 1 << (index & 31);
                    }
                }
            }
        }
        return result == null ? chunk : result.build();
    }

    /** Each layer is right for one cell less at the window's rim than the layer before. */
    private void move(int layer) {
        int rim = Math.max(1, offset.lookAround() + layer);
        long inside = (-1L >>> (CellWindow.WIDEST - width + 2 * rim)) << rim;
        boolean corners = offset.byCorners().test(layer);
        long[] next = filled.clone();
        long[] nextMovable = movable.clone();
        long[] emptied = new long[filled.length];
        for (int y = Math.max(rim, ground); y < height - rim; y++) {
            for (int z = rim; z < depth - rim; z++) {
                int row = y * depth + z;
                long outer = touching(movable, row, corners) & ~filled[row];
                long inner = movable[row] & filled[row] & ~surrounded(filled, row, corners);
                for (long bits = (outer | inner) & inside; bits != 0; bits &= bits - 1) {
                    int x = Long.numberOfTrailingZeros(bits);
                    long bit = 1L << x;
                    int wanted = offset.rule().layersAt(before, corner.x() + x, corner.y() + y, corner.z() + z);
                    if ((outer & bit) != 0 && wanted > layer) {
                        given[row * width + x] = entryFrom(movable, UPWARDS, x, y, z);
                        next[row] |= bit;
                        nextMovable[row] |= bit;
                    } else if ((inner & bit) != 0 && wanted < -layer) {
                        next[row] &= ~bit;
                        nextMovable[row] &= ~bit;
                        emptied[row] |= bit;
                    }
                }
            }
        }
        if (offset.keepsSkin()) {
            handOnSkin(emptied, next, nextMovable);
        }
        for (int y = 0; y < ground && ground < height; y++) {
            System.arraycopy(next, ground * depth, next, y * depth, depth);
        }
        filled = next;
        movable = nextMovable;
    }

    private void handOnSkin(long[] emptied, long[] next, long[] nextMovable) {
        for (int y = Math.max(1, ground); y < height - 1; y++) {
            for (int z = 1; z < depth - 1; z++) {
                int row = y * depth + z;
                long bared = touching(emptied, row, false) & next[row] & surrounded(filled, row, false);
                nextMovable[row] |= bared;
                for (long bits = bared; bits != 0; bits &= bits - 1) {
                    int x = Long.numberOfTrailingZeros(bits);
                    given[row * width + x] = entryFrom(emptied, DOWNWARDS, x, y, z);
                }
            }
        }
    }

    private char entryFrom(long[] sources, List<List<Cell>> groups, int x, int y, int z) {
        int entry = 0;
        for (int group = 0; entry == 0 && group < groups.size(); group++) {
            for (Cell step : groups.get(group)) {
                int up = Math.max(ground, y + step.y());
                int row = up * depth + z + step.z();
                int across = x + step.x();
                if ((sources[row] >>> across & 1) != 0) {
                    int own = given[row * width + across];
                    entry = Math.max(
                            entry,
                            own != 0
                                    ? own
                                    : original.get(corner.x() + across, corner.y() + up, corner.z() + z + step.z()));
                }
            }
        }
        return (char) entry;
    }

    /** The cells of a row that have a neighbour among some rows. */
    private long touching(long[] rows, int row, boolean corners) {
        long beside = rows[row - 1] | rows[row + 1] | rows[row - depth] | rows[row + depth];
        if (!corners) {
            return beside | rows[row] << 1 | rows[row] >>> 1;
        }
        long around = beside
                | rows[row]
                | rows[row - depth - 1]
                | rows[row - depth + 1]
                | rows[row + depth - 1]
                | rows[row + depth + 1];
        return around | around << 1 | around >>> 1;
    }

    /** The cells of a row that have all their neighbours. */
    private long surrounded(long[] rows, int row, boolean corners) {
        long beside = rows[row - 1] & rows[row + 1] & rows[row - depth] & rows[row + depth];
        if (!corners) {
            return beside & rows[row] << 1 & rows[row] >>> 1;
        }
        long around = beside
                & rows[row]
                & rows[row - depth - 1]
                & rows[row - depth + 1]
                & rows[row + depth - 1]
                & rows[row + depth + 1];
        return around & around << 1 & around >>> 1;
    }

    /** For a surface that moves up or down: the cell behind it, those beside it, the one ahead, and then the diagonal ones. */
    private static List<List<Cell>> sources(int direction) {
        List<Cell> around = new ArrayList<>();
        CellBox.around(Cell.ORIGIN, 1).forEach(around::add);
        return List.copyOf(around.stream()
                .filter(step -> !step.equals(Cell.ORIGIN))
                .collect(Collectors.groupingBy(
                        step -> 3 * (Math.abs(step.x()) + Math.abs(step.y()) + Math.abs(step.z()))
                                + direction * step.y(),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    }
}
