package facet.model.format.voxel.vox;

import facet.model.document.SceneNode;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.math.CellBox;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an object keeps of its transform and of the group or shape under it.
 *
 * @param givenName the one that reading gave it, if it had none
 * @param layer as the file has it, which may be none of the file's layers
 * @param attributes of the transform, less its name
 * @param keys the attributes of the transform's frames that are no part of the placement, by frame
 * @param content the attributes of the group or shape
 */
record VoxNode(
        String givenName,
        int layer,
        Map<String, String> attributes,
        Map<Integer, Map<String, String>> keys,
        Map<String, String> content,
        List<Frame> frames) {
    static final PreservedJson<VoxNode> KEPT = new PreservedJson<>("vox.node", VoxNode.class);
    static final VoxNode NONE = new VoxNode("", SceneNode.NO_LAYER, Map.of(), Map.of(), Map.of(), List.of());

    /** One model of a shape. Its canvas is in the model's cells. */
    record Frame(int number, CellBox canvas, Map<String, String> attributes) {}

    /** That of this number, or else the first, which a new frame takes after. */
    Optional<Frame> frame(int number) {
        int found = Collections.binarySearch(
                frames, new Frame(number, CellBox.EVERYWHERE, Map.of()), Comparator.comparingInt(Frame::number));
        return frames.isEmpty() ? Optional.empty() : Optional.of(frames.get(Math.max(0, found)));
    }
}
