package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** Marks a node as a guide to line up against: it is drawn grey, cannot be edited, and is left out of exports. */
public record Reference() implements Component {

    public static final ComponentType TYPE = ComponentType.of("reference", (node, shared, monitor) -> new Reference())
            .icon("mdi2g-ghost-outline")
            .with(ComponentType.Trait.EXPORTED);

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return new JsonObject();
    }
}
