package facet.model.format.spi;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.math.Vec3;
import java.util.List;

/** Builds JSON in few words. */
public final class JsonValues {
    private JsonValues() {}

    /** Takes names and values in turn. A value is text, a number, a {@link Vec3}, a list of those, or JSON. */
    public static JsonObject object(Object... fields) {
        JsonObject object = new JsonObject();
        for (int at = 0; at < fields.length; at += 2) {
            object.add((String) fields[at], element(fields[at + 1]));
        }
        return object;
    }

    public static JsonElement element(Object value) {
        if (value instanceof Vec3 vector) {
            return element(List.of(vector.x(), vector.y(), vector.z()));
        }
        if (value instanceof List<?> items) {
            JsonArray array = new JsonArray();
            items.forEach(item -> array.add(element(item)));
            return array;
        }
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        return value instanceof String text ? new JsonPrimitive(text) : (JsonElement) value;
    }
}
