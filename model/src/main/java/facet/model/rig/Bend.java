package facet.model.rig;

import facet.model.geometry.Bounds;
import facet.model.polygon.Geometry;
import org.jspecify.annotations.Nullable;

/** A geometry and the posture that bends it. The GPU takes the two as they are; the bent triangles are worked out on demand. */
public final class Bend {
    private final Geometry bound;
    private final Posture posture;
    private volatile @Nullable Geometry bent;
    private volatile @Nullable Bounds bounds;

    public Bend(Geometry bound, Posture posture) {
        this.bound = bound;
        this.posture = bound.isSkinned() ? posture : Posture.NONE;
    }

    /** As it was bound to its skeleton. */
    public Geometry bound() {
        return bound;
    }

    public Posture posture() {
        return posture;
    }

    /** False for a mesh that no joint moves. */
    public boolean bends() {
        return posture.jointCount() > 0;
    }

    /** Every vertex is bent on the processor, once. */
    public Geometry geometry() {
        Geometry known = bends() ? bent : bound;
        if (known == null) {
            known = posture.bend(bound);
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
            known = posture.rests() ? geometry().bounds() : Extremes.of(bound).boundsIn(posture);
            bounds = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Bend that && bound.equals(that.bound) && posture.equals(that.posture));
    }

    @Override
    public int hashCode() {
        return 31 * bound.hashCode() + posture.hashCode();
    }
}
