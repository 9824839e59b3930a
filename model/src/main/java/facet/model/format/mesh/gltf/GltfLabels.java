package facet.model.format.mesh.gltf;

import static facet.model.base.Json.nest;
import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.format.mesh.source.SourceData;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the names and extras of a glTF file's objects, for {@link SourceData}, and tells of those that nothing took. */
final class GltfLabels {
    private final GltfJson json;
    private final Set<JsonObject> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Labels are copied as the file spells them. This leads there from the objects that are read. */
    private final IdentityHashMap<JsonObject, JsonObject> spelled = new IdentityHashMap<>();

    GltfLabels(GltfFile file) {
        this.json = file.json;
        pair(json.root, file.spelled);
    }

    private void pair(JsonElement read, @Nullable JsonElement given) {
        if (read instanceof JsonObject object && given instanceof JsonObject other) {
            spelled.put(object, other);
            object.asMap().forEach((field, value) -> pair(value, other.get(field)));
        } else if (read instanceof JsonArray items && given instanceof JsonArray others) {
            IntStream.range(0, items.size()).forEach(at -> pair(items.get(at), others.get(at)));
        }
    }

    private JsonObject spelled(JsonObject object) {
        return spelled.getOrDefault(object, object);
    }

    /** A copy of an object's name and extras, and of any other fields that are asked for. */
    JsonObject of(JsonObject read, String... fields) {
        JsonObject owner = spelled(read);
        taken.add(owner);
        JsonObject copy = new JsonObject();
        Stream.concat(Stream.of("name", "extras"), Stream.of(fields))
                .filter(owner::has)
                .forEach(field -> copy.add(field, owner.get(field).deepCopy()));
        return copy;
    }

    /** A copy of all of a material, a sampler, a light or a camera, but for extensions that cannot be kept. */
    JsonObject whole(JsonObject read) {
        JsonObject owner = spelled(read);
        JsonObject copy = of(owner, owner.keySet().toArray(String[]::new));
        owner.asMap().forEach((field, value) -> {
            if (value instanceof JsonObject part && !field.equals("extras")) {
                copy.add(field, whole(part));
            }
        });
        if (copy.get("extensions") instanceof JsonObject extensions) {
            extensions.keySet().removeIf(name -> !GltfFile.isKept(name));
            copy.remove("extensions");
            nest(copy, "extensions", extensions);
        }
        return copy;
    }

    /** With those of its view. */
    JsonObject ofAccessor(@Nullable Integer index) {
        return index == null ? object() : withView(json.item("accessors", index));
    }

    /** For an accessor or an image. */
    JsonObject withView(JsonObject owner) {
        return owner.has("bufferView")
                ? nest(of(owner), "bufferView", of(json.item("bufferViews", Json.integer(owner, "bufferView"))))
                : of(owner);
    }

    /** Those of the file itself. Its buffers become one. */
    JsonObject ofFile() {
        JsonObject all = of(json.root);
        nest(all, "asset", of(Json.child(json.root, "asset"), "copyright"));
        if (!Json.items(json.root, "scenes").isEmpty()) {
            nest(all, "scene", of(json.item("scenes", GltfJson.integer(json.root, "scene", 0))));
        }
        return Json.items(json.root, "buffers").isEmpty() ? all : nest(all, "buffer", of(json.item("buffers", 0)));
    }

    /** After all has been read. */
    void warnOfTheRest(Monitor monitor) {
        for (String list : List.of("meshes", "materials", "images", "cameras", "skins")) {
            if (!taken.containsAll(Json.objects(spelled(json.root), list))) {
                monitor.warn(list + " that nothing uses were left out");
            }
        }
        spelled(json.root).asMap().forEach((field, value) -> {
            if (!field.equals("extras") && hasLostExtras(value)) {
                monitor.warn("the extras of some of its " + field + " were left out");
            }
        });
    }

    private boolean hasLostExtras(JsonElement value) {
        if (value instanceof JsonObject owner) {
            return owner.asMap().entrySet().stream()
                    .anyMatch(field ->
                            field.getKey().equals("extras") ? !taken.contains(owner) : hasLostExtras(field.getValue()));
        }
        return value instanceof JsonArray items && items.asList().stream().anyMatch(this::hasLostExtras);
    }
}
