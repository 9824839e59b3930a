package facet.app.viewport.tool;

import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.look.DepthOfField;
import facet.model.param.ParamGroups;
import java.util.Optional;

/** Puts the depth of field's focus on the point under the pointer, and turns the effect on. */
final class FocusTool extends Tool {
    FocusTool() {
        super("focus", "Focus", "J", "mdi2c-camera-iris", "Click what should be sharp; it turns depth of field on");
    }

    @Override
    public Optional<Drag> press(Context context, Pointer at) {
        return !at.shift() && !at.control() && context.snapshot().surfaceAt(at).isPresent()
                ? Optional.of(new FocusDrag(context, new Gesture()))
                : Optional.empty();
    }

    @Override
    public String hint() {
        return "Focus: click or drag over what should be sharp. Right-drag orbits";
    }

    private record FocusDrag(Context context, Gesture gesture) implements Drag {
        @Override
        public void moveTo(Pointer pointer) {
            context.snapshot().surfaceAt(pointer).map(ViewportSnapshot::rounded).ifPresent(point -> {
                ParamGroups look = context.snapshot().document().look();
                context.editor()
                        .run(
                                Invocation.set(look.path(DepthOfField.ENABLED), DepthOfField.ENABLED, true)
                                        .with(
                                                look.path(DepthOfField.FOCUS),
                                                DepthOfField.FOCUS.type().format(DepthOfField.Focus.POINT))
                                        .with(
                                                look.path(DepthOfField.POINT),
                                                DepthOfField.POINT.type().format(point)),
                                gesture);
                context.editor().relabel(gesture, "Focus");
            });
        }

        @Override
        public void cancel() {
            context.editor().abandon(gesture);
        }
    }
}
