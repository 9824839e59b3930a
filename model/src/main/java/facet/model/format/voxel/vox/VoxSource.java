package facet.model.format.voxel.vox;

import facet.model.format.voxel.grid.PreservedJson;
import facet.model.math.CellBox;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a document keeps of the file that it came from. Writing starts from these chunks, and replaces only those that
 * no longer read as what the document holds.
 *
 * @param chunks all but those of models and of the scene graph
 * @param unusedModels the canvases of the models that no shape names, by their ids in the document
 */
record VoxSource(int version, Root root, VoxNode rootNode, List<VoxChunk> chunks, Map<Integer, CellBox> unusedModels) {
    static final PreservedJson<VoxSource> KEPT = new PreservedJson<>("vox", VoxSource.class);
    static final VoxSource NONE = new VoxSource(150, Root.PLAIN, VoxNode.NONE, List.of(), Map.of());

    /** What became of the root of the scene graph. */
    enum Root {
        /** The file has no scene graph. */
        ABSENT,
        /** It only wraps the objects, and is kept as {@code rootNode}. */
        PLAIN,
        /** It has a name, a layer or a transform, so it is the document's top node. */
        NODE
    }

    Stream<VoxChunk> all(String... tags) {
        List<String> wanted = List.of(tags);
        return chunks.stream().filter(chunk -> wanted.contains(chunk.tag()));
    }
}
