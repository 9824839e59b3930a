package facet.model.document;

import facet.model.math.Bounds;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Voxels or a mesh where one node puts them. */
public sealed interface Placement permits VoxelPlacement, MeshPlacement {
    int node();

    /** Takes its own space to world space. */
    Matrix4dc world();

    /** False if the node, an ancestor or one of their layers is hidden. */
    boolean visible();

    /** The name of the node's shader, or else of its nearest ancestor's; may be empty. */
    String material();

    /** In world space; empty if there is nothing to draw. */
    Optional<Bounds> bounds();

    default boolean reference() {
        return false;
    }

    /** Takes world space to its own. */
    default Matrix4d toLocal() {
        return world().invertAffine(new Matrix4d());
    }
}
