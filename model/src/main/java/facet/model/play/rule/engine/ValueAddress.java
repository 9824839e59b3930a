package facet.model.play.rule.engine;

import facet.model.base.Suggestions;
import facet.model.document.AnimationController;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.Playback;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.param.Param;
import java.util.stream.Stream;

/**
 * Where a value is kept. It stays the same while objects come and go.
 *
 * @param holder the id of a node, {@link #SCENE} or {@link #VARIABLE}
 * @param path from after the node's name, a whole path, or the variable's name
 */
record ValueAddress(int holder, String path) {
    static final int SCENE = TrackPlace.SCENE;
    static final int VARIABLE = -1;

    private static final String NODES = SceneNode.SCHEMA.id() + ".";

    static ValueAddress ofVariable(String name) {
        return new ValueAddress(VARIABLE, name);
    }

    /** A name may hold dots, so the longest that fits is taken. */
    static ValueAddress ofPath(Document document, String whole) {
        return TrackPlace.readings(document, whole)
                .findFirst()
                .map(place -> new ValueAddress(place.node(), place.path()))
                .orElseThrow(() -> Suggestions.unknown(
                        "object",
                        whole.substring(NODES.length()).replaceFirst("\\..*", ""),
                        NodeNames.of(document).keySet()));
    }

    /** Whether it leads to a node's own parameter, or to one of its numbers. */
    boolean leadsTo(Param<?> param) {
        return holder > 0 && (path.equals(param.key()) || path.startsWith(param.key() + "."));
    }

    /** Whether a rig plays by it. A rig is worked out from time 0, so a change must be a key at its time. */
    boolean cuesRig() {
        return holder > 0
                && Stream.of(Playback.FIELD, AnimationController.FIELD, AnimationController.VARIABLES)
                        .anyMatch(part -> path.startsWith(part + "."));
    }
}
