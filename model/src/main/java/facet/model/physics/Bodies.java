package facet.model.physics;

import facet.model.document.Document;
import facet.model.document.Feature;
import java.util.List;
import java.util.Map;

/** The features of physics. */
public final class Bodies {
    /** By the fields in which they are saved. */
    public static final Map<String, Feature.Reader> READERS = Map.of();

    private Bodies() {}

    /** What would keep Play from starting, each naming its object. */
    public static List<String> problems(Document document) {
        return List.of();
    }
}
