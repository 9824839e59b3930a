package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Optional;

/** A drag on a part of a gizmo. Each move runs one line from where the drag began, in place of the line before. */
public abstract class GizmoDrag implements Drag {
    final Gizmo gizmo;
    final GizmoFrame frame;
    final GizmoPart part;
    final Pointer pressedAt;
    final ParamValues options;
    private final Editor editor;
    private final Gesture gesture = new Gesture();
    private Optional<Invocation> ran = Optional.empty();
    private boolean begun;

    GizmoDrag(Editor editor, Gizmo gizmo, GizmoPart part, Pointer pressedAt, ParamValues options) {
        this.editor = editor;
        this.gizmo = gizmo;
        this.frame = gizmo.frame();
        this.part = part;
        this.pressedAt = pressedAt;
        this.options = options;
    }

    /** Takes in where the pointer is, and returns the line that gets there; nothing for where it all began. */
    abstract Optional<Invocation> follow(Pointer pointer);

    /** What shows how far it has come, in layout pixels: a line of two points, or else the outline of an area. */
    public abstract List<Vec3> trace();

    /** The parts to draw meanwhile, given those of the gizmo as it now stands. */
    public List<GizmoPart> shown(List<GizmoPart> present) {
        return present.stream()
                .filter(each -> each.name().equals(part.name())
                        || (each.kind() == GizmoPart.Kind.AXIS && part.frees(each.axis())))
                .toList();
    }

    public GizmoPart part() {
        return part;
    }

    /** False until the pointer has left the place of the press. */
    public boolean hasBegun() {
        return begun;
    }

    @Override
    public final void moveTo(Pointer pointer) {
        begun |= pointer.distanceTo(pressedAt) > 0;
        Optional<Invocation> line = begun ? follow(pointer) : ran;
        if (!line.equals(ran)) {
            ran = line;
            line.ifPresentOrElse(wanted -> editor.rerun(wanted, gesture), this::cancel);
        }
    }

    @Override
    public final void cancel() {
        editor.abandon(gesture);
    }

    /** Such as "+1.25". */
    static String signed(double value) {
        return (value < 0 ? "" : "+") + NumberType.spell(Math.rint(1000 * value) / 1000);
    }
}
