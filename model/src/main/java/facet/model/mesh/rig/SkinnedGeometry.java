package facet.model.mesh.rig;

import facet.model.math.Bounds;
import facet.model.mesh.Geometry;
import org.jspecify.annotations.Nullable;

/** A geometry and the pose that bends it. The GPU takes the two as they are; the bent triangles are worked out on demand. */
public final class SkinnedGeometry {
    private final Geometry bound;
    private final SkeletonPose pose;
    private volatile @Nullable Geometry bent;
    private volatile @Nullable Bounds bounds;

    public SkinnedGeometry(Geometry bound, SkeletonPose pose) {
        this.bound = bound;
        this.pose = bound.isSkinned() ? pose : SkeletonPose.NONE;
    }

    /** As it was bound to its skeleton. */
    public Geometry bound() {
        return bound;
    }

    public SkeletonPose pose() {
        return pose;
    }

    /** False for a mesh that no joint moves. */
    public boolean bends() {
        return pose.jointCount() > 0;
    }

    /** Every vertex is bent on the processor, once. */
    public Geometry geometry() {
        Geometry known = bends() ? bent : bound;
        if (known == null) {
            known = pose.skin(bound);
            bent = known;
        }
        return known;
    }

    /** Exact at rest. In a pose they are those of the outermost vertices of each joint, and may fall a little short. */
    public Bounds bounds() {
        if (!bends()) {
            return bound.bounds();
        }
        Bounds known = bounds;
        if (known == null) {
            known = pose.rests() ? geometry().bounds() : SkinBounds.of(bound).boundsIn(pose);
            bounds = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof SkinnedGeometry that && bound.equals(that.bound) && pose.equals(that.pose));
    }

    @Override
    public int hashCode() {
        return 31 * bound.hashCode() + pose.hashCode();
    }
}
