package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.VoxelShapes;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works on what lies within an outline that is drawn by hand. */
final class LassoDrag extends PressDrag {
    /** The least distance between two corners, in layout pixels. */
    private static final double STEP = 5;

    private final List<Vec3> outline = new ArrayList<>();

    LassoDrag(Editor editor, ToolPress toolPress) {
        super(editor, toolPress);
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (outline.isEmpty() || pointer.distanceTo(outline.get(outline.size() - 1)) >= STEP) {
            outline.add(new Vec3(pointer.x(), pointer.y(), 0));
            ViewportSnapshot snapshot = toolPress.snapshot();
            boolean extendsSelection = toolPress.pressedAt().control()
                    && !snapshot.document().selection().cells().isEmpty();
            toolPress = toolPress.aimedAt(FaceTarget.filling(
                    box(), snapshot, extendsSelection || FaceTarget.isMasked(snapshot, toolPress.mode())));
        }
    }

    @Override
    Optional<Invocation> pending() {
        if (outline.size() < 3 || toolPress.aim().target().isEmpty()) {
            return Optional.empty();
        }
        Bounds box = box();
        List<Double> corners = outline.stream()
                .map(point -> point.minus(box.center()))
                .flatMap(offset -> Stream.of(
                        offset.x() / box.size().x(), -offset.y() / box.size().y()))
                .map(share -> Math.rint(2000 * share) / 1000)
                .toList();
        Invocation line = toolPress
                .line(VoxelShapes.LASSO, toolPress.mode())
                .with(VoxelShapes.CLIP, RectangleDrag.clipOf(toolPress.snapshot(), box, toolPress.aim()))
                .with(VoxelShapes.OUTLINE, corners);
        return Optional.of(line);
    }

    @Override
    public ToolMarks marks() {
        return super.marks().outlined(List.copyOf(outline));
    }

    /** A pixel larger than the outline, so that it is never flat. */
    private Bounds box() {
        return Bounds.enclosing(outline.stream()).grown(Vec3.ONE);
    }
}
