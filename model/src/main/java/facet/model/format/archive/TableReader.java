package facet.model.format.archive;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Rig;
import facet.model.document.SharedItems;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.ImportedMaterial;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.param.ParamValues;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads what {@link TableWriter} wrote. Nodes that shared something share it again. */
final class TableReader implements SharedItems.Reader {
    private final List<Geometry> geometries;
    private final List<Rig> rigs;
    private final List<Material> materials;
    private final List<Blob> pictures;

    TableReader(JsonObject scene, Function<String, byte[]> files, Monitor monitor) {

        geometries = Json.items(scene, "geometries").stream()
                .map(item -> geometry(item, files))
                .toList();
        rigs = fromFiles(scene, "rigs", files, bytes -> RigJson.read(Json.parse(Texts.decode(bytes))));
        pictures = fromFiles(scene, "pictures", files, Blob::new);
        materials = Json.objects(scene, "materials").stream()
                .map(json -> material(json, pictures, monitor))
                .toList();
    }

    @Override
    public <T> T at(Class<T> table, int place, String field) {
        List<?> items = table == Geometry.class
                ? geometries
                : table == Material.class ? materials : table == Rig.class ? rigs : pictures;
        return table.cast(SharedTable.at(items, place, field));
    }

    private static Material material(JsonObject json, List<Blob> pictures, Monitor monitor) {
        ParamValues values = Material.SCHEMA.defaults().withJson(Json.child(json, "values"), monitor);
        Map<String, Blob> named = new HashMap<>();
        Material.PICTURES.stream()
                .map(values::get)
                .filter(name -> !name.isEmpty())
                .forEach(name -> named.put(name, SharedTable.at(pictures, Json.child(json, "pictures"), name)));
        return new Material(
                values,
                named,
                Patterns.SCHEMA.defaults().withJson(Json.child(json, "pattern"), monitor),
                Optional.ofNullable(json.get("imported"))
                        .map(item -> imported(Json.object(item, "'imported'"), pictures, monitor)));
    }

    private static ImportedMaterial imported(JsonObject json, List<Blob> pictures, Monitor monitor) {
        JsonObject places = Json.child(json, "pictures");
        return new ImportedMaterial(
                Json.text(json.get("format"), "format"),
                Json.text(json.get("name"), "name"),
                Json.text(json.get("json"), "json"),
                Material.SCHEMA.defaults().withJson(Json.child(json, "values"), monitor),
                places.keySet().stream()
                        .collect(Collectors.toMap(name -> name, name -> SharedTable.at(pictures, places, name))));
    }

    private static Geometry geometry(JsonElement item, Function<String, byte[]> files) {
        if (!(item instanceof JsonObject json)) {
            return fromFile(Json.text(item, "geometries"), files, GeometryBlob::read);
        }
        Geometry.Parts parts = fromFile(Json.text(json.get("file"), "file"), files, GeometryBlob::read)
                .toParts();
        Json.child(json, "attributes").asMap().forEach((name, path) -> {
            byte[] bytes = files.apply(Json.text(path, name));
            float[] numbers = new float[bytes.length / Float.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .get(numbers);
            parts.attribute(name, numbers);
        });
        return parts.build();
    }

    private static <T> List<T> fromFiles(
            JsonObject scene, String field, Function<String, byte[]> files, Function<byte[], T> fromBytes) {
        return Json.items(scene, field).stream()
                .map(item -> fromFile(Json.text(item, field), files, fromBytes))
                .toList();
    }

    private static <T> T fromFile(String path, Function<String, byte[]> files, Function<byte[], T> fromBytes) {
        byte[] bytes = files.apply(path);
        return FacetException.reading(path, () -> fromBytes.apply(bytes));
    }
}
