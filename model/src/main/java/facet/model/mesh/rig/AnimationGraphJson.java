package facet.model.mesh.rig;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.param.BoolType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Saves and reads patterns, actions and state machines. */
public final class AnimationGraphJson {
    private static final Gson GSON = new Gson();

    private AnimationGraphJson() {}

    public static JsonObject write(AnimationGraph graph) {
        JsonObject json = new JsonObject();
        json.add("patterns", GSON.toJsonTree(graph.patterns().values()));
        json.add("actions", GSON.toJsonTree(graph.actions().values()));
        json.add("states", GSON.toJsonTree(graph.states().values()));
        json.add("transitions", Json.array(graph.transitions(), transition -> {
            JsonObject item = GSON.toJsonTree(transition).getAsJsonObject();
            item.addProperty("condition", transition.condition().text());
            return item;
        }));
        json.addProperty("initial", graph.initial());
        return json;
    }

    /** @throws FacetException naming the field that is wrong */
    public static AnimationGraph read(JsonObject json) {
        return new AnimationGraph(
                byId(
                        json,
                        "patterns",
                        item -> new ClipPattern(
                                text(item, "id"),
                                text(item, "clip"),
                                Json.integer(item, "fromKey"),
                                Json.integer(item, "toKey"),
                                number(item, "entryDurationMs"))),
                byId(
                        json,
                        "actions",
                        item -> new ClipAction(
                                text(item, "id"),
                                Json.items(item, "patterns").stream()
                                        .map(id -> Json.text(id, "patterns"))
                                        .toList(),
                                loops(item))),
                byId(
                        json,
                        "states",
                        item -> new AnimationState(
                                text(item, "id"),
                                text(item, "action"),
                                text(item, "clip"),
                                loops(item),
                                text(item, "onEnter"),
                                text(item, "onExit"))),
                Json.objects(json, "transitions").stream()
                        .map(item -> new StateTransition(
                                text(item, "from"),
                                text(item, "to"),
                                TransitionCondition.parse(text(item, "condition")),
                                item.has("priority") ? Json.integer(item, "priority") : 0,
                                number(item, "cooldownMs"),
                                text(item, "label")))
                        .toList(),
                text(json, "initial"));
    }

    private static <T> Map<String, T> byId(JsonObject json, String field, Function<JsonObject, T> reader) {
        Map<String, T> all = new LinkedHashMap<>();
        try {
            Json.objects(json, field).forEach(item -> all.put(text(item, "id"), reader.apply(item)));
        } catch (FacetException e) {
            throw e.at(field);
        }
        return all;
    }

    private static String text(JsonObject item, String field) {
        return item.has(field) ? Json.text(item.get(field), field) : "";
    }

    private static double number(JsonObject item, String field) {
        return item.has(field) ? Json.number(item.get(field), field) : 0;
    }

    private static boolean loops(JsonObject item) {
        return item.has("loop") && new BoolType().fromJson(item.get("loop"));
    }
}
