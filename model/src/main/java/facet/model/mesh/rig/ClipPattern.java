package facet.model.mesh.rig;

import facet.model.base.FacetException;

/** A range of a clip's keys, by their indices, and how long the blend into its first key takes. */
public record ClipPattern(String id, String clip, int fromKey, int toKey, double entryDurationMs) {
    public ClipPattern {
        ClipNames.require("id", id);
        ClipNames.requireTime("entryDurationMs", entryDurationMs);
        if (fromKey < 0) {
            throw new FacetException("fromKey: must be 0 or more");
        }
        if (toKey <= fromKey) {
            throw new FacetException("toKey: must be above fromKey, which is " + fromKey);
        }
    }

    /** @throws FacetException naming the field, if the model lacks the clip or a key */
    public ModelClip movementIn(AnimatedModel model) {
        ModelClip modelClip = model.clip(clip);
        modelClip.checkKey("fromKey", fromKey);
        modelClip.checkKey("toKey", toKey);
        return modelClip;
    }
}
