package facet.model.format.spi;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Feature;
import facet.model.document.Flipbook;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.SceneNode;
import facet.model.param.NumberType;
import java.util.List;

/** Tells what of a document's animation is lost in a file of another kind. */
public final class MotionLosses {
    private MotionLosses() {}

    /** Emitters, sprites and the settings of rigs, which only a {@code .facet} file holds. */
    public static void warnOfFeatures(Document document, Monitor monitor) {
        List<String> kinds = document.allNodes()
                .flatMap(SceneNode::features)
                .filter(feature -> !(feature instanceof Keys || feature instanceof Flipbook))
                .map(Feature::key)
                .distinct()
                .sorted()
                .toList();
        if (!kinds.isEmpty()) {
            monitor.warn(
                    "these parts of objects were left out, and a .facet file keeps them: " + String.join(", ", kinds));
        }
    }

    /** For a format that holds neither keys nor frames. */
    public static void warnOfKeys(Document document, Monitor monitor) {
        if (Keyframes.tracks(document).findAny().isPresent()) {
            monitor.warn("the format has no keys, so the scene was written as it is at "
                    + NumberType.spell(document.time()) + " s");
        }
    }
}
