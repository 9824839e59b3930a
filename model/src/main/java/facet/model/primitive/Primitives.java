package facet.model.primitive;

import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.polygon.Geometry;

/** The list of meshes that are made from parameters. A recipe is the values of one of their schemas. */
public final class Primitives {
    private Primitives() {}

    /** What files and scripts call a recipe's shape. */
    public static String nameOf(ParamValues recipe) {
        throw new UnsupportedOperationException();
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public static Schema schemaOf(String name) {
        throw new UnsupportedOperationException();
    }

    /** @throws FacetException if the values together make no shape */
    public static Geometry build(ParamValues recipe) {
        throw new UnsupportedOperationException();
    }
}
