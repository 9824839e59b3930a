package facet.model.format.webg;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.document.Component;
import facet.model.document.Extras;
import facet.model.document.SceneNode;
import java.util.List;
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
        return new Extras(
                json.isEmpty() ? Maps.without(extras.json(), key()) : Maps.with(extras.json(), key(), json.toString()));
    }

    SceneNode put(SceneNode node, JsonObject json) {
        List<Component> others = node.components().stream()
                .filter(each -> !(each instanceof Extras))
                .toList();
        return json.isEmpty() && !of(node).isPresent()
                ? node
                : new SceneNode(
                        node.id(), node.values(), Lists.append(others, put(extrasOf(node), json)), node.children());
    }

    /** Absent if nothing was kept. */
    Field of(Extras extras) {
        String text = extras.json().get(key());
        return Field.of(text == null ? JsonNull.INSTANCE : Json.parse(text));
    }

    Field of(SceneNode node) {
        return of(extrasOf(node));
    }

    /** Adds a part only if there is something in it. */
    static void nest(JsonObject parent, String key, JsonObject part) {
        if (!part.isEmpty()) {
            parent.add(key, part);
        }
    }

    /** Adds the keys that an object lacks, after those that it has. */
    static JsonObject fill(JsonObject written, JsonObject kept) {
        kept.entrySet().stream()
                .filter(entry -> !written.has(entry.getKey()))
                .forEach(entry -> written.add(entry.getKey(), entry.getValue()));
        return written;
    }

    private static Extras extrasOf(SceneNode node) {
        return node.component(Extras.class).orElse(Extras.NONE);
    }

    private String key() {
        return "webg." + name().toLowerCase(Locale.ROOT);
    }
}
