package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Maps;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.SceneNode;
import java.util.Locale;

/** The parts of a file that Facet has no use for. They are kept as {@link ForeignData}, and writing starts from them. */
enum PreservedPart {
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

    ForeignData put(ForeignData foreign, JsonObject json) {
        return json.isEmpty()
                ? new ForeignData(Maps.without(foreign.json(), key()))
                : foreign.with(key(), json.toString());
    }

    SceneNode put(SceneNode node, JsonObject json) {
        return json.isEmpty() && !of(node).isPresent() ? node : node.plus(put(ForeignData.of(node), json));
    }

    /** Keeps this part in place of one key of the {@link #SCENE}, once that has been read into the document. */
    Document takeFromScene(Document document, String key, JsonObject json) {
        return document.withForeignData(
                put(SCENE.put(document.foreignData(), SCENE.of(document).without(key)), json));
    }

    /** Absent if nothing was kept. */
    JsonField of(ForeignData foreign) {
        String text = foreign.json().get(key());
        return JsonField.of(text == null ? null : Json.parse(text));
    }

    JsonField of(Document document) {
        return of(document.foreignData());
    }

    JsonField of(SceneNode node) {
        return of(ForeignData.of(node));
    }

    /** Adds the keys that an object lacks, after those that it has. */
    static JsonObject fill(JsonObject written, JsonObject kept) {
        kept.asMap().forEach(written.asMap()::putIfAbsent);
        return written;
    }

    private String key() {
        return "webg." + name().toLowerCase(Locale.ROOT);
    }
}
