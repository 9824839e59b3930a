package facet.model.base;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Typed access to JSON, with errors that name the field. */
public final class Json {
    private static final Gson PRETTY =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private Json() {}

    public static JsonObject parse(String text) {
        return object(parseAny(text), "the file");
    }

    /** Whatever value the text holds. */
    public static JsonElement parseAny(String text) {
        try {
            return JsonParser.parseString(text);
        } catch (JsonParseException e) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw new FacetException("not valid JSON" + (place.find() ? " at " + place.group() : ""), e);
        }
    }

    public static String print(JsonElement json) {
        return PRETTY.toJson(json) + "\n";
    }

    public static JsonObject object(JsonElement json, String what) {
        if (json instanceof JsonObject object) {
            return object;
        }
        throw new FacetException(what + " must hold a JSON object");
    }

    /** The object in a field; an empty one if the field is absent. */
    public static JsonObject child(JsonObject parent, String field) {
        return parent.has(field) ? object(parent.get(field), "'" + field + "'") : new JsonObject();
    }

    /** The items of an array field; none if the field is absent. */
    public static List<JsonElement> items(JsonObject parent, String field) {
        if (!parent.has(field)) {
            return List.of();
        }
        if (parent.get(field) instanceof JsonArray array) {
            return array.asList();
        }
        throw new FacetException("'" + field + "' must be an array");
    }

    public static List<JsonObject> objects(JsonObject parent, String field) {
        return items(parent, field).stream()
                .map(item -> object(item, "each of '" + field + "'"))
                .toList();
    }

    public static int integer(JsonObject parent, String field) {
        return integer(parent.get(field), field);
    }

    public static int integer(@Nullable JsonElement json, String field) {
        double value = number(json, field);
        if (value != (int) value) {
            throw new FacetException("'" + field + "' must be a whole number");
        }
        return (int) value;
    }

    public static double number(@Nullable JsonElement json, String field) {
        if (json instanceof JsonPrimitive value && value.isNumber()) {
            return value.getAsDouble();
        }
        throw new FacetException("'" + field + "' must be a number");
    }

    public static String text(@Nullable JsonElement json, String field) {
        if (json instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw new FacetException("'" + field + "' must be text");
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> toJson) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }

    /** Reads a file's {@code version} field, and refuses one written by a later release. */
    public static int version(JsonObject file, int newestKnown) {
        int version = integer(file, "version");
        if (version > newestKnown) {
            throw new FacetException("saved by a newer Facet (format version " + version + "; this one reads up to "
                    + newestKnown + ")");
        }
        return version;
    }
}
