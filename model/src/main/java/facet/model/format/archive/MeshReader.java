package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Component;
import facet.model.document.MeshInstance;
import facet.model.document.Rig;
import facet.model.param.ParamValues;
import facet.model.polygon.Geometry;
import facet.model.primitive.Primitives;
import facet.model.surface.Material;
import facet.model.surface.Patterns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads what {@link MeshWriter} wrote. Nodes that shared something share it again. */
final class MeshReader {
    private final List<Geometry> geometries;
    private final List<Rig> rigs;
    private final List<Material> materials;
    private final List<Blob> pictures;
    private final Monitor monitor;

    MeshReader(JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        this.monitor = monitor;
        geometries = fromFiles(scene, "geometries", files, GeometryBlob::read);
        rigs = fromFiles(scene, "rigs", files, bytes -> RigJson.read(Json.parse(Texts.decode(bytes))));
        pictures = fromFiles(scene, "pictures", files, Blob::new);
        materials = Json.objects(scene, "materials").stream()
                .map(json -> material(json, pictures, monitor))
                .toList();
    }

    List<Component> componentsOf(JsonObject node) {
        List<Component> components = new ArrayList<>();
        if (node.has("mesh")) {
            JsonObject mesh = Json.child(node, "mesh");
            components.add(new MeshInstance(
                    Table.at(geometries, mesh, "geometry"),
                    Optional.ofNullable(mesh.get("shape"))
                            .map(shape -> Primitives.schemaOf(Json.text(shape, "shape"))
                                    .defaults()
                                    .withJson(Json.child(mesh, "recipe"), monitor)),
                    Table.at(materials, mesh, "material")));
        }
        if (node.has("rig")) {
            components.add(Table.at(rigs, node, "rig"));
        }
        Features.READERS.forEach((field, reader) -> {
            if (node.has(field)) {
                components.add(
                        reader.read(Json.child(node, field), place -> Table.at(pictures, place, field), monitor));
            }
        });
        return components;
    }

    private static Material material(JsonObject json, List<Blob> pictures, Monitor monitor) {
        ParamValues values = Material.SCHEMA.defaults().withJson(Json.child(json, "values"), monitor);
        Map<String, Blob> named = new HashMap<>();
        Material.PICTURES.stream()
                .map(values::get)
                .filter(name -> !name.isEmpty())
                .forEach(name -> named.put(name, Table.at(pictures, Json.child(json, "pictures"), name)));
        return new Material(values, named, Patterns.SCHEMA.defaults().withJson(Json.child(json, "pattern"), monitor));
    }

    private static <T> List<T> fromFiles(
            JsonObject scene, String field, Function<String, byte[]> files, Function<byte[], T> fromBytes) {
        return Json.items(scene, field).stream()
                .map(item -> Json.text(item, field))
                .map(path -> {
                    byte[] bytes = files.apply(path);
                    return FacetException.reading(path, () -> fromBytes.apply(bytes));
                })
                .toList();
    }
}
