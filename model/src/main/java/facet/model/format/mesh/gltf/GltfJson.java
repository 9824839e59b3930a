package facet.model.format.mesh.gltf;

import static facet.model.format.spi.JsonValues.element;
import static facet.model.format.spi.JsonValues.object;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;

/** A glTF file's JSON, as it is read or written: lists whose items name each other by index, and the extensions in use. */
final class GltfJson {
    final JsonObject root;
    private final Set<String> extensions = new HashSet<>();

    GltfJson(JsonObject root) {
        this.root = root;
    }

    /** Adds to a list, and returns the item's index. A list exists only once it has an item, as glTF demands. */
    int add(String list, Object item) {
        if (!root.has(list)) {
            root.add(list, new JsonArray());
        }
        root.getAsJsonArray(list).add(element(item));
        return root.getAsJsonArray(list).size() - 1;
    }

    JsonObject item(String list, @Nullable Integer index) {
        return item(root, list, index);
    }

    static JsonObject item(JsonObject owner, String list, @Nullable Integer index) {
        List<JsonElement> items = Json.items(owner, list);
        if (index == null || index < 0 || index >= items.size()) {
            String kind = list.replace("View", " view").replaceFirst("(?<=mesh)es$|s$", "");
            throw new FacetException("it names " + kind + " " + index + ", which it does not hold");
        }
        return Json.object(items.get(index), list);
    }

    static @Nullable Integer index(JsonObject owner, String field) {
        return owner.has(field) ? Json.integer(owner, field) : null;
    }

    static int integer(JsonObject owner, String field) {
        return requireNonNull(index(owner, field));
    }

    static int integer(JsonObject owner, String field, int absent) {
        return owner.has(field) ? Json.integer(owner, field) : absent;
    }

    static String text(JsonObject owner, String field) {
        return owner.has(field) ? Json.text(owner.get(field), field) : "";
    }

    static double number(JsonObject owner, String field, double absent) {
        return owner.has(field) ? Json.number(owner.get(field), field) : absent;
    }

    static double[] numbers(JsonObject owner, String field, double... absent) {
        return owner.has(field)
                ? Json.items(owner, field).stream()
                        .mapToDouble(each -> Json.number(each, field))
                        .toArray()
                : absent;
    }

    /** Empty if the object lacks it. */
    static JsonObject extension(JsonObject owner, String name) {
        return Json.child(Json.child(owner, "extensions"), name);
    }

    static boolean uses(JsonObject owner, String extension) {
        return Json.child(owner, "extensions").has(extension);
    }

    /** Gives an object the name and the extras that its file had for it, and returns it. */
    static JsonObject labelled(JsonObject owner, JsonObject labels) {
        Stream.of("name", "extras").filter(labels::has).forEach(field -> owner.add(field, labels.get(field)));
        return owner;
    }

    /** The same for an accessor or an image, and its view. */
    void labelWithView(JsonObject owner, JsonObject labels) {
        labelled(owner, labels);
        labelled(item("bufferViews", Json.integer(owner, "bufferView")), Json.child(labels, "bufferView"));
    }

    /** Adds a node below another, and returns its index. */
    int addChild(int parent, JsonObject node) {
        JsonObject owner = item("nodes", parent);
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

    /** Gives an object an extension. It must also be {@link #declare declared}. */
    static void extend(JsonObject owner, String extension, JsonObject value) {
        if (!owner.has("extensions")) {
            owner.add("extensions", new JsonObject());
        }
        owner.getAsJsonObject("extensions").add(extension, value);
    }

    void declare(String extension) {
        if (extensions.add(extension)) {
            add("extensionsUsed", extension);
        }
    }
}
