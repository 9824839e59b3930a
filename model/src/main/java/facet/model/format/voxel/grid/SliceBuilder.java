package facet.model.format.voxel.grid;

import facet.model.base.Limits;
import facet.model.voxel.Chunk;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;

/** Builds a model from a file that runs through it slice by slice, and packs the chunks that it has left behind. */
public final class SliceBuilder {
    private VoxelBuilder cells = new VoxelBuilder();
    private int slab;

    /** The builder for the cells at one coordinate of the axis that changes slowest. */
    public VoxelBuilder slice(int coordinate) {
        if (Math.floorDiv(coordinate, Chunk.SIZE) != slab) {
            slab = Math.floorDiv(coordinate, Chunk.SIZE);
            cells = new VoxelBuilder(build());
        }
        return cells;
    }

    public VoxelModel build() {
        VoxelModel model = cells.build();
        VoxelLimits.checkChunks(model.chunkCount());
        Limits.checkMemory(VoxelLimits.bytesOf(model));
        return model;
    }
}
