package facet.model.voxel;

import facet.model.math.Cell;

/** Reads many cells of a model quickly, by remembering the last chunk. For one thread. */
public final class VoxelCursor {
    private final VoxelModel model;
    private long key = -1;
    private Chunk chunk = Chunk.EMPTY;

    public VoxelCursor(VoxelModel model) {
        this.model = model;
    }

    public int get(int x, int y, int z) {
        long wanted = ChunkKey.of(x, y, z);
        if (wanted != key) {
            key = wanted;
            chunk = model.chunk(key);
        }
        return chunk.get(Chunk.index(x, y, z));
    }

    public int get(Cell cell) {
        return get(cell.x(), cell.y(), cell.z());
    }
}
