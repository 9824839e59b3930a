package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import java.util.Comparator;
import java.util.List;

/**
 * Shows one of the document's voxel models. Nodes that name the same model are linked: an edit shows in all.
 *
 * @param frames in order of number
 * @param shown the place among them of the one that shows and is edited; {@link Keyframes} sets it by the time
 */
public record VoxelInstance(List<Frame> frames, int shown) implements Component {

    public static final ComponentType TYPE = ComponentType.of(
                    "voxels",
                    (node, shared, monitor) -> new VoxelInstance(Json.objects(node, "voxels").stream()
                            .map(frame -> new Frame(Json.integer(frame, "frame"), Json.integer(frame, "model")))
                            .toList()))
            .icon("mdi2c-cube-outline")
            .with(ComponentType.Trait.EXPORTED);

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

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return Json.array(frames, frame -> {
            JsonObject item = new JsonObject();
            item.addProperty("frame", frame.number());
            item.addProperty("model", frame.model());
            return item;
        });
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return isAnimated()
                ? List.of(ComponentParams.of(
                        Flipbook.SCHEMA.id(), Flipbook.of(node).values(), values -> node.plus(new Flipbook(values))))
                : List.of();
    }
}
