package facet.model.document;

import com.google.gson.JsonElement;
import facet.model.math.Bounds;
import java.util.List;
import java.util.Optional;

/** Something that a node carries, as an immutable value. A node has at most one of each class. */
public interface Component {
    ComponentType type();

    /** What a {@code .facet} file holds for it, in the field of its type's id. */
    JsonElement toJson(SharedItems.Writer shared);

    /** Its parameters, on the node that carries it. */
    default List<ComponentParams> params(SceneNode node) {
        return List.of();
    }

    /** An Ikonli code, for the outliner and the viewport's marker; empty if it gives its node none. */
    default String icon() {
        return type().icon();
    }

    /** The word for it that the outliner's search knows. */
    default String noun() {
        return type().id();
    }

    /** What it covers in its node's space, for a type that is {@link ComponentType.Trait#MARKED}. */
    default Optional<Bounds> bounds() {
        return Optional.empty();
    }
}
