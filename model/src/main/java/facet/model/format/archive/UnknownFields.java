package facet.model.format.archive;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.document.ForeignData;
import java.util.Set;

/**
 * The fields that another program, or a plug-in that is missing, added to a node or to the scene. They are kept in its
 * {@link ForeignData}, and go back where they were.
 */
final class UnknownFields {
    private static final String KEY = "facet";

    private UnknownFields() {}

    static JsonObject in(JsonObject json, Set<String> known) {
        JsonObject unknown = new JsonObject();
        json.asMap().forEach((field, value) -> {
            if (!known.contains(field)) {
                unknown.add(field, value);
            }
        });
        return unknown;
    }

    /** @param unknown from {@link #in}; a field that Facet knows may hold such an object in its turn */
    static ForeignData keep(ForeignData data, JsonObject unknown) {
        return unknown.isEmpty() ? data : data.with(KEY, unknown.toString());
    }

    /** Moves them out of the foreign data that the JSON of a node or of the scene has been given, after all other fields. */
    static void restore(JsonObject json) {
        JsonElement kept = Json.child(json, ForeignData.TYPE.id()).remove(KEY);
        if (kept != null) {
            merge(Json.parse(kept.getAsString()), json);
        }
    }

    private static void merge(JsonObject unknown, JsonObject json) {
        unknown.asMap().forEach((field, value) -> {
            if (!json.has(field)) {
                json.add(field, value);
            } else if (value instanceof JsonObject inner && json.get(field) instanceof JsonObject known) {
                merge(inner, known);
            }
        });
    }
}
