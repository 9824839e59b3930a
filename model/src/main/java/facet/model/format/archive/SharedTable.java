package facet.model.format.archive;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Things that many nodes may share. Each is written once, and nodes name it by its place in the list. */
final class SharedTable<T> {
    private final String field;
    private final Map<T, Integer> places = new HashMap<>();
    private final JsonArray items = new JsonArray();
    private final BiFunction<T, Integer, JsonElement> toJson;

    /** @param toJson is given each new item and its place */
    SharedTable(String field, BiFunction<T, Integer, JsonElement> toJson) {
        this.field = field;
        this.toJson = toJson;
    }

    int placeOf(T item) {
        return places.computeIfAbsent(item, absent -> {
            items.add(toJson.apply(item, items.size()));
            return items.size() - 1;
        });
    }

    void addTo(JsonObject scene) {
        scene.add(field, items);
    }

    /** The item of a list that a field names. */
    static <T> T at(List<T> items, JsonObject json, String field) {
        return at(items, Json.integer(json, field), field);
    }

    static <T> T at(List<T> items, int place, String field) {
        if (place < 0 || place >= items.size()) {
            throw new FacetException("'" + field + "' names the missing item " + place);
        }
        return items.get(place);
    }
}
