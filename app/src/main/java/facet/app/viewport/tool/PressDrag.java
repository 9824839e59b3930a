package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.command.voxel.BrushMode;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import java.util.List;
import java.util.Optional;

/** A drag of a tool that works through a shape. Its pending line is previewed, and run at the release. */
abstract class PressDrag implements Drag {
    /** How far from the press a drag can reach, in cells; near the horizon a pixel spans thousands. */
    static final int REACH = 1023;

    final Editor editor;
    ToolPress toolPress;

    PressDrag(Editor editor, ToolPress toolPress) {
        this.editor = editor;
        this.toolPress = toolPress;
    }

    abstract Optional<Invocation> pending();

    @Override
    public void release() {
        pending().ifPresent(line -> {
            Gesture gesture = new Gesture();
            toolPress.activateTarget(editor, gesture);
            editor.run(line, gesture);
        });
    }

    @Override
    public boolean editsVoxels() {
        return true;
    }

    @Override
    public ToolMarks marks() {
        return ToolMarks.of(toolPress.aim(), toolPress.showsResult() ? Optional.empty() : pending());
    }

    @Override
    public List<Invocation> result() {
        if (!toolPress.showsResult()) {
            return List.of();
        }
        return pending()
                .map(line -> Lists.append(
                        toolPress.aim().activation(toolPress.snapshot().document()), line))
                .orElse(List.of());
    }

    /**
     * Where the tool would work under a pointer, in the model that the drag began on. A side view shows no depth, so there
     * what begins or ends in the air keeps that of the press.
     */
    Optional<Cell> cellUnder(Pointer pointer) {
        FaceTarget first = toolPress.aim();
        int axis = first.side().axis();
        double depth = toolPress.cellAt(first).center().get(axis);
        return FaceTarget.within(first.target(), toolPress.snapshot(), pointer)
                .flatMap(aim ->
                        toolPress.mode() == BrushMode.ADD && (toolPress.isInTheAir(first) || toolPress.isInTheAir(aim))
                                ? first.localRay(toolPress.snapshot(), pointer)
                                        .meetPlane(axis, depth)
                                        .map(Cell::containing)
                                : Optional.of(toolPress.cellAt(aim)))
                .map(this::withinReach);
    }

    Cell withinReach(Cell cell) {
        Cell start = toolPress.cellAt(toolPress.aim());
        return Cell.ofAxes(
                axis -> Math.max(start.get(axis) - REACH, Math.min(start.get(axis) + REACH, cell.get(axis))));
    }
}
