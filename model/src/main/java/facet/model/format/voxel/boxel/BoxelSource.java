package facet.model.format.voxel.boxel;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.format.voxel.grid.PreservedJson;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The fields of a file that Facet does not make from its voxels. They are text, since they may hold nulls.
 *
 * @param voxels by cell: the id and whatever else a voxel had
 */
record BoxelSource(String file, String mainObject, Map<String, String> voxels) {
    static final PreservedJson<BoxelSource> KEPT = new PreservedJson<>("glw", BoxelSource.class);
    static final BoxelSource NONE = new BoxelSource("{\"version\": \"1.0.0\"}", "{}", Map.of());

    /** The objects in an array. A null, for the array or an item, counts as nothing. */
    static Stream<JsonObject> objects(JsonObject parent, String key) {
        return parent.get(key) instanceof JsonNull
                ? Stream.empty()
                : Json.items(parent, key).stream()
                        .filter(item -> !item.isJsonNull())
                        .map(item -> Json.object(item, "each of '" + key + "'"));
    }
}
