package facet.model.mesh.primitive;

import facet.model.base.Monitor;
import facet.model.mesh.MeshBuilder;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.function.BiFunction;

/**
 * One kind of mesh that is made from parameters.
 *
 * @param name what files and scripts call it
 * @param twoSided whether it has no inside, so that its backs should be drawn
 */
public record Primitive(
        String name, Schema schema, boolean twoSided, BiFunction<ParamValues, Monitor, MeshBuilder> maker) {
    /** Its parameters are followed by those of {@link PrimitiveUvs}. */
    static Primitive of(
            String name, String title, BiFunction<ParamValues, Monitor, MeshBuilder> maker, Param<?>... params) {
        return new Primitive(name, PrimitiveUvs.schemaWith(title, params), false, maker);
    }

    Primitive sheet() {
        return new Primitive(name, schema, true, maker);
    }
}
