package facet.model.voxel.fill;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.CellWindow;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Chooses an entry for each cell of a shape. {@link Fills} has the kinds. */
@FunctionalInterface
public interface Fill {
    /** How far from a cell a fill may look. */
    int REACH = 3;

    /**
     * On any thread.
     *
     * @param around the model around the cell, once the shape is in it
     * @return 0 to leave it as it is
     */
    int entryAt(CellWindow around, int x, int y, int z);

    /** Otherwise the model seems to go on into the ground, so that its foot is no edge. */
    default boolean seesUnderside() {
        return false;
    }

    /** Fills the cells of a mask, replacing what was there. */
    default VoxelModel add(VoxelModel model, Mask mask, Monitor monitor) {
        return write(model, VoxelEdits.add(model, mask, 1, monitor), mask, false, monitor);
    }

    /** Recolours the voxels of a mask, or its faces. All of them must be the model's. */
    default VoxelModel paint(VoxelModel model, Mask mask, boolean ofFaces, Monitor monitor) {
        return write(model, model, mask, ofFaces, monitor);
    }

    private VoxelModel write(VoxelModel model, VoxelModel shape, Mask mask, boolean ofFaces, Monitor monitor) {
        VoxelModel cells = mask.cells();
        Limits.checkMemory((long) cells.chunkCount() * VoxelLimits.MIXED_CHUNK_BYTES);
        Map<Long, Chunk> changed = new ConcurrentHashMap<>();
        Parallel.forEach(cells.chunkCount(), 4, i -> {
            monitor.progress((double) i / cells.chunkCount());
            CellWindow around = new CellWindow(shape, cells.boundsOfChunk(i).grown(REACH));

            if (!seesUnderside()) {
                around.continueBelow(shape.bounds().orElseThrow().min().y());
            }
            Cell origin = ChunkKey.origin(cells.keyAt(i));
            Chunk wanted = cells.chunkAt(i);
            ChunkBuilder after = new ChunkBuilder(model.chunk(cells.keyAt(i)));
            wanted.forEachFilled(at -> {
                int x = origin.x() + (at & 31);
                int y = origin.y() + (at >> 10);
                int z = origin.z() + (at >> 5 & 31);
                int entry = entryAt(around, x, y, z);
                if (entry != 0 && !ofFaces) {
                    after.set(at, entry);
                }
                for (int sides = entry != 0 && ofFaces ? wanted.get(at) : 0; sides != 0; sides &= sides - 1) {
                    after.setFace(at, Side.ALL.get(Integer.numberOfTrailingZeros(sides)), entry);
                }
            });
            changed.put(cells.keyAt(i), after.build());
        });
        return model.with(changed);
    }
}
