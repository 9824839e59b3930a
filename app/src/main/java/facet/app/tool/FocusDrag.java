package facet.app.tool;

import facet.app.session.Editor;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.look.DepthOfField;
import facet.model.param.ParamGroups;

/** Puts the depth of field's focus on the point under the pointer, and turns the effect on. */
public final class FocusDrag implements Drag {
    private final Editor editor;
    private final Sight sight;
    private final Gesture gesture = new Gesture();

    public FocusDrag(Editor editor, Sight sight) {
        this.editor = editor;
        this.sight = sight;
    }

    @Override
    public void moveTo(Pointer pointer) {
        sight.surfaceAt(pointer).map(Sight::rounded).ifPresent(point -> {
            ParamGroups look = sight.document().look();
            editor.run(
                    Invocation.set(look.path(DepthOfField.ENABLED), DepthOfField.ENABLED, true)
                            .with(
                                    look.path(DepthOfField.FOCUS),
                                    DepthOfField.FOCUS.type().format(DepthOfField.Focus.POINT))
                            .with(
                                    look.path(DepthOfField.POINT),
                                    DepthOfField.POINT.type().format(point)),
                    gesture);
            editor.relabel(gesture, "Focus");
        });
    }

    @Override
    public void cancel() {
        editor.abandon(gesture);
    }
}
