package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Maps;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a file said that Facet has no use for, kept so that writing that kind of file again loses nothing.
 *
 * @param json JSON text, under a key that the format chose
 */
public record ForeignData(Map<String, String> json) implements Component {
    public static final ForeignData NONE = new ForeignData(Map.of());

    public static final ComponentType TYPE =
            ComponentType.of("extras", (node, shared, monitor) -> read(node)).with(ComponentType.Trait.EXPORTED);

    public ForeignData {
        json = Map.copyOf(json);
    }

    /** Those of a node, which may have none. */
    public static ForeignData of(SceneNode node) {
        return node.component(ForeignData.class).orElse(NONE);
    }

    public ForeignData with(String key, String text) {
        return new ForeignData(Maps.with(json, key, text));
    }

    /** Where both have a key, the other's wins. */
    public ForeignData plus(ForeignData other) {
        Map<String, String> all = new HashMap<>(json);
        all.putAll(other.json);
        return new ForeignData(all);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        JsonObject texts = new JsonObject();
        new TreeMap<>(json).forEach(texts::addProperty);
        return texts;
    }

    /** @param owner the JSON of a node or of the scene */
    public static ForeignData read(JsonObject owner) {
        return new ForeignData(Json.child(owner, TYPE.id()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> Json.text(field.getValue(), TYPE.id() + "." + field.getKey()))));
    }
}
