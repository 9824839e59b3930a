package facet.model.document;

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
}
