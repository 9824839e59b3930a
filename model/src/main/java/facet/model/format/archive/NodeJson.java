package facet.model.format.archive;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.ComponentType;
import facet.model.document.ForeignData;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The node tree within {@code scene.json}. */
final class NodeJson {
    private final List<ComponentType> types = ComponentType.all();
    private final Set<String> fields = Stream.concat(
                    Stream.of("id", "values", "children"), types.stream().map(ComponentType::id))
            .collect(Collectors.toSet());
    private final Set<Integer> models;
    private final TableReader tables;
    private final Monitor monitor;
    private final Set<Integer> seenIds = new HashSet<>();

    /** The names of the fields that no component knows, in all the nodes that were read. */
    final Set<String> unknownFields = new HashSet<>();

    /** A reader for one document, which has the models with these ids. */
    NodeJson(Set<Integer> models, TableReader tables, Monitor monitor) {
        this.models = models;
        this.tables = tables;
        this.monitor = monitor;
    }

    static JsonObject write(SceneNode node, TableWriter tables) {
        JsonObject json = object("id", node.id(), "values", node.values().toJson());
        node.components().forEach(component -> json.add(component.type().id(), component.toJson(tables)));
        if (!node.children().isEmpty()) {
            json.add("children", Json.array(node.children(), child -> write(child, tables)));
        }
        UnknownFields.restore(json);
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
        SceneNode node = new SceneNode(
                id,
                SceneNode.SCHEMA.defaults().withJson(Json.child(json, "values"), monitor),
                types.stream()
                        .filter(type -> json.has(type.id()))
                        .map(type -> type.reader().read(json, tables, monitor))
                        .toList(),
                readAll(Json.objects(json, "children"), depth + 1));
        for (VoxelInstance.Frame frame :
                node.voxels().map(VoxelInstance::frames).orElse(List.of())) {
            if (!models.contains(frame.model())) {
                throw new FacetException("an object names the missing model " + frame.model());
            }
        }
        JsonObject unknown = UnknownFields.in(json, fields);
        unknownFields.addAll(unknown.keySet());
        return unknown.isEmpty() ? node : node.plus(UnknownFields.keep(ForeignData.of(node), unknown));
    }
}
