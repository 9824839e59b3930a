package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Maps;
import facet.model.document.ForeignData;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The {@link ForeignData} of a node or of the scene. Among them are the fields that another program added to its JSON, which
 * go back where they were.
 */
final class ForeignDataJson {
    static final String FIELD = "extras";

    private static final String UNKNOWN = "facet";

    private ForeignDataJson() {}

    /** After all other fields. */
    static void addTo(JsonObject json, ForeignData foreign) {
        JsonObject texts = new JsonObject();
        new TreeMap<>(Maps.without(foreign.json(), UNKNOWN)).forEach(texts::addProperty);
        json.add(FIELD, texts);
        if (foreign.json().containsKey(UNKNOWN)) {
            merge(Json.parse(foreign.json().get(UNKNOWN)), json);
        }
    }

    /** @param unknown from {@link #without}; a field that Facet knows may hold such an object in its turn */
    static ForeignData read(JsonObject json, JsonObject unknown) {
        Map<String, String> texts = Json.child(json, FIELD).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> Json.text(field.getValue(), FIELD + "." + field.getKey())));
        return new ForeignData(unknown.isEmpty() ? texts : Maps.with(texts, UNKNOWN, unknown.toString()));
    }

    static JsonObject without(JsonObject json, Set<String> known) {
        JsonObject unknown = new JsonObject();
        json.asMap().forEach((field, value) -> {
            if (!known.contains(field)) {
                unknown.add(field, value);
            }
        });
        return unknown;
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
