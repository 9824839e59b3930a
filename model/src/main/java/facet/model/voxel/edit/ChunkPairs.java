package facet.model.voxel.edit;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.VoxelModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Works on a model where a second one has chunks. */
final class ChunkPairs {
    /** Fewer chunks than this are done sooner than a worker wakes. */
    static final int PARALLEL_FROM = 32;

    private ChunkPairs() {}

    private record Pair(Chunk target, Chunk guide) {}

    /** Replaces the target's chunk under each of the guide's. Equal pairs, as in a large box, are worked out once, on any thread. */
    static VoxelModel map(VoxelModel target, VoxelModel guide, Monitor monitor, BinaryOperator<Chunk> change) {
        List<Pair> pairs = IntStream.range(0, guide.chunkCount())
                .mapToObj(i -> new Pair(target.chunk(guide.keyAt(i)), guide.chunkAt(i)))
                .toList();
        List<Pair> distinct = pairs.stream().distinct().toList();
        Map<Pair, Chunk> results = new ConcurrentHashMap<>();
        Parallel.forEach(distinct.size(), PARALLEL_FROM, at -> {
            monitor.progress((double) at / distinct.size());
            Pair pair = distinct.get(at);
            results.put(pair, change.apply(pair.target(), pair.guide()));
        });
        Map<Long, Chunk> changed = new HashMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            changed.put(guide.keyAt(i), requireNonNull(results.get(pairs.get(i))));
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
