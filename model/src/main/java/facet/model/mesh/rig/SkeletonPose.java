package facet.model.mesh.rig;

import facet.model.mesh.Geometry;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A skeleton in one pose. Immutable, and equal to any other that bends meshes alike. */
public final class SkeletonPose {
    public static final SkeletonPose NONE = atRest(Skeleton.NONE);

    private final Skeleton skeleton;
    private final List<Matrix4d> globals;
    private final List<Matrix4d> skinning;
    private final boolean rests;

    private SkeletonPose(Skeleton skeleton, List<? extends Matrix4dc> locals, boolean rests) {
        this.skeleton = skeleton;
        this.rests = rests;
        this.globals = skeleton.globals(locals);
        this.skinning = new ArrayList<>(globals.size());
        for (Skeleton.Joint joint : skeleton.joints()) {
            skinning.add(globals.get(skinning.size()).mul(joint.inverseBind(), new Matrix4d()));
        }
    }

    public static SkeletonPose atRest(Skeleton skeleton) {
        return new SkeletonPose(skeleton, skeleton.restPose(), true);
    }

    /** @param locals each joint's transform relative to its parent */
    public static SkeletonPose of(Skeleton skeleton, List<? extends Matrix4dc> locals) {
        return new SkeletonPose(skeleton, locals, false);
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public int jointCount() {
        return skinning.size();
    }

    /** Takes a joint's own space to the skeleton's. */
    public Matrix4dc global(int joint) {
        return globals.get(joint);
    }

    /** What a joint does to a vertex. */
    public Matrix4dc skinning(int joint) {
        return skinning.get(joint);
    }

    Geometry skin(Geometry bound) {
        return rests ? Skinning.atRest(bound, skeleton) : Skinning.skin(bound, skinning);
    }

    boolean rests() {
        return rests;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof SkeletonPose that
                        && skinning.equals(that.skinning)
                        && skeleton.equals(that.skeleton));
    }

    @Override
    public int hashCode() {
        return skinning.isEmpty() ? 0 : skinning.get(skinning.size() - 1).hashCode();
    }
}
