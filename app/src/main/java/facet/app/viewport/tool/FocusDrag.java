package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.look.DepthOfField;
import facet.model.param.ParamGroups;

/** Puts the depth of field's focus on the point under the pointer, and turns the effect on. */
public final class FocusDrag implements Drag {
    private final Editor editor;
    private final ViewportSnapshot snapshot;
    private final Gesture gesture = new Gesture();

    public FocusDrag(Editor editor, ViewportSnapshot snapshot) {
        this.editor = editor;
        this.snapshot = snapshot;
    }

    @Override
    public void moveTo(Pointer pointer) {
        snapshot.surfaceAt(pointer).map(ViewportSnapshot::rounded).ifPresent(point -> {
            ParamGroups look = snapshot.document().look();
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
