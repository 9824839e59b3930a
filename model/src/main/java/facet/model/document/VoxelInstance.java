package facet.model.document;

import facet.model.base.FacetException;
import java.util.Comparator;
import java.util.List;

/**
 * Shows one of the document's voxel models. Nodes that name the same model are linked: an edit shows in all.
 *
 * @param frames in order of number; the first is the one shown, and the rest are kept for writing back
 */
public record VoxelInstance(List<Frame> frames) implements Component {
    /** The model of one animation frame. */
    public record Frame(int number, int model) {}

    public VoxelInstance {
        if (frames.isEmpty()) {
            throw new FacetException("a voxel object has no model");
        }
        frames = frames.stream().sorted(Comparator.comparingInt(Frame::number)).toList();
    }

    public static VoxelInstance of(int model) {
        return new VoxelInstance(List.of(new Frame(0, model)));
    }

    public int model() {
        return frames.get(0).model();
    }
}
