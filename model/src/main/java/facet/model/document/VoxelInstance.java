package facet.model.document;

import facet.model.base.FacetException;
import java.util.Comparator;
import java.util.List;

/**
 * Shows one of the document's voxel models. Nodes that name the same model are linked: an edit shows in all.
 *
 * @param frames in order of number
 * @param shown the place among them of the one that shows and is edited; {@link Keyframes} sets it by the time
 */
public record VoxelInstance(List<Frame> frames, int shown) implements Component {
    /** The model of one animation frame. */
    public record Frame(int number, int model) {}

    public VoxelInstance {
        if (frames.isEmpty()) {
            throw new FacetException("a voxel object has no model");
        }
        frames = frames.stream().sorted(Comparator.comparingInt(Frame::number)).toList();
    }

    public VoxelInstance(List<Frame> frames) {
        this(frames, 0);
    }

    public static VoxelInstance of(int model) {
        return new VoxelInstance(List.of(new Frame(0, model)));
    }

    public int model() {
        return frames.get(shown).model();
    }

    public boolean isAnimated() {
        return frames.size() > 1;
    }

    public VoxelInstance showing(int place) {
        return place == shown ? this : new VoxelInstance(frames, place);
    }
}
