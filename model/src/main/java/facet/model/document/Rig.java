package facet.model.document;

import facet.model.rig.Clip;
import facet.model.rig.Skeleton;
import java.util.List;

/**
 * What moves a node and the meshes in it.
 *
 * @param skeleton bends the skinned meshes of this node and of those below it, down to the next that has joints
 * @param clips their channels name its joints, or the node itself; the first is the node's default
 */
public record Rig(Skeleton skeleton, List<Clip> clips) implements Component {
    public Rig {
        clips = List.copyOf(clips);
    }
}
