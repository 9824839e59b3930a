package facet.model.document;

import facet.model.math.Bounds;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.SkinnedGeometry;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A mesh where one node puts it.
 *
 * @param skinned its geometry, and the pose of its skeleton if it has one
 * @param surface its standard material, which a shader that {@link #material} names starts from
 */
public record MeshPlacement(
        int node,
        SkinnedGeometry skinned,
        Material surface,
        Matrix4dc world,
        boolean visible,
        boolean locked,
        String material)
        implements Placement {

    /** As it is drawn. The first call for a skinned mesh bends every vertex, so drawing never asks. */
    public Geometry geometry() {
        return skinned.geometry();
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(skinned.bounds().transformed(world));
    }
}
