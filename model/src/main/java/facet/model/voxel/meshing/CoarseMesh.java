package facet.model.voxel.meshing;

import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.BitSet;
import java.util.Map;

/** A chunk at half its resolution, for when its voxels are smaller than pixels. */
public final class CoarseMesh {
    private CoarseMesh() {}

    /**
     * Each block of 2³ cells becomes one cell, so the mesh is half the size. A block is filled if any of its cells is, and
     * the mesh is closed at the chunk's border, so no gap opens towards finer neighbours. Higher cells give the colour,
     * since scenes are seen from above.
     */
    public static ChunkMesh of(Chunk cells, BitSet seeThrough) {
        ChunkBuilder halved = new ChunkBuilder(Chunk.EMPTY);
        for (int y = 0; y < Chunk.SIZE; y++) {
            for (int z = 0; z < Chunk.SIZE; z++) {
                for (int x = 0; x < Chunk.SIZE; x++) {
                    int entry = cells.get(Chunk.index(x, y, z));
                    if (entry != 0 && !seeThrough.get(entry)) {
                        halved.set(Chunk.index(x / 2, y / 2, z / 2), entry);
                    }
                }
            }
        }
        Chunk chunk = halved.build();
        return chunk.isEmpty()
                ? ChunkMesh.EMPTY
                : ModelMesh.EMPTY
                        .update(VoxelModel.EMPTY.with(Map.of(ChunkKey.of(0, 0, 0), chunk)), seeThrough)
                        .chunkAt(0);
    }
}
