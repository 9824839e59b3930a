package facet.model.param;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import java.util.Locale;

/** A switch. */
public record BoolType() implements ParamType<Boolean> {
    @Override
    public String name() {
        return "bool";
    }

    @Override
    public Boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> throw new FacetException("'" + text + "' is neither true nor false");
        };
    }

    @Override
    public JsonElement toJson(Boolean value) {
        return new JsonPrimitive(value);
    }
}
