package facet.model.format.spi;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;

/** Tells of layers, for a format that has none. */
public final class LayerLosses {
    private LayerLosses() {}

    /** One layer alone tells no objects apart, so it is no loss. */
    public static void warn(Document document, Monitor monitor) {
        long layers = document.allNodes()
                .map(node -> node.get(SceneNode.LAYER))
                .filter(layer -> layer != SceneNode.NO_LAYER)
                .distinct()
                .count();
        if (layers > 1) {
            monitor.warn("the format has no layers, so objects were written without theirs");
        }
    }
}
