package facet.model.voxel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes the runs of equal cells of a chunk that is being made, and counts what a {@link Chunk} keeps beside its cells. */
final class ChunkStatistics {
    private final int[] rows = new int[Chunk.ROWS];
    private int[] counts = new int[256];

    /** The chunk of these cells, which it takes over. */
    static Chunk chunkOf(byte[] cells) {
        ChunkStatistics census = new ChunkStatistics();
        for (int start = 0; start < Chunk.VOLUME; ) {
            int end = endOfRun(cells, start);
            if (end - start == Chunk.VOLUME) {
                return Chunk.uniform(cells[0] & 0xff);
            }
            census.add(cells[start] & 0xff, start, end);
            start = end;
        }
        return census.chunk(cells, null, FacePaint.NONE);
    }

    /** The cells from {@code start} up to but not including {@code end} hold the entry. */
    void add(int entry, int start, int end) {
        if (entry == 0) {
            return;
        }
        if (entry >= counts.length) {
            counts = Arrays.copyOf(counts, Integer.highestOneBit(entry) * 2);
        }
        counts[entry] += end - start;
        for (int at = start; at < end; at = (at | 31) + 1) {
            int length = Math.min(end, (at | 31) + 1) - at;
            rows[at >> 5] |= -1 >>> (32 - length) << (at & 31);
        }
    }

    boolean fitsInBytes() {
        return counts.length == 256;
    }

    Chunk chunk(byte @Nullable [] narrow, char @Nullable [] wide, FacePaint paint) {
        char[] entries = new char[counts.length];
        int used = 0;
        for (int entry = 1; entry < counts.length; entry++) {
            if (counts[entry] > 0) {
                counts[used] = counts[entry];
                entries[used++] = (char) entry;
            }
        }
        return new Chunk(narrow, wide, rows, Arrays.copyOf(entries, used), Arrays.copyOf(counts, used), paint);
    }

    private static int endOfRun(byte[] cells, int start) {
        if (start + 1 == Chunk.VOLUME || cells[start + 1] != cells[start]) {
            return start + 1;
        }
        int same = Arrays.mismatch(cells, start, Chunk.VOLUME - 1, cells, start + 1, Chunk.VOLUME);
        return same < 0 ? Chunk.VOLUME : start + same + 1;
    }
}
