package facet.model.document;

import facet.model.base.Maps;
import java.util.HashMap;
import java.util.Map;

/**
 * What a file said that Facet has no use for, kept so that writing that kind of file again loses nothing.
 *
 * @param json JSON text, under a key that the format chose
 */
public record Extras(Map<String, String> json) implements Component {
    public static final Extras NONE = new Extras(Map.of());

    public Extras {
        json = Map.copyOf(json);
    }

    /** Those of a node, which may have none. */
    public static Extras of(SceneNode node) {
        return node.component(Extras.class).orElse(NONE);
    }

    public Extras with(String key, String text) {
        return new Extras(Maps.with(json, key, text));
    }

    /** Where both have a key, the other's wins. */
    public Extras plus(Extras other) {
        Map<String, String> all = new HashMap<>(json);
        all.putAll(other.json);
        return new Extras(all);
    }
}
