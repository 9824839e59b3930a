package facet.model.voxel;

import facet.model.base.Parallel;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fills a new model within a known box, with entries up to 255. It is the quick way to load many cells. For one thread. */
public final class BoxBuilder {
    /** The lowest cell of the lowest chunk. */
    private final int left;

    private final int bottom;
    private final int back;

    /** In chunks. */
    private final int width;

    private final int depth;
    private final byte[] @Nullable [] chunks;

    public BoxBuilder(CellBox box) {
        VoxelLimits.check(box);
        Cell origin = ChunkKey.origin(ChunkKey.of(box.min()));
        left = origin.x();
        bottom = origin.y();
        back = origin.z();
        width = (box.max().x() - left) / Chunk.SIZE + 1;
        depth = (box.max().z() - back) / Chunk.SIZE + 1;
        chunks = new byte[(int) ChunkKey.count(box)][];
    }

    /** The cell must lie in the box. */
    public void set(int x, int y, int z, byte entry) {
        int place = (((y - bottom) >> 5) * depth + ((z - back) >> 5)) * width + ((x - left) >> 5);
        byte[] cells = chunks[place];
        if (cells == null) {
            cells = new byte[Chunk.VOLUME];
            chunks[place] = cells;
        }
        cells[Chunk.index(x, y, z)] = entry;
    }

    /** Uses every core. The model takes over the cells, so nothing may be set afterwards. */
    public VoxelModel build() {
        Map<Long, Chunk> built = new ConcurrentHashMap<>();
        long first = ChunkKey.of(left, bottom, back);
        Parallel.forEach(chunks.length, 16, place -> {
            byte[] cells = chunks[place];
            if (cells != null) {
                built.put(
                        ChunkKey.offset(first, place % width, place / width / depth, place / width % depth),
                        ChunkStatistics.chunkOf(cells));
            }
        });
        return VoxelModel.EMPTY.with(built);
    }
}
