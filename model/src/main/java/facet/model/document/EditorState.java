package facet.model.document;

import facet.model.camera.Viewpoint;
import facet.model.document.aid.Aids;
import facet.model.param.ParamGroups;

/**
 * What the editor keeps with a document beside the work itself.
 *
 * @param view where the scene is seen from
 * @param time what it shows, in seconds; see {@link Keyframes}
 * @param aids editing aids, which leave exported pictures alone
 */
public record EditorState(Viewpoint view, double time, Selection selection, ParamGroups aids) {
    public static final EditorState DEFAULT = new EditorState(Viewpoint.DEFAULT, 0, Selection.NONE, Aids.DEFAULT);
}
