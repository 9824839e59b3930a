package facet.model.shader.isf;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.math.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the fields of an ISF header as real files write them: in any letter case, with numbers as text and the reverse. */
final class IsfJson {
    private IsfJson() {}

    static Optional<JsonElement> field(JsonObject json, String key) {
        return json.entrySet().stream()
                .filter(field -> field.getKey().equalsIgnoreCase(key)
                        && !field.getValue().isJsonNull())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    static Optional<String> text(JsonObject json, String key) {
        return field(json, key)
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .filter(text -> !text.isBlank());
    }

    /** A lone value counts as a list of one. */
    static List<JsonElement> items(JsonObject json, String key) {
        return field(json, key)
                .map(value -> value instanceof JsonArray array ? array.asList() : List.of(value))
                .orElse(List.of());
    }

    static List<Double> numbers(JsonObject json, String key) {
        return items(json, key).stream()
                .filter(item -> !item.isJsonPrimitive() || !item.getAsString().isBlank())
                .map(item -> Expression.tryEvaluate(
                                item.isJsonPrimitive()
                                        ? item.getAsString()
                                                .toLowerCase(Locale.ROOT)
                                                .replace("yes", "1")
                                                .replace("no", "0")
                                        : "",
                                Map.of())
                        .map(value -> value.get(0))
                        .filter(Double::isFinite)
                        .orElseThrow(() -> new FacetException(key + " must hold numbers")))
                .toList();
    }

    static boolean flag(JsonObject json, String key) {
        return numbers(json, key).stream().anyMatch(value -> value > 0);
    }

    /** Version 1 lists what version 2 keys by name. Each result has a {@code NAME}. */
    static List<JsonObject> named(JsonObject json, String key) {
        List<JsonObject> found = new ArrayList<>();
        if (field(json, key).orElse(null) instanceof JsonObject byName) {
            byName.entrySet()
                    .forEach(entry ->
                            found.add(withName(Json.object(entry.getValue(), entry.getKey()), entry.getKey())));
        } else {
            items(json, key)
                    .forEach(item -> found.add(
                            item.isJsonPrimitive()
                                    ? withName(new JsonObject(), item.getAsString())
                                    : Json.object(item, "each of " + key)));
        }
        return found;
    }

    /** @throws FacetException unless it can name a GLSL variable */
    static String identifier(String name) {
        if (!name.strip().matches("[\\p{Alpha}_]\\w*")) {
            throw new FacetException("'" + name + "' cannot be the name of a variable");
        }
        return name.strip();
    }

    private static JsonObject withName(JsonObject json, String name) {
        JsonObject copy = json.deepCopy();
        copy.addProperty("NAME", name);
        return copy;
    }
}
