package facet.model.voxel;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import java.util.Optional;
import java.util.stream.LongStream;

/** A chunk's place in its model, packed in a long that sorts by y, then z, then x. */
public final class ChunkKey {
    private static final int BITS = 20;
    private static final int BIAS = 1 << (BITS - 1);
    private static final int FIELD = (1 << BITS) - 1;

    private ChunkKey() {}

    /** The key of the chunk that holds a cell. */
    public static long of(int x, int y, int z) {
        return (long) ((y >> 5) + BIAS) << (2 * BITS) | (long) ((z >> 5) + BIAS) << BITS | ((x >> 5) + BIAS);
    }

    public static long of(Cell cell) {
        return of(cell.x(), cell.y(), cell.z());
    }

    /** The key that lies some whole chunks away. */
    public static long offset(long key, int dx, int dy, int dz) {
        return key + ((long) dy << (2 * BITS)) + ((long) dz << BITS) + dx;
    }

    /** The chunk's lowest cell. */
    public static Cell origin(long key) {
        return new Cell(field(key), field(key >> (2 * BITS)), field(key >> BITS));
    }

    public static CellBox box(long key) {
        Cell origin = origin(key);
        return new CellBox(origin, origin.plus(new Cell(31, 31, 31)));
    }

    /** The part of a box that lies in a chunk, in the chunk's own coordinates. */
    public static Optional<CellBox> localPart(long key, CellBox box) {
        return box(key).intersection(box).map(part -> part.moved(origin(key).times(-1)));
    }

    /** How many chunks a box touches. */
    public static long count(CellBox box) {
        return inChunks(box).volume();
    }

    /** The keys of the chunks that a box touches, ascending. */
    public static long[] covering(CellBox box) {
        LongStream.Builder keys = LongStream.builder();
        inChunks(box).forEach(chunk -> keys.add(of(chunk.times(Chunk.SIZE))));
        return keys.build().toArray();
    }

    private static CellBox inChunks(CellBox box) {
        return new CellBox(
                Cell.ofAxes(axis -> box.min().get(axis) >> 5),
                Cell.ofAxes(axis -> box.max().get(axis) >> 5));
    }

    private static int field(long bits) {
        return ((int) (bits & FIELD) - BIAS) * Chunk.SIZE;
    }
}
