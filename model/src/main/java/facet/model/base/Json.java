package facet.model.base;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strict access to JSON: the first fault is thrown, and names the field. {@link JsonField} collects faults instead. */
public final class Json {
    private static final Gson PRETTY = new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create();

    /** Gson's own limit, which is repeated here for the message. */
    private static final int MAX_DEPTH = 255;

    /** What a number takes in a tree, at least. Other values take about as much with their keys. */
    static final int BYTES_PER_VALUE = 80;

    private Json() {}

    public static JsonObject parse(String text) {
        return object(parseAny(text), "the file");
    }

    /** Whatever value the text holds. */
    public static JsonElement parseAny(String text) {
        checkMemory(text);
        return text.isBlank() ? JsonNull.INSTANCE : JsonTreeParser.parse(text, Strictness.LEGACY_STRICT);
    }

    /** For a model's file: memory is counted as it is used, since numbers repeat, and comments may follow the value. */
    public static JsonElement parseModel(byte[] data) {
        return JsonTreeParser.parse(Texts.decode(data), Strictness.LENIENT);
    }

    /** Refuses a text whose values would not fit into memory as a tree. */
    public static void checkMemory(String text) {
        long bytes = text.length();
        for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', comma + 1)) {
            bytes += BYTES_PER_VALUE;
            Limits.checkMemory(bytes);
        }
    }

    /** What Gson threw, in plain words. */
    public static FacetException failure(Exception thrown) {
        if (thrown.getCause() instanceof OutOfMemoryError full) {
            return new FacetException(FacetException.describe(full), full);
        }
        String message = String.valueOf(thrown.getMessage());
        Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(message);
        return new FacetException(
                (message.contains("Nesting limit")
                                ? "the JSON is nested past the limit of " + MAX_DEPTH
                                : "not valid JSON")
                        + (place.find() ? " at " + place.group() : ""),
                thrown);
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

    /** Adds an object in a field unless it is empty, and returns the parent. */
    public static JsonObject nest(JsonObject parent, String field, JsonObject child) {
        if (!child.isEmpty()) {
            parent.add(field, child);
        }
        return parent;
    }

    /** The items of an array field; none if the field is absent. */
    public static List<JsonElement> items(JsonObject parent, String field) {
        if (!parent.has(field)) {
            return List.of();
        }
        require(parent.get(field).isJsonArray(), field, "an array");
        return parent.getAsJsonArray(field).asList();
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
        require(JsonField.isWhole(value, Integer.MIN_VALUE, Integer.MAX_VALUE), field, "a whole number");
        return (int) value;
    }

    public static double number(@Nullable JsonElement json, String field) {
        double value = numberOrNaN(json);
        require(Double.isFinite(value), field, "a number");
        return value;
    }

    public static String text(@Nullable JsonElement json, String field) {
        Optional<String> text = JsonField.of(json).text();
        require(text.isPresent(), field, "text");
        return text.orElseThrow();
    }

    static double numberOrNaN(@Nullable JsonElement json) {
        return json instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }

    private static void require(boolean holds, String field, String type) {
        if (!holds) {
            throw new FacetException("'" + field + "' must be " + type);
        }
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
