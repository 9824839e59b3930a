package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.CellBox;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.HashMap;
import java.util.Map;

/** Crops a model again and again. Chunks cut before come out identical, so they need no new mesh. For one thread. */
public final class Slicer {
    private record Cut(Chunk chunk, CellBox local) {}

    private Map<Cut, Chunk> cuts = Map.of();
    private VoxelModel result = VoxelModel.EMPTY;

    public VoxelModel crop(VoxelModel model, CellBox kept, Monitor monitor) {
        Map<Cut, Chunk> earlier = cuts;
        Map<Cut, Chunk> used = new HashMap<>();
        VoxelModel cropped = model.mapChunks(
                (key, chunk) -> {
                    if (kept.contains(ChunkKey.box(key))) {
                        return chunk;
                    }
                    return ChunkKey.localPart(key, kept)
                            .map(part -> used.computeIfAbsent(
                                    new Cut(chunk, part),
                                    cut -> earlier.containsKey(cut)
                                            ? earlier.get(cut)
                                            : ChunkPairs.keep(chunk, Mask.boxChunk(cut.local()))))
                            .orElse(Chunk.EMPTY);
                },
                monitor);
        cuts = used;
        result = cropped.equals(result) ? result : cropped;
        return result;
    }
}
