package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the voxels that are connected by their faces, a row of 32 at a time. */
public final class Flood {
    private record Visit(long key, int row, int bits) {}

    private final VoxelModel allowed;
    private final Map<Long, int[]> reached = new HashMap<>();
    private final Deque<Visit> pending = new ArrayDeque<>();

    private Flood(VoxelModel allowed) {
        this.allowed = allowed;
    }

    /** The filled cells of {@code allowed} that can be reached from the seed; none if the seed is empty. */
    public static Mask from(Cell seed, VoxelModel allowed, Monitor monitor) {
        return from(Mask.of(List.of(seed)), allowed, monitor);
    }

    public static Mask from(Mask seeds, VoxelModel allowed, Monitor monitor) {
        Flood flood = new Flood(allowed);
        for (int i = 0; i < seeds.cells().chunkCount(); i++) {
            for (int row = 0; row < Chunk.ROWS; row++) {
                flood.offer(
                        seeds.cells().keyAt(i),
                        row >> 5,
                        row & 31,
                        seeds.cells().chunkAt(i).row(row));
            }
        }
        for (int visits = 0; !flood.pending.isEmpty(); visits++) {
            if (visits % Chunk.ROWS == 0) {
                monitor.progress((double) flood.reached.size() / allowed.chunkCount());
            }
            flood.spread(flood.pending.pop());
        }
        return new Mask(allowed.mapChunks(
                (key, chunk) -> {
                    int[] rows = flood.reached.get(key);
                    return rows == null ? Chunk.EMPTY : ChunkPairs.fill(Chunk.EMPTY, row -> rows[row], Side.ALL_BITS);
                },
                monitor));
    }

    private void spread(Visit visit) {
        int y = visit.row() >> 5;
        int z = visit.row() & 31;
        offer(visit.key(), y - 1, z, visit.bits());
        offer(visit.key(), y + 1, z, visit.bits());
        offer(visit.key(), y, z - 1, visit.bits());
        offer(visit.key(), y, z + 1, visit.bits());
        offer(ChunkKey.offset(visit.key(), -1, 0, 0), y, z, visit.bits() << 31);
        offer(ChunkKey.offset(visit.key(), 1, 0, 0), y, z, visit.bits() >>> 31);
    }

    /** Takes y and z from -1 to 32. */
    private void offer(long fromKey, int y, int z, int seeds) {
        long key = ChunkKey.offset(fromKey, 0, y >> 5, z >> 5);
        int row = (y & 31) << 5 | (z & 31);
        int open = seeds == 0 ? 0 : allowed.chunk(key).row(row);
        if ((seeds & open) == 0) {
            return;
        }
        int[] rows = reached.computeIfAbsent(key, absent -> new int[Chunk.ROWS]);
        int bits = seeds & open & ~rows[row];
        for (int before = 0; bits != before; ) {
            before = bits;
            bits |= (bits << 1 | bits >>> 1) & open;
        }
        if (bits != 0) {
            rows[row] |= bits;
            pending.push(new Visit(key, row, bits));
        }
    }
}
