package facet.model.voxel.edit;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Gathers the cells of a {@link Mask}, a row at a time. For one thread. */
public final class MaskBuilder {
    private final Map<Long, int[]> chunks = new HashMap<>();
    private long lastKey = -1;
    private int[] last = new int[0];

    public void add(Cell cell) {
        addRun(cell.x(), cell.x(), cell.y(), cell.z());
    }

    /** The cells along X from {@code first} to {@code lastX}; none if those are the wrong way round. */
    public void addRun(int first, int lastX, int y, int z) {
        for (int x = first; x <= lastX; x = (x | 31) + 1) {
            int length = Math.min(lastX, x | 31) - x + 1;
            rowsOf(ChunkKey.of(x, y, z))[Chunk.index(x, y, z) >> 5] |= -1 >>> (32 - length) << (x & 31);
        }
    }

    /** Some cells of one chunk, as an int for each of its rows. */
    public void addRows(long key, int[] rows) {
        int[] known = rowsOf(key);
        Arrays.setAll(known, row -> known[row] | rows[row]);
    }

    public Mask build(Monitor monitor) {
        Map<Long, Chunk> built = new HashMap<>();
        Limits.Tally memory = new Limits.Tally();
        chunks.forEach((key, rows) -> {
            monitor.progress((double) built.size() / chunks.size());
            boolean full = Arrays.stream(rows).allMatch(bits -> bits == -1);
            memory.add(full ? 0 : VoxelLimits.MIXED_CHUNK_BYTES);
            built.put(
                    key,
                    full
                            ? Chunk.uniform(Side.ALL_BITS)
                            : ChunkPairs.fill(Chunk.EMPTY, row -> rows[row], Side.ALL_BITS));
        });
        return new Mask(VoxelModel.EMPTY.with(built));
    }

    private int[] rowsOf(long key) {
        if (key != lastKey) {
            last = chunks.computeIfAbsent(key, absent -> new int[Chunk.ROWS]);
            lastKey = key;
            VoxelLimits.checkChunks(chunks.size());
        }
        return last;
    }
}
