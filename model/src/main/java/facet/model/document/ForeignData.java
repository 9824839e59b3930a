package facet.model.document;

import facet.model.base.Maps;
import java.util.HashMap;
import java.util.Map;

/**
 * What a file said that Facet has no use for, kept so that writing that kind of file again loses nothing.
 *
 * @param json JSON text, under a key that the format chose
 */
public record ForeignData(Map<String, String> json) implements Component {
    public static final ForeignData NONE = new ForeignData(Map.of());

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
}
