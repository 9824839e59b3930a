package facet.model.primitive;

import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.polygon.MeshBuilder;
import java.util.function.Function;

/**
 * One kind of mesh that is made from parameters.
 *
 * @param name what files and scripts call it
 * @param twoSided whether it has no inside, so that its backs should be drawn
 */
public record Primitive(String name, Schema schema, boolean twoSided, Function<ParamValues, MeshBuilder> maker) {
    /** Its parameters are followed by those of {@link Mapping}. */
    static Primitive of(String name, String title, Function<ParamValues, MeshBuilder> maker, Param<?>... params) {
        return new Primitive(name, Mapping.schemaWith(title, params), false, maker);
    }

    Primitive sheet() {
        return new Primitive(name, schema, true, maker);
    }
}
