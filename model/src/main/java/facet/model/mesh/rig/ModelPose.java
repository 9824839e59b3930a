package facet.model.mesh.rig;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The pose of a whole {@link AnimatedModel}.
 *
 * @param locals for each of its members, the object's transform and then its joints', each relative to its parent.
 *     The keyed morph targets follow, each as a move, so that it blends like the rest: X is the weight that clips give, and Y
 *     is their share in the result
 */
public record ModelPose(List<Matrix4dc> locals) {
    /** Turns along the shorter arc, and moves and scales evenly. A share of 1 gives the other. */
    public ModelPose towards(ModelPose other, double share) {
        List<Matrix4dc> mixed = new ArrayList<>(locals.size());
        for (Matrix4dc from : locals) {
            Matrix4dc to = other.locals.get(mixed.size());
            mixed.add(
                    from.equals(to)
                            ? to
                            : new Matrix4d()
                                    .set(Interpolation.matrices(
                                            from.get(new double[16]), to.get(new double[16]), share)));
        }
        return new ModelPose(mixed);
    }
}
