package facet.model.voxel.meshing;

import facet.model.voxel.Chunk;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Merges the exposed faces of one plane of a chunk into {@link Quad}s, first along U and then along V. Which neighbours
 * look alike is worked out for a whole row at once, so a look is read only once for each quad.
 */
final class PlaneMerger {
    /** The occlusion of a face's four corners, by the 3×3 cells in front of it (bit u + 3v). */
    private static final byte[] CORNER_OCCLUSION = cornerOcclusion();

    /** For each v, a bit for each u that has a face. The caller fills it, and merging leaves it zeroed. */
    final int[] faces = new int[Chunk.SIZE + 1];

    /** The faces that look like the next along V. Merging leaves it zeroed. */
    private final int[] joinsV = new int[Chunk.SIZE];

    /** The opaque cells in front of the plane: row v + 1, bit u + 1. */
    private final long[] front = new long[Chunk.SIZE + 3];

    private final boolean withEntries;
    private long[] quads = new long[4096];
    private int count;

    private Chunk chunk = Chunk.EMPTY;
    private int side;
    private boolean comparesEntries;

    /** That of every face, unless entries are compared. */
    private int onlyEntry;

    /** Where the plane's depth, u and v lie in the index of a cell, as shifts. */
    private int depthShift;

    private int uShift;
    private int vShift;

    /** The same in a quad. */
    private int uPlace;

    private int vPlace;

    /** @param withEntries whether entries keep faces apart; otherwise they are zero in the quads */
    PlaneMerger(boolean withEntries) {
        this.withEntries = withEntries;
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    long[] quads() {
        // A thread keeps its mesher, which must not keep a closed document's cells.
        chunk = Chunk.EMPTY;
        return Arrays.copyOf(quads, count);
    }

    void startSide(Chunk cells, int sideIndex) {
        int axis = sideIndex >> 1;
        chunk = cells;
        side = sideIndex;
        comparesEntries = withEntries && !cells.showsOneEntry();
        onlyEntry = withEntries && !comparesEntries ? cells.highestEntry() : 0;
        uPlace = 5 * Quad.uAxis(axis);
        vPlace = 5 * Quad.vAxis(axis);
        depthShift = shiftOf(axis);
        uShift = shiftOf(Quad.uAxis(axis));
        vShift = shiftOf(Quad.vAxis(axis));
    }

    /**
     * Adds the quads of the plane at a depth.
     *
     * @param used a bit for each v that has faces
     * @param occluders holds the row in front of v at {@code firstRow + v * rowStep}; null for no occlusion
     */
    void merge(int depth, int used, long @Nullable [] occluders, int firstRow, int rowStep) {
        int last = 32 - Integer.numberOfLeadingZeros(used);
        for (int v = Integer.numberOfTrailingZeros(used) - 1; v <= last; v++) {
            front[v + 1] = occluders == null ? 0 : occluders[firstRow + v * rowStep];
        }
        if (count + Chunk.ROWS > quads.length) {
            quads = Arrays.copyOf(quads, 2 * quads.length);
        }
        int plane = depth << depthShift;
        for (int rest = used & (used >>> 1); rest != 0; rest &= rest - 1) {
            int v = Integer.numberOfTrailingZeros(rest);
            joinsV[v] = joinsAlongV(plane | v << vShift, v);
        }
        long first = Quad.pack(side, depth, 0, 0, 1, 1, 0);
        for (int rest = used; rest != 0; rest &= rest - 1) {
            int v = Integer.numberOfTrailingZeros(rest);
            int row = faces[v];
            if (row != 0) {
                int cell = plane | v << vShift;
                long start = first | (long) v << vPlace;
                int joins = joinsAlongU(cell, v);
                int joined = row & (joins | joins << 1 | joinsV[v]);
                addLoneFaces(row & ~joined, cell, v, start);
                addRectangles(joined, joins, cell, v, start);
                faces[v] = 0;
            }
            joinsV[v] = 0;
        }
    }

    /** The faces of a row that look like the next in it. */
    private int joinsAlongU(int cell, int v) {
        int joins = faces[v] & (faces[v] >>> 1);
        if (joins == 0) {
            return 0;
        }
        long before = front[v];
        long level = front[v + 1];
        long after = front[v + 2];
        joins &= ~(int) (unlike(level, level >>> 3, before, before >>> 1, before >>> 2, before >>> 3)
                | unlike(level, level >>> 3, after, after >>> 1, after >>> 2, after >>> 3));
        return comparesEntries ? chunk.alike(joins, cell, 1 << uShift, 1 << uShift, side) : joins;
    }

    private int joinsAlongV(int cell, int v) {
        long before = front[v];
        long level = front[v + 1];
        long after = front[v + 2];
        long beyond = front[v + 3];
        int joins = faces[v]
                & faces[v + 1]
                & ~(int) (unlike(before >>> 1, beyond >>> 1, before, level, after, beyond)
                        | unlike(before >>> 1, beyond >>> 1, before >>> 2, level >>> 2, after >>> 2, beyond >>> 2));
        return comparesEntries ? chunk.alike(joins, cell, 1 << uShift, 1 << vShift, side) : joins;
    }

    /**
     * Where the three corners along one edge of two neighbouring faces are not equally occluded. In front of the faces lie
     * two empty cells, with {@code start} and {@code end} in line with them, and the other four along that edge.
     */
    private static long unlike(long start, long end, long first, long second, long third, long fourth) {
        return (start & (second | first | ~third))
                | (~start & (first ^ third))
                | (end & (third | fourth | ~second))
                | (~end & (fourth ^ second));
    }

    /** Most quads of a detailed model are single faces, so they have a loop of their own. */
    private void addLoneFaces(int lone, int cell, int v, long start) {
        long[] out = quads;
        int at = count;
        for (int rest = lone; rest != 0; rest &= rest - 1) {
            int u = Integer.numberOfTrailingZeros(rest);
            out[at++] = Quad.completed(start | (long) u << uPlace, 0, 0, lookOf(cell, u, v));
        }
        count = at;
    }

    private void addRectangles(int joined, int joins, int cell, int v, long start) {
        for (int rest = joined; rest != 0; ) {
            int u = Integer.numberOfTrailingZeros(rest);
            int more = Integer.numberOfTrailingZeros(~(joins >>> u));
            int span = ((2 << more) - 1) << u;
            rest &= ~span;
            int top = v;
            while ((joinsV[top] & span) == span) {
                faces[++top] &= ~span;
            }
            quads[count++] = Quad.completed(start | (long) u << uPlace, more, top - v, lookOf(cell, u, v));
        }
    }

    private int lookOf(int cell, int u, int v) {
        int around = (int) ((front[v] >>> u & 7) | (front[v + 1] >>> u & 7) << 3 | (front[v + 2] >>> u & 7) << 6);
        int entry = comparesEntries ? chunk.face(cell | u << uShift, side) : onlyEntry;
        return entry << 8 | (CORNER_OCCLUSION[around] & 0xff);
    }

    private static int shiftOf(int axis) {
        return axis == 0 ? 0 : axis == 1 ? 10 : 5;
    }

    private static byte[] cornerOcclusion() {
        byte[] table = new byte[512];
        for (int cells = 0; cells < table.length; cells++) {
            int packed = 0;
            for (int corner = 0; corner < 4; corner++) {
                int u = (corner & 1) * 2;
                int v = (corner >> 1) * 2;
                int edges = (cells >> (u + 3) & 1) + (cells >> (1 + 3 * v) & 1);
                packed |= (edges == 2 ? 3 : edges + (cells >> (u + 3 * v) & 1)) << (2 * corner);
            }
            table[cells] = (byte) packed;
        }
        return table;
    }
}
