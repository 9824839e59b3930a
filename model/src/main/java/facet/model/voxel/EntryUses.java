package facet.model.voxel;

import java.util.Collection;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts how often each palette entry is used. The results are indexed by entry number. */
public final class EntryUses {
    private EntryUses() {}

    public static long[] ofVoxels(Collection<VoxelModel> models, int paletteSize) {
        long[] uses = new long[paletteSize + 1];
        chunks(models).forEach(chunk -> chunk.countEntries(uses));
        return uses;
    }

    public static long[] ofVoxelsAndFaces(Collection<VoxelModel> models, int paletteSize) {
        long[] uses = ofVoxels(models, paletteSize);
        chunks(models)
                .map(Chunk::paint)
                .forEach(paint -> IntStream.range(0, paint.size()).forEach(i -> uses[paint.entry(i)]++));
        return uses;
    }

    private static Stream<Chunk> chunks(Collection<VoxelModel> models) {
        return models.stream()
                .flatMap(model -> IntStream.range(0, model.chunkCount()).mapToObj(model::chunkAt));
    }
}
