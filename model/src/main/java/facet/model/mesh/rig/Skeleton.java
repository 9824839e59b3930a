package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The joints that bend a mesh. A vertex is drawn at the weighted sum of {@code global · inverseBind · vertex} over its
 * joints, in the space of the mesh's node.
 *
 * @param joints parents before their children; a mesh names them by their places here
 */
public record Skeleton(List<Joint> joints) {
    public static final int MAX_JOINTS = 320;
    public static final Skeleton NONE = new Skeleton(List.of());

    /**
     * @param name unique in its skeleton, and not empty
     * @param parent its place in the skeleton, or -1
     * @param rest relative to its parent
     */
    public record Joint(String name, int parent, Matrix4dc rest, Matrix4dc inverseBind) {}

    public Skeleton {
        joints = List.copyOf(joints);
        if (joints.size() > MAX_JOINTS) {
            throw new FacetException("a skeleton has " + joints.size() + " joints, and the limit is " + MAX_JOINTS);
        }
        Set<String> names = new HashSet<>();
        for (Joint joint : joints) {
            if (joint.parent() < -1 || joint.parent() >= names.size()) {
                throw new FacetException("the joint '" + joint.name() + "' does not follow its parent");
            }
            if (joint.name().isEmpty() || !names.add(joint.name())) {
                throw new FacetException("the joint name '" + joint.name() + "' is empty or used twice");
            }
        }
    }

    /** Each joint's transform to the skeleton's space, given those relative to their parents. */
    public List<Matrix4d> globals(List<? extends Matrix4dc> locals) {
        List<Matrix4d> globals = new ArrayList<>();
        for (Joint joint : joints) {
            Matrix4d global = new Matrix4d(locals.get(globals.size()));
            globals.add(joint.parent() < 0 ? global : global.mulLocal(globals.get(joint.parent())));
        }
        return globals;
    }

    public List<Matrix4dc> restPose() {
        return joints.stream().map(Joint::rest).toList();
    }

    /** What each joint does to a vertex in a pose. */
    public List<Matrix4d> skinning(List<? extends Matrix4dc> locals) {
        List<Matrix4d> matrices = globals(locals);
        IntStream.range(0, joints.size())
                .forEach(at -> matrices.get(at).mul(joints.get(at).inverseBind()));
        return matrices;
    }
}
