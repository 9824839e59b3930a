package facet.model.format.voxel.goxel;

import facet.model.base.Blob;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.PreservedJson;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a document keeps of the file that it came from.
 *
 * @param chunks all but the blocks, the layers and the preview, which would be stale
 * @param bareLayers those that are shapes, pictures or clones of such, by their places among all the layers
 */
record GoxelSource(List<Stored> chunks, Map<Integer, GoxelFields> bareLayers) {
    static final PreservedJson<GoxelSource> KEPT = new PreservedJson<>("gox", GoxelSource.class);
    static final PreservedJson<GoxelFields> LAYER = new PreservedJson<>("gox.layer", GoxelFields.class);
    static final GoxelSource NONE = new GoxelSource(List.of(), Map.of());

    record Stored(String tag, Blob content) {
        GoxelFields fields() {
            return GoxelFields.read(new BinaryInput(ByteBuffer.wrap(content.toArray()), GoxelReader.OVERRUN));
        }
    }

    List<Stored> all(String tag) {
        return chunks.stream().filter(chunk -> chunk.tag().equals(tag)).toList();
    }

    List<GoxelMaterial> materials() {
        return all("MATE").stream()
                .map(chunk -> GoxelMaterial.read(chunk.fields()))
                .toList();
    }

    /** The active one, or else the first. */
    Optional<Stored> camera() {
        return all("CAMR").stream()
                .min(Comparator.comparing(camera -> !camera.fields().has("active")));
    }
}
