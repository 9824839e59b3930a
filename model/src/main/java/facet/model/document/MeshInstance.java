package facet.model.document;

import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.ParamValues;
import java.util.Optional;

/**
 * Shows triangles. Any number of nodes may hold the same geometry, each with a material of its own.
 *
 * @param recipe the parameters that the geometry was made from, if it is one of the {@link Primitives}
 */
public record MeshInstance(Geometry geometry, Optional<ParamValues> recipe, Material material) implements Component {
    public static MeshInstance of(Geometry geometry, Material material) {
        return new MeshInstance(geometry, Optional.empty(), material);
    }

    public static MeshInstance of(ParamValues recipe, Material material) {
        return new MeshInstance(Primitives.build(recipe), Optional.of(recipe), material);
    }

    public MeshInstance withMaterial(Material changed) {
        return new MeshInstance(geometry, recipe, changed);
    }
}
