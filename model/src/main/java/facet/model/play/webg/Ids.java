package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.JsonField;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out ids that are unique within one array. */
final class Ids {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    String claim(String wanted) {
        String id = wanted;
        while (!taken.add(id)) {
            id = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
        }
        return id;
    }

    /** Starts an object with the id that it had in its file, or else with another. */
    JsonObject start(JsonField kept, String otherwise) {
        JsonObject json = new JsonObject();
        json.addProperty("id", claim(kept.get("id").name().orElse(otherwise)));
        return json;
    }

    boolean has(String id) {
        return taken.contains(id);
    }
}
