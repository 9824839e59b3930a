package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.Component;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.document.Reference;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The node tree within {@code scene.json}. */
final class NodeJson {
    private static final Set<String> FIELDS = Stream.concat(
                    Stream.of(
                            "id",
                            "values",
                            "voxels",
                            "light",
                            "camera",
                            "mesh",
                            "rig",
                            "extras",
                            "reference",
                            "children"),
                    Features.READERS.keySet().stream())
            .collect(Collectors.toUnmodifiableSet());

    private final Set<Integer> models;
    private final MeshReader meshes;
    private final Monitor monitor;
    private final Set<Integer> seenIds = new HashSet<>();

    /** A reader for one document, which has the models with these ids. */
    NodeJson(Set<Integer> models, MeshReader meshes, Monitor monitor) {
        this.meshes = meshes;
        this.models = models;
        this.monitor = monitor;
    }

    static JsonObject withId(int id) {
        JsonObject json = new JsonObject();
        json.addProperty("id", id);
        return json;
    }

    static JsonObject write(SceneNode node, MeshWriter meshes) {
        JsonObject json = withId(node.id());
        json.add("values", node.values().toJson());
        node.voxels()
                .ifPresent(voxels -> json.add("voxels", Json.array(voxels.frames(), frame -> {
                    JsonObject item = new JsonObject();
                    item.addProperty("frame", frame.number());
                    item.addProperty("model", frame.model());
                    return item;
                })));
        node.light().ifPresent(light -> json.add("light", light.values().toJson()));
        node.camera().ifPresent(lens -> json.add("camera", lens.values().toJson()));
        meshes.addTo(json, node);
        if (node.isReference()) {
            json.add("reference", new JsonObject());
        }
        if (!node.children().isEmpty()) {
            json.add("children", Json.array(node.children(), child -> write(child, meshes)));
        }
        node.component(ForeignData.class).ifPresent(foreign -> ForeignDataJson.addTo(json, foreign));
        return json;
    }

    List<SceneNode> readAll(List<JsonObject> nodes, int depth) {
        if (depth > SceneNode.MAX_DEPTH && !nodes.isEmpty()) {
            throw new FacetException("objects are nested more than " + SceneNode.MAX_DEPTH + " deep");
        }
        return nodes.stream().map(node -> read(node, depth)).toList();
    }

    private SceneNode read(JsonObject json, int depth) {
        int id = Json.integer(json, "id");
        if (id < 1 || !seenIds.add(id)) {
            throw new FacetException("the object id " + id + " is below 1 or used twice");
        }
        List<Component> components = new ArrayList<>();
        if (json.has("voxels")) {
            components.add(new VoxelInstance(
                    Json.objects(json, "voxels").stream().map(this::readFrame).toList()));
        }
        if (json.has("light")) {
            components.add(new Light(Light.SCHEMA.defaults().withJson(Json.child(json, "light"), monitor)));
        }
        if (json.has("camera")) {
            components.add(new CameraLens(CameraLens.SCHEMA.defaults().withJson(Json.child(json, "camera"), monitor)));
        }
        components.addAll(meshes.componentsOf(json));
        JsonObject unknown = ForeignDataJson.without(json, FIELDS);
        if (json.has(ForeignDataJson.FIELD) || !unknown.isEmpty()) {
            components.add(ForeignDataJson.read(json, unknown));
        }
        if (json.has("reference")) {
            components.add(new Reference());
        }
        return new SceneNode(
                id,
                SceneNode.SCHEMA.defaults().withJson(Json.child(json, "values"), monitor),
                components,
                readAll(Json.objects(json, "children"), depth + 1));
    }

    private VoxelInstance.Frame readFrame(JsonObject json) {
        int model = Json.integer(json, "model");
        if (!models.contains(model)) {
            throw new FacetException("an object names the missing model " + model);
        }
        return new VoxelInstance.Frame(Json.integer(json, "frame"), model);
    }
}
