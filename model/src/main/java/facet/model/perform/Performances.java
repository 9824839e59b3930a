package facet.model.perform;

import facet.model.document.Document;
import facet.model.document.Feature;
import java.util.Map;

/** Plays the clips of a document's rigs. */
public final class Performances {
    /** By the fields in which they are saved. */
    public static final Map<String, Feature.Reader> READERS = Map.of();

    private Performances() {}

    /** The document with each rig in its pose at the document's time. */
    public static Document posed(Document document) {
        return document;
    }

    /** Whether {@link #posed} changes anything. */
    public static boolean any(Document document) {
        return false;
    }

    /** When the last clip that plays has gone round once, in seconds. */
    public static double end(Document document) {
        return 0;
    }
}
