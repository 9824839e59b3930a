package facet.app.ui.dock;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import java.util.List;
import java.util.stream.Stream;

/** An arrangement of panels within one window, as plain data. */
public sealed interface DockTree {
    /** The ids of its panels. */
    Stream<String> panels();

    JsonObject toJson();

    /** Panels in one place, one of them in front. */
    record Tabs(List<String> ids, String selected) implements DockTree {
        public static Tabs of(String... ids) {
            return new Tabs(List.of(ids), ids[0]);
        }

        @Override
        public Stream<String> panels() {
            return ids.stream();
        }

        @Override
        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.add("tabs", Json.array(ids, JsonPrimitive::new));
            json.addProperty("selected", selected);
            return json;
        }
    }

    /** @param dividers where each border between children lies, from 0 to 1 */
    record Split(boolean vertical, List<Double> dividers, List<DockTree> children) implements DockTree {
        @Override
        public Stream<String> panels() {
            return children.stream().flatMap(DockTree::panels);
        }

        @Override
        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.add(vertical ? "rows" : "columns", Json.array(children, DockTree::toJson));
            json.add(
                    "dividers",
                    Json.array(dividers, share -> new JsonPrimitive(Math.round(share * 10_000) / 10_000.0)));
            return json;
        }
    }

    static DockTree fromJson(JsonObject json) {
        if (json.has("tabs")) {
            return new Tabs(
                    Json.items(json, "tabs").stream()
                            .map(id -> Json.text(id, "tabs"))
                            .toList(),
                    Json.text(json.get("selected"), "selected"));
        }
        return new Split(
                json.has("rows"),
                Json.items(json, "dividers").stream()
                        .map(share -> Json.number(share, "dividers"))
                        .toList(),
                Json.objects(json, json.has("rows") ? "rows" : "columns").stream()
                        .map(DockTree::fromJson)
                        .toList());
    }
}
