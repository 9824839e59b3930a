package facet.model.play.webg;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Lists;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The order of a ModelAsset's arrays, which a tree of nodes does not hold. */
final class FileOrder {
    /** Where it is kept, among what belongs to no node. It is never written. */
    static final String KEY = "facet.order";

    private static final List<String> ARRAYS = Lists.append(AssetReader.ARRAYS, "nodes");

    private FileOrder() {}

    static void keep(JsonField asset, JsonObject rest) {
        JsonObject order = new JsonObject();
        ARRAYS.forEach(array -> order.add(
                array,
                Json.array(asset.get(array).objects(), item -> item.get("id").json())));
        rest.add(KEY, order);
    }

    /** New items come last. The nodes stay as they are if sorting would undo a change in the order of siblings. */
    static void restore(JsonObject asset, JsonField kept) {
        for (String array : ARRAYS) {
            Map<JsonElement, Integer> ranks = new HashMap<>();
            kept.get(KEY).get(array).items().forEach(id -> ranks.put(id.json(), ranks.size()));
            List<JsonField> items = JsonField.of(asset).get(array).items();
            List<JsonField> sorted = items.stream()
                    .sorted(Comparator.comparing(
                            item -> ranks.getOrDefault(item.get("id").json(), ranks.size())))
                    .toList();
            if (!array.equals("nodes") || siblingsOf(sorted).equals(siblingsOf(items))) {
                asset.add(array, Json.array(sorted, JsonField::json));
            }
        }
    }

    private static Map<JsonElement, List<JsonField>> siblingsOf(List<JsonField> nodes) {
        return nodes.stream()
                .collect(Collectors.groupingBy(node -> node.get("parent").json()));
    }
}
