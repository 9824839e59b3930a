package facet.model.format.archive;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Blob;
import facet.model.document.Rig;
import facet.model.document.SharedItems;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Writes the tables of what nodes share. {@link TableReader} reads them. */
final class TableWriter implements SharedItems.Writer {
    private final SharedTable<Geometry> geometries;
    private final SharedTable<Blob> pictures;
    private final SharedTable<Rig> rigs;
    private final SharedTable<Material> materials =
            new SharedTable<>("materials", (material, place) -> write(material));

    /** @param files receives each entry of the archive and its path */
    TableWriter(BiConsumer<String, byte[]> files) {
        geometries =
                new SharedTable<>("geometries", (geometry, place) -> write(geometry, "geometries/" + place, files));
        pictures = inFiles("pictures", "", Blob::toArray, files);
        rigs = inFiles("rigs", ".json", rig -> RigJson.write(rig).toString().getBytes(StandardCharsets.UTF_8), files);
    }

    @Override
    public <T> int placeOf(Class<T> table, T item) {
        if (item instanceof Geometry geometry) {
            return geometries.placeOf(geometry);
        }
        if (item instanceof Material material) {
            return materials.placeOf(material);
        }
        return item instanceof Rig rig ? rigs.placeOf(rig) : pictures.placeOf((Blob) item);
    }

    /** After the last node. */
    void addTablesTo(JsonObject scene) {
        List.of(geometries, materials, pictures, rigs).forEach(table -> table.addTo(scene));
    }

    private JsonObject write(Material material) {
        JsonObject json = new JsonObject();
        json.add("values", material.values().toJson());
        json.add("pattern", material.pattern().toJson());
        json.add("pictures", placesOf(material.pictures()));
        material.imported().ifPresent(imported -> {
            JsonObject item = object("format", imported.format(), "name", imported.name(), "json", imported.json());
            item.add("values", imported.values().toJson());
            item.add("pictures", placesOf(imported.pictures()));
            json.add("imported", item);
        });
        return json;
    }

    private JsonObject placesOf(Map<String, Blob> files) {
        JsonObject named = new JsonObject();
        new TreeMap<>(files).forEach((name, file) -> named.addProperty(name, pictures.placeOf(file)));
        return named;
    }

    /** Its path, or an object with that and the paths of its attributes, which are little-endian floats. */
    private static JsonElement write(Geometry geometry, String stem, BiConsumer<String, byte[]> files) {
        files.accept(stem + ".bin", GeometryBlob.write(geometry));
        JsonObject paths = new JsonObject();
        geometry.attributes().forEach((name, numbers) -> {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asFloatBuffer().put(numbers);
            String path = stem + "-" + paths.size() + ".bin";
            files.accept(path, bytes.array());
            paths.addProperty(name, path);
        });
        return paths.isEmpty() ? new JsonPrimitive(stem + ".bin") : object("file", stem + ".bin", "attributes", paths);
    }

    private static <T> SharedTable<T> inFiles(
            String field, String extension, Function<T, byte[]> toBytes, BiConsumer<String, byte[]> files) {
        return new SharedTable<>(field, (item, place) -> {
            String path = field + "/" + place + extension;
            files.accept(path, toBytes.apply(item));
            return new JsonPrimitive(path);
        });
    }
}
