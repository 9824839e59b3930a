package facet.model.voxel;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable cube of 32³ cells, each empty (0) or a palette entry. Documents share the chunks that an edit did not
 * touch, so chunks are compared by identity; {@link #sameContent} looks inside.
 *
 * <p>Cells are ordered by x, then z, then y. A <i>row</i> is the 32 cells along x, and its occupancy is one int.
 */
public final class Chunk {
    public static final int SIZE = 32;
    public static final int ROWS = SIZE * SIZE;
    public static final int VOLUME = SIZE * ROWS;

    private static final int[] FULL_ROWS =
            IntStream.generate(() -> -1).limit(ROWS).toArray();
    private static final CellBox WHOLE = new CellBox(Cell.ORIGIN, new Cell(SIZE - 1, SIZE - 1, SIZE - 1));
    private static final Map<Integer, Chunk> UNIFORM = new ConcurrentHashMap<>();

    public static final Chunk EMPTY = new Chunk(null, null, new int[ROWS], new char[0], new int[0], FacePaint.NONE);

    // At most one of the two is set: bytes while every entry fits in one, neither when all cells are the same.
    private final byte @Nullable [] narrow;
    private final char @Nullable [] wide;
    private final int[] rows;
    private final char[] entries;
    private final int[] entryCounts;
    private final FacePaint paint;
    private final int count;
    private final CellBox bounds;

    Chunk(
            byte @Nullable [] narrow,
            char @Nullable [] wide,
            int[] rows,
            char[] entries,
            int[] entryCounts,
            FacePaint paint) {
        this.narrow = narrow;
        this.wide = wide;
        this.rows = rows;
        this.entries = entries;
        this.entryCounts = entryCounts;
        this.paint = paint;
        this.count = Arrays.stream(entryCounts).sum();
        this.bounds = count == 0 || count == VOLUME ? WHOLE : boundsOf(rows);
    }

    /** The shared chunk whose cells all hold {@code entry}. */
    public static Chunk uniform(int entry) {
        return entry == 0
                ? EMPTY
                : UNIFORM.computeIfAbsent(
                        entry,
                        key -> new Chunk(
                                null, null, FULL_ROWS, new char[] {(char) entry}, new int[] {VOLUME}, FacePaint.NONE));
    }

    /** The index of a cell within its chunk. Takes model coordinates as well as local ones. */
    public static int index(int x, int y, int z) {
        return (y & 31) << 10 | (z & 31) << 5 | (x & 31);
    }

    /** The local coordinates of the cell at an index. */
    public static Cell cell(int index) {
        return new Cell(index & 31, index >> 10, index >> 5 & 31);
    }

    public int get(int index) {
        if (narrow != null) {
            return narrow[index] & 0xff;
        }
        return wide != null ? wide[index] : count == 0 ? 0 : entries[0];
    }

    /** The entry that a face shows: its own paint, or else its voxel's. */
    public int face(int index, int side) {
        int painted = paint.get(index, side);
        return painted != 0 ? painted : get(index);
    }

    /** Whether all faces show the same entry. */
    public boolean showsOneEntry() {
        return entries.length <= 1 && paint.size() == 0;
    }

    /**
     * Those of some cells in a line whose face on a side shows the same entry as their neighbour's.
     *
     * @param wanted bit n stands for the cell at the index {@code first + n * stride}
     * @param step from a cell's index to its neighbour's, which must lie in the chunk
     */
    public int alike(int wanted, int first, int stride, int step, int side) {
        byte[] cells = paint.size() == 0 ? narrow : null;
        int unlike = 0;
        if (cells == null) {
            for (int rest = wanted; rest != 0; rest &= rest - 1) {
                int at = first + Integer.numberOfTrailingZeros(rest) * stride;
                unlike |= face(at, side) == face(at + step, side) ? 0 : rest & -rest;
            }
        } else {
            for (int rest = wanted; rest != 0; rest &= rest - 1) {
                int at = first + Integer.numberOfTrailingZeros(rest) * stride;
                // All ones if they differ, without a branch that noise would defeat.
                unlike |= (-((cells[at] ^ cells[at + step]) & 0xff) >> 31) & rest & -rest;
            }
        }
        return wanted & ~unlike;
    }

    /** Bit x is set where the cell at index {@code row * 32 + x} is filled. */
    public int row(int row) {
        return rows[row];
    }

    public FacePaint paint() {
        return paint;
    }

    public int count() {
        return count;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public boolean isFull() {
        return count == VOLUME;
    }

    /** True for an empty chunk too. */
    public boolean isUniform() {
        return narrow == null && wide == null;
    }

    /** Of the filled cells, in local coordinates. Meaningless for an empty chunk. */
    public CellBox bounds() {
        return bounds;
    }

    /** Whether any voxel, face paint aside, holds one of these entries. */
    public boolean holdsAny(BitSet wanted) {
        for (char entry : entries) {
            if (wanted.get(entry)) {
                return true;
            }
        }
        return false;
    }

    /** The highest entry of any voxel or painted face. */
    public int highestEntry() {
        int highest = count == 0 ? 0 : entries[entries.length - 1];
        for (int i = 0; i < paint.size(); i++) {
            highest = Math.max(highest, paint.entry(i));
        }
        return highest;
    }

    /** Adds the number of voxels that hold each entry to {@code counts[entry]}. */
    public void countEntries(long[] counts) {
        for (int i = 0; i < entries.length; i++) {
            counts[entries[i]] += entryCounts[i];
        }
    }

    /** Calls the action with the index of each filled cell, in order. */
    public void forEachFilled(IntConsumer action) {
        for (int row = 0; row < ROWS; row++) {
            for (int bits = rows[row]; bits != 0; bits &= bits - 1) {
                action.accept(row << 5 | Integer.numberOfTrailingZeros(bits));
            }
        }
    }

    public boolean sameContent(Chunk other) {
        return this == other
                || (Arrays.equals(entries, other.entries)
                        && Arrays.equals(narrow, other.narrow)
                        && Arrays.equals(wide, other.wide)
                        && paint.equals(other.paint));
    }

    /** Equal for chunks of the {@link #sameContent same content}. */
    public int contentHash() {
        return 31 * (Arrays.hashCode(narrow) + Arrays.hashCode(wide) + Arrays.hashCode(entries)) + paint.hashCode();
    }

    void copyCellsTo(char[] cells) {
        if (narrow != null) {
            for (int i = 0; i < VOLUME; i++) {
                cells[i] = (char) (narrow[i] & 0xff);
            }
        } else if (wide != null) {
            System.arraycopy(wide, 0, cells, 0, VOLUME);
        } else if (count > 0) {
            Arrays.fill(cells, entries[0]);
        }
    }

    private static CellBox boundsOf(int[] rows) {
        int xs = 0;
        int ys = 0;
        int zs = 0;
        for (int row = 0; row < ROWS; row++) {
            if (rows[row] != 0) {
                xs |= rows[row];
                ys |= 1 << (row >> 5);
                zs |= 1 << (row & 31);
            }
        }
        Cell used = new Cell(xs, ys, zs);
        return new CellBox(
                Cell.ofAxes(axis -> Integer.numberOfTrailingZeros(used.get(axis))),
                Cell.ofAxes(axis -> 31 - Integer.numberOfLeadingZeros(used.get(axis))));
    }
}
