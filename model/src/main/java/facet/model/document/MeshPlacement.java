package facet.model.document;

import facet.model.geometry.Bounds;
import facet.model.polygon.Geometry;
import facet.model.surface.Material;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A mesh where one node puts it.
 *
 * @param geometry as it is drawn: bent by its skeleton, if it has one
 * @param surface its standard material, which a shader that {@link #material} names starts from
 */
public record MeshPlacement(
        int node,
        Geometry geometry,
        Material surface,
        Matrix4dc world,
        boolean visible,
        boolean locked,
        String material)
        implements Placed {
    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(geometry.bounds().transformed(world));
    }
}
