package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.JsonField;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;

/** Parameters that the formats have no field for. They go under a key of Facet's own, which other readers pass over. */
final class OwnValues {
    static final String KEY = "facet";

    private OwnValues() {}

    static JsonObject differences(ParamValues values, ParamValues from) {
        JsonObject json = new JsonObject();
        values.schema().params().stream()
                .filter(param -> !values.get(param).equals(from.get(param)))
                .forEach(param -> json.add(param.key(), values.json(param)));
        return json;
    }

    static ParamValues apply(JsonField own, ParamValues values) {
        try {
            return own.isObject() ? values.withJson(own.without(), own::warn) : values;
        } catch (FacetException e) {
            own.expect(false, FacetException.describe(e));
            return values;
        }
    }

    /** Sets a number, which is brought within its range with a warning. */
    static ParamValues clamped(ParamValues values, Param<Double> param, double wanted, JsonField from) {
        NumberType range = param.type().range().orElseThrow();
        if (range.clamp(wanted) != wanted) {
            from.warn(NumberType.spell(wanted) + " acts as " + NumberType.spell(range.clamp(wanted)));
        }
        return values.with(param, range.clamp(wanted));
    }
}
