package facet.model.format.mesh;

import static facet.model.format.source.JsonValues.element;
import static facet.model.format.source.JsonValues.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Quaterniond;

/** The top level of a glTF file: lists whose items name each other by index, and the extensions in use. */
final class GltfJson {
    final JsonObject root = object("asset", object("version", "2.0", "generator", "Facet"));
    private final Set<String> extensions = new HashSet<>();

    /** Adds to a list, and returns the item's index. A list exists only once it has an item, as glTF demands. */
    int add(String list, Object item) {
        if (!root.has(list)) {
            root.add(list, new JsonArray());
        }
        root.getAsJsonArray(list).add(element(item));
        return root.getAsJsonArray(list).size() - 1;
    }

    /** Adds a node below another, and returns its index. */
    int addChild(int parent, JsonObject node) {
        JsonObject owner = root.getAsJsonArray("nodes").get(parent).getAsJsonObject();
        if (!owner.has("children")) {
            owner.add("children", new JsonArray());
        }
        int index = add("nodes", node);
        owner.getAsJsonArray("children").add(index);
        return index;
    }

    /** A node that is not yet in the list. */
    static JsonObject placed(String name, Transform transform) {
        JsonObject node = object("name", name);
        if (!transform.position().equals(Vec3.ZERO)) {
            node.add("translation", element(transform.position()));
        }
        if (!transform.rotation().equals(Vec3.ZERO)) {
            Quaterniond turn = transform.quaternion().normalize();
            node.add("rotation", element(List.of((float) turn.x, (float) turn.y, (float) turn.z, (float) turn.w)));
        }
        if (!transform.scale().equals(Vec3.ONE)) {
            node.add("scale", element(transform.scale()));
        }
        return node;
    }

    /** Gives an object an extension, and declares it. */
    void extend(JsonObject owner, String extension, JsonObject value) {
        if (!owner.has("extensions")) {
            owner.add("extensions", new JsonObject());
        }
        owner.getAsJsonObject("extensions").add(extension, value);
        if (extensions.add(extension)) {
            add("extensionsUsed", extension);
        }
    }
}
