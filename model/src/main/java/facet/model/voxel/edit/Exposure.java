package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;

/** Finds the faces that have no voxel in front of them. */
public final class Exposure {
    private Exposure() {}

    /** Those of the mask's faces that belong to a voxel of the model and are exposed. */
    public static Mask exposedFaces(VoxelModel model, Mask mask, Monitor monitor) {
        return new Mask(mask.cells().mapChunks((key, wanted) -> exposedIn(model, key, wanted), monitor));
    }

    /** Visits each voxel whose face on a side is exposed. */
    public static void forEachExposed(VoxelModel model, Side side, Monitor monitor, VoxelModel.CellVisitor visitor) {
        Cell step = side.step();
        for (int i = 0; i < model.chunkCount(); i++) {
            monitor.progress((double) i / model.chunkCount());
            Chunk chunk = model.chunkAt(i);
            Chunk beyond = model.chunk(ChunkKey.offset(model.keyAt(i), step.x(), step.y(), step.z()));
            Cell origin = ChunkKey.origin(model.keyAt(i));
            for (int row = 0; row < Chunk.ROWS; row++) {
                for (int bits = chunk.row(row) & ~inFront(chunk, beyond, side, row); bits != 0; bits &= bits - 1) {
                    int x = Integer.numberOfTrailingZeros(bits);
                    visitor.visit(
                            origin.x() + x, origin.y() + (row >> 5), origin.z() + (row & 31), chunk.get(row << 5 | x));
                }
            }
        }
    }

    private static Chunk exposedIn(VoxelModel model, long key, Chunk wanted) {
        Chunk chunk = model.chunk(key);
        ChunkBuilder result = new ChunkBuilder(Chunk.EMPTY);
        for (Side side : Side.ALL) {
            Cell step = side.step();
            Chunk beyond = model.chunk(ChunkKey.offset(key, step.x(), step.y(), step.z()));
            for (int row = 0; row < Chunk.ROWS; row++) {
                for (int bits = wanted.row(row) & chunk.row(row) & ~inFront(chunk, beyond, side, row);
                        bits != 0;
                        bits &= bits - 1) {
                    int at = row << 5 | Integer.numberOfTrailingZeros(bits);
                    result.set(at, result.get(at) | (wanted.get(at) & side.bit()));
                }
            }
        }
        return result.build();
    }

    /** For each cell of a row, whether its neighbour on one side is filled. */
    private static int inFront(Chunk chunk, Chunk beyond, Side side, int row) {
        if (side.axis() == 0) {
            return side.sign() > 0
                    ? chunk.row(row) >>> 1 | beyond.row(row) << 31
                    : chunk.row(row) << 1 | beyond.row(row) >>> 31;
        }
        int y = (row >> 5) + (side.axis() == 1 ? side.sign() : 0);
        int z = (row & 31) + (side.axis() == 2 ? side.sign() : 0);
        return (((y | z) & ~31) == 0 ? chunk : beyond).row((y & 31) << 5 | (z & 31));
    }
}
