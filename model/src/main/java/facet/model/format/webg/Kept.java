package facet.model.format.webg;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Maps;
import facet.model.document.Extras;
import facet.model.document.SceneNode;
import java.util.Locale;

/** The parts of a file that Facet has no use for. They are kept as {@link Extras}, and writing starts from them. */
enum Kept {
    ASSET,
    NODE,
    MESH,
    MATERIAL,
    SKELETON,
    CLIPS,
    SCENE,
    HUD,
    INPUT,
    SPACE,
    ENTRY,
    BODY,
    CAMERA;

    Extras put(Extras extras, JsonObject json) {
        return json.isEmpty() ? new Extras(Maps.without(extras.json(), key())) : extras.with(key(), json.toString());
    }

    SceneNode put(SceneNode node, JsonObject json) {
        return json.isEmpty() && !of(node).isPresent() ? node : node.plus(put(Extras.of(node), json));
    }

    /** Absent if nothing was kept. */
    Field of(Extras extras) {
        String text = extras.json().get(key());
        return Field.of(text == null ? JsonNull.INSTANCE : Json.parse(text));
    }

    Field of(SceneNode node) {
        return of(Extras.of(node));
    }

    /** Adds the keys that an object lacks, after those that it has. */
    static JsonObject fill(JsonObject written, JsonObject kept) {
        kept.entrySet().stream()
                .filter(entry -> !written.has(entry.getKey()))
                .forEach(entry -> written.add(entry.getKey(), entry.getValue()));
        return written;
    }

    private String key() {
        return "webg." + name().toLowerCase(Locale.ROOT);
    }
}
