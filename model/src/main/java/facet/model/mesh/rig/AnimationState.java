package facet.model.mesh.rig;

import facet.model.base.FacetException;

/**
 * A state of the machine. What it lacks is empty.
 *
 * @param action wins over the clip
 * @param loop repeats the clip; an action has its own
 * @param onEnter the name of the event that entering it sends
 */
public record AnimationState(String id, String action, String clip, boolean loop, String onEnter, String onExit) {
    public AnimationState {
        ClipNames.require("id", id);
        if (action.isEmpty() && clip.isEmpty()) {
            throw new FacetException("action: the state '" + id + "' needs an action or a clip");
        }
    }
}
