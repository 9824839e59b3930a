package facet.model.param;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kind and range of a parameter's values, and their spelling in scripts, on the command line and in JSON. */
public interface ParamType<T> {
    /** The word that {@code facet params} prints. */
    String name();

    /** @throws FacetException if the text is no value of this type, saying what would be */
    T parse(String text);

    /** The inverse of {@link #parse}. */
    default String format(T value) {
        return String.valueOf(value);
    }

    default JsonElement toJson(T value) {
        return new JsonPrimitive(format(value));
    }

    /** JSON goes through {@link #parse}, so files are held to the same rules as typed values. */
    default T fromJson(JsonElement json) {
        if (json instanceof JsonArray array) {
            return parse(array.asList().stream().map(JsonElement::toString).collect(Collectors.joining(",")));
        }
        if (!json.isJsonPrimitive()) {
            throw new FacetException("expected a value of type " + name());
        }
        return parse(json.getAsString());
    }

    /** The limits of the value, or of each of its numbers. */
    default Optional<NumberType> range() {
        return Optional.empty();
    }

    /** The values allowed, for help texts; empty if the name says it all. */
    default String allowed() {
        return "";
    }
}
