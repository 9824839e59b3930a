package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.VoxelModel;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;

/** Works on a model where a second one has chunks. */
final class ChunkPairs {
    private ChunkPairs() {}

    private record Pair(Chunk target, Chunk guide) {}

    /** Replaces the target's chunk under each of the guide's. Equal pairs, as in a large box, are worked out once. */
    static VoxelModel map(VoxelModel target, VoxelModel guide, Monitor monitor, BinaryOperator<Chunk> change) {
        Map<Pair, Chunk> known = new HashMap<>();
        Map<Long, Chunk> changed = new HashMap<>();
        for (int i = 0; i < guide.chunkCount(); i++) {
            monitor.progress((double) i / guide.chunkCount());
            Pair pair = new Pair(target.chunk(guide.keyAt(i)), guide.chunkAt(i));
            changed.put(guide.keyAt(i), known.computeIfAbsent(pair, each -> change.apply(each.target(), each.guide())));
        }
        return target.with(changed);
    }

    /** Sets the cells whose bits {@code rowBits} gives for each row. */
    static Chunk fill(Chunk chunk, IntUnaryOperator rowBits, int entry) {
        ChunkBuilder builder = null;
        for (int row = 0; row < Chunk.ROWS; row++) {
            int bits = rowBits.applyAsInt(row);
            if (bits != 0) {
                builder = builder == null ? new ChunkBuilder(chunk) : builder;
                builder.fillRow(row, bits, entry);
            }
        }
        return builder == null ? chunk : builder.build();
    }

    /** Empties the cells that are empty in the guide. */
    static Chunk keep(Chunk chunk, Chunk guide) {
        if (guide.isUniform()) {
            return guide.isEmpty() ? Chunk.EMPTY : chunk;
        }
        return fill(chunk, row -> chunk.row(row) & ~guide.row(row), 0);
    }
}
