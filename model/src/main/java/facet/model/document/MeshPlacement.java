package facet.model.document;

import facet.model.geometry.Bounds;
import facet.model.polygon.Geometry;
import facet.model.rig.Bend;
import facet.model.surface.Material;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A mesh where one node puts it.
 *
 * @param bend its geometry, and the pose of its skeleton if it has one
 * @param surface its standard material, which a shader that {@link #material} names starts from
 */
public record MeshPlacement(
        int node, Bend bend, Material surface, Matrix4dc world, boolean visible, boolean locked, String material)
        implements Placed {

    /** As it is drawn. The first call for a skinned mesh bends every vertex, so drawing never asks. */
    public Geometry geometry() {
        return bend.geometry();
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(bend.bounds().transformed(world));
    }
}
