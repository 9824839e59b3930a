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
        return values.with(
                param, held(wanted, param.type().range().orElseThrow().clamp(wanted), from));
    }

    /** Returns the number that is used, with a warning if the file gave another. */
    static double held(double given, double used, JsonField from) {
        if (used != given) {
            from.warn(NumberType.spell(given) + " acts as " + NumberType.spell(used));
        }
        return used;
    }
}
