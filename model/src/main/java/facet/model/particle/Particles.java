package facet.model.particle;

import facet.model.document.Document;
import facet.model.document.Feature;
import facet.model.geometry.Bounds;
import java.util.Map;
import java.util.Optional;

/** The emitters and sprites of a document. */
public final class Particles {
    /** By the fields in which they are saved. */
    public static final Map<String, Feature.Reader> READERS = Map.of();

    private Particles() {}

    /** Whether any of them changes with the time. */
    public static boolean any(Document document) {
        return false;
    }

    /** When each has shown all that it does once, in seconds. */
    public static double end(Document document) {
        return 0;
    }

    /** What a view should frame of them, in world space. It does not depend on the time. */
    public static Optional<Bounds> reach(Document document) {
        return Optional.empty();
    }
}
