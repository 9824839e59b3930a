package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.SkeletonPose;
import java.util.List;
import java.util.Optional;

/**
 * What moves a node and the meshes in it.
 *
 * @param skeleton bends the skinned meshes of this node and of those below it, down to the next that has joints
 * @param clips their channels name its joints, or the node itself; the first is the node's default
 * @param pose only in a document that was posed for drawing; without one, the skeleton rests
 */
public record Rig(Skeleton skeleton, List<Clip> clips, Optional<SkeletonPose> pose) implements Component {

    public static final ComponentType TYPE = ComponentType.of(
                    "rig", (node, shared, monitor) -> shared.at(Rig.class, Json.integer(node, "rig"), "rig"))
            .icon("mdi2b-bone")
            .with(ComponentType.Trait.EXPORTED);

    public Rig {
        clips = List.copyOf(clips);
    }

    public Rig(Skeleton skeleton, List<Clip> clips) {
        this(skeleton, clips, Optional.empty());
    }

    /** The parameters of a node's playback and bones, which it has before any is set. */
    public static List<ComponentParams> partsOf(SceneNode node) {
        return node.children().isEmpty() && !Playback.isRigged(node)
                ? List.of()
                : Lists.concat(Playback.partOf(node).stream().toList(), BoneOffsets.partsOf(node));
    }

    /** Whether a node's imported clips move the node itself, and not only joints. */
    public static boolean movesItself(SceneNode node) {
        for (Clip clip : node.rig().map(Rig::clips).orElse(List.of())) {
            if (clip.movesObject()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasJoints() {
        return !skeleton.joints().isEmpty();
    }

    public Rig in(SkeletonPose pose) {
        return new Rig(skeleton, clips, Optional.of(pose));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return new JsonPrimitive(shared.placeOf(Rig.class, this));
    }

    @Override
    public String icon() {
        return hasJoints() ? TYPE.icon() : "";
    }
}
