package facet.model.overlay;

import facet.model.document.Feature;
import facet.model.document.SceneNode;
import java.util.List;
import java.util.Map;

/** The features of HUD blocks and panels. */
public final class Screens {
    /** The part of a path that leads to a panel, and what a reference to one names. */
    public static final String PANEL = "panel";

    /** By the fields in which they are saved. */
    public static final Map<String, Feature.Reader> READERS = Map.of();

    private Screens() {}

    /** The ids of the choices and buttons of a node's panel. */
    public static List<String> answersOf(SceneNode node) {
        return List.of();
    }
}
