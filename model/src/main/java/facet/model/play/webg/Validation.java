package facet.model.play.webg;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.JsonField;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** All that is wrong with a ModelAsset or a Scene. Errors keep it from loading; warnings do not. */
public final class Validation implements JsonField.Findings {
    /** How many findings of each kind a log is given. */
    private static final int MOST_LOGGED = 50;

    // The components of these two records are the keys that "facet validate --json" prints.

    /** @param path such as {@code meshes[0].geometry.indices[2]}; empty for the whole file */
    public record Finding(String path, String message) {
        @Override
        public String toString() {
            return path.isEmpty() ? message : path + ": " + message;
        }
    }

    /** What a file says of one of its animations, before anything is built. */
    public record ClipFacts(String id, String targetSkeleton, int keyCount, int trackCount, long durationMs) {}

    private final Set<ClipFacts> clips = new LinkedHashSet<>();
    private final Set<Finding> errors = new LinkedHashSet<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();

    Validation() {}

    public boolean ok() {
        return errors.isEmpty();
    }

    public List<Finding> errors() {
        return List.copyOf(errors);
    }

    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    public List<ClipFacts> clips() {
        return List.copyOf(clips);
    }

    public JsonObject toJson() {
        Gson gson = new Gson();
        JsonObject json = new JsonObject();
        json.addProperty("ok", ok());
        json.add("errors", gson.toJsonTree(errors));
        json.add("warnings", gson.toJsonTree(warnings));
        json.add("clips", gson.toJsonTree(clips));
        return json;
    }

    void list(ClipFacts clip) {
        clips.add(clip);
    }

    @Override
    public void error(String path, String message) {
        errors.add(new Finding(path, message));
    }

    @Override
    public void warn(String path, String message) {
        warnings.add(new Finding(path, message));
    }

    /**
     * Passes the findings on.
     *
     * @throws FacetException with the first error, if there is one
     */
    void report(Monitor monitor) {
        warnings.stream().limit(MOST_LOGGED).forEach(finding -> monitor.warn(finding.toString()));
        errors.stream().skip(1).limit(MOST_LOGGED).forEach(finding -> monitor.warn("error: " + finding));
        if (warnings.size() > MOST_LOGGED || errors.size() > MOST_LOGGED + 1) {
            monitor.warn("there are more findings; 'facet validate' lists them all");
        }
        if (!ok()) {
            throw new FacetException(errors.iterator().next()
                    + (errors.size() > 1 ? " (and " + Labels.count(errors.size() - 1, "more error") + ")" : ""));
        }
    }
}
