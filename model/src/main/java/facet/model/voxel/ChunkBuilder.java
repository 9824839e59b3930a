package facet.model.voxel;

import facet.model.math.Side;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A changeable copy of a chunk, for one thread. */
public final class ChunkBuilder {
    private final Chunk original;
    private final char[] cells = new char[Chunk.VOLUME];

    /** An entry for each of the six faces of each cell, 0 where unpainted; made when first needed. */
    private char @Nullable [] faces;

    private boolean changed;

    public ChunkBuilder(Chunk original) {
        this.original = original;
        original.copyCellsTo(cells);
        FacePaint paint = original.paint();
        for (int i = 0; i < paint.size(); i++) {
            setFace(paint.cell(i), paint.side(i), paint.entry(i));
        }
        changed = false;
    }

    public int get(int index) {
        return cells[index];
    }

    /** Sets a whole voxel, which removes its face paint. 0 empties the cell. */
    public void set(int index, int entry) {
        cells[index] = (char) entry;
        changed = true;
        if (faces != null) {
            Arrays.fill(faces, index * 6, index * 6 + 6, (char) 0);
        }
    }

    /** {@link #set} for the indices from {@code from} up to but not including {@code to}. */
    public void fill(int from, int to, int entry) {
        Arrays.fill(cells, from, to, (char) entry);
        changed = true;
        if (faces != null) {
            Arrays.fill(faces, from * 6, to * 6, (char) 0);
        }
    }

    /** {@link #set} for the cells of a row whose bits are set. */
    public void fillRow(int row, int bits, int entry) {
        for (long rest = Integer.toUnsignedLong(bits); rest != 0; ) {
            int start = Long.numberOfTrailingZeros(rest);
            int end = start + Long.numberOfTrailingZeros(~(rest >>> start));
            fill(row * 32 + start, row * 32 + end, entry);
            rest &= -1L << end;
        }
    }

    /** Paints one face of a filled cell; does nothing to an empty one. */
    public void setFace(int index, Side side, int entry) {
        if (cells[index] == 0) {
            return;
        }
        if (faces == null) {
            faces = new char[Chunk.VOLUME * 6];
        }
        faces[index * 6 + side.index()] = entry == cells[index] ? 0 : (char) entry;
        changed = true;
    }

    /** The original chunk itself if the content is the same, so that identity keeps meaning "unchanged". */
    public Chunk build() {
        if (!changed) {
            return original;
        }
        Chunk built = pack();
        return built.sameContent(original) ? original : built;
    }

    private Chunk pack() {
        FacePaint paint = packPaint();
        if (paint.size() == 0 && endOfRun(0) == Chunk.VOLUME) {
            return Chunk.uniform(cells[0]);
        }
        ChunkStatistics census = new ChunkStatistics();
        // Walks runs of equal cells: most chunks have few, and mismatch() compares many cells at a time.
        for (int start = 0; start < Chunk.VOLUME; ) {
            int end = endOfRun(start);
            census.add(cells[start], start, end);
            start = end;
        }
        return census.fitsInBytes() ? census.chunk(narrowed(), null, paint) : census.chunk(null, cells.clone(), paint);
    }

    private int endOfRun(int start) {
        if (start + 1 == Chunk.VOLUME || cells[start + 1] != cells[start]) {
            return start + 1;
        }
        int same = Arrays.mismatch(cells, start, Chunk.VOLUME - 1, cells, start + 1, Chunk.VOLUME);
        return same < 0 ? Chunk.VOLUME : start + same + 1;
    }

    private byte[] narrowed() {
        byte[] bytes = new byte[Chunk.VOLUME];
        for (int i = 0; i < Chunk.VOLUME; i++) {
            bytes[i] = (byte) cells[i];
        }
        return bytes;
    }

    private FacePaint packPaint() {
        char[] all = faces;
        if (all == null) {
            return FacePaint.NONE;
        }
        int[] painted =
                IntStream.range(0, all.length).filter(face -> all[face] != 0).toArray();
        char[] entries = new char[painted.length];
        for (int i = 0; i < painted.length; i++) {
            entries[i] = all[painted[i]];
        }
        return new FacePaint(painted, entries);
    }
}
