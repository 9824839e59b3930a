package facet.model.param;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import java.util.Optional;

/** A whole number within inclusive limits. */
public record IntType(int min, int max) implements ParamType<Integer> {
    @Override
    public String name() {
        return "int";
    }

    @Override
    public Integer parse(String text) {
        double value = asNumber().parse(text);
        if (value != (int) value) {
            throw new FacetException(text.strip() + " is not a whole number");
        }
        return (int) value;
    }

    @Override
    public JsonElement toJson(Integer value) {
        return new JsonPrimitive(value);
    }

    @Override
    public String allowed() {
        return asNumber().allowed();
    }

    @Override
    public Optional<NumberType> range() {
        return Optional.of(asNumber());
    }

    public NumberType asNumber() {
        return new NumberType(min, max, 1);
    }
}
