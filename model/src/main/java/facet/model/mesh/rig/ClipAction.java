package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.List;

/** Patterns of one clip, played one after another. */
public record ClipAction(String id, List<String> patterns, boolean loop) {
    public ClipAction {
        ClipNames.require("id", id);
        patterns = List.copyOf(patterns);
        if (patterns.isEmpty()) {
            throw new FacetException("patterns: an action needs at least one");
        }
    }
}
