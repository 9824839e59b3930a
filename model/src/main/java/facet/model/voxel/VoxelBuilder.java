package facet.model.voxel;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.Side;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes a model cell by cell, copying each chunk when it is first touched. For one thread. */
public final class VoxelBuilder {
    private final VoxelModel original;
    private final Map<Long, ChunkBuilder> open = new HashMap<>();
    private long lastKey;
    private @Nullable ChunkBuilder last;

    public VoxelBuilder() {
        this(VoxelModel.EMPTY);
    }

    public VoxelBuilder(VoxelModel original) {
        this.original = original;
    }

    public int get(int x, int y, int z) {
        return chunkOf(x, y, z).get(Chunk.index(x, y, z));
    }

    /** Sets a whole voxel, which removes its face paint. 0 empties the cell. */
    public void set(int x, int y, int z, int entry) {
        chunkOf(x, y, z).set(Chunk.index(x, y, z), entry);
    }

    public void set(Cell cell, int entry) {
        set(cell.x(), cell.y(), cell.z(), entry);
    }

    public void setFace(Cell cell, Side side, int entry) {
        chunkOf(cell.x(), cell.y(), cell.z()).setFace(Chunk.index(cell.x(), cell.y(), cell.z()), side, entry);
    }

    public VoxelModel build() {
        return build(Monitor.NONE);
    }

    public VoxelModel build(Monitor monitor) {
        Map<Long, Chunk> chunks = new HashMap<>();
        open.forEach((key, chunk) -> {
            monitor.progress((double) chunks.size() / open.size());
            chunks.put(key, chunk.build());
        });
        return original.with(chunks);
    }

    private ChunkBuilder chunkOf(int x, int y, int z) {
        long key = ChunkKey.of(x, y, z);
        if (last == null || key != lastKey) {
            VoxelLimits.checkChunks(open.size());
            Limits.checkMemory((long) open.size() * Chunk.VOLUME * Character.BYTES);
            last = open.computeIfAbsent(key, absent -> new ChunkBuilder(original.chunk(absent)));
            lastKey = key;
        }
        return last;
    }
}
