package facet.app.tool;

import facet.app.session.Editor;
import facet.model.command.Command;
import facet.model.command.NodeCommands;
import facet.model.command.SelectionCommands;
import facet.model.document.Document;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.geometry.Axis;
import facet.model.geometry.Bounds;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import facet.model.history.Gesture;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Three arrows that move the selection, or the active object if nothing is selected, by whole cells.
 *
 * @param space takes the cells that the move is counted in to world space
 * @param middle in world space
 */
public record Gizmo(Sight sight, Matrix4dc space, Vec3 middle, Command command) {
    /** In layout pixels, for an arrow that is seen from the side. */
    private static final double LENGTH = 78;

    private static final double GRAB_DISTANCE = 9;

    /** The gizmo that a tool shows: Move always, and Select once something is selected. */
    public static Optional<Gizmo> of(Sight sight, Tool tool) {
        Document document = sight.document();
        Optional<CellBox> selected = document.focus().selection().bounds();
        if (selected.isPresent()
                && (tool == Tool.MOVE
                        || (tool == Tool.SELECT && !document.focus().ofFaces()))) {
            return sight.workspace()
                    .active()
                    .filter(active -> !active.locked())
                    .map(active -> new Gizmo(
                            sight,
                            active.world(),
                            selected.get().bounds().center().asPointIn(active.world()),
                            SelectionCommands.MOVE));
        }
        return document.activeNode()
                .filter(node -> tool == Tool.MOVE && !document.isLocked(node.id()))
                .flatMap(node -> {
                    Matrix4d parent = PosedScene.parentWorld(document, node.id());
                    return PosedScene.of(document.withNodes(List.of(node)))
                            .where(Placement::visible)
                            .bounds()
                            .map(Bounds::center)
                            .or(() -> sight.activeLight().map(light -> node.get(SceneNode.POSITION)))
                            .map(middle -> new Gizmo(sight, parent, middle.asPointIn(parent), NodeCommands.MOVE));
                });
    }

    /** In layout pixels. */
    public Vec3 base() {
        return sight.onScreen(middle);
    }

    /** In layout pixels; empty if the arrow points at the eye or lies behind it. */
    public Optional<Vec3> tip(int axis) {
        Vec3 right = new Vec3(1, 0, 0).asDirectionIn(sight.camera().viewpoint().orientation());
        double pixelsPerUnit = sight.onScreen(middle.plus(right)).x() - base().x();
        Vec3 direction = step(axis);
        Vec3 tip = sight.onScreen(middle.plus(direction.times(LENGTH / pixelsPerUnit / direction.length())));
        return Math.abs(base().z()) <= 1 && tip.minus(base()).length() > LENGTH / 5
                ? Optional.of(tip)
                : Optional.empty();
    }

    /** The axis of the arrow under the pointer. With Ctrl or Shift there is none, so voxels under one can be selected. */
    public Optional<Integer> arrowAt(Pointer pointer) {
        return Stream.of(0, 1, 2)
                .filter(axis -> !pointer.control() && !pointer.shift() && distanceTo(axis, pointer) < GRAB_DISTANCE)
                .min(Comparator.comparingDouble(axis -> distanceTo(axis, pointer)));
    }

    public Drag drag(Editor editor, int axis, Pointer pressedAt) {
        Ray line = new Ray(middle, step(axis));
        double grabbedAt = sight.ray(pressedAt).nearestAlong(line).orElse(0);
        Gesture gesture = new Gesture();
        return new Drag() {
            private int moved;

            @Override
            public void moveTo(Pointer pointer) {
                sight.ray(pointer).nearestAlong(line).ifPresent(along -> {
                    int wanted = (int) Math.max(-4096, Math.min(4096, Math.round(along - grabbedAt)));
                    if (wanted != moved) {
                        editor.run(
                                command.line().with(SelectionCommands.BY, Cell.ORIGIN.with(axis, wanted - moved)),
                                gesture);
                        moved = wanted;
                    }
                });
            }

            @Override
            public void cancel() {
                editor.abandon(gesture);
            }

            @Override
            public String extent() {
                return Axis.of(axis) + (moved < 0 ? " " : " +") + moved;
            }
        };
    }

    private Vec3 step(int axis) {
        return Vec3.ZERO.with(axis, 1).asDirectionIn(space);
    }

    private double distanceTo(int axis, Pointer pointer) {
        return tip(axis)
                .map(tip -> {
                    Vec3 shaft = tip.minus(base()).with(2, 0);
                    Vec3 offset = new Vec3(pointer.x(), pointer.y(), 0).minus(base().with(2, 0));
                    // The middle is left free, so that the voxels there can still be clicked.
                    return offset.minus(shaft.times(Math.max(0.25, Math.min(1, offset.dot(shaft) / shaft.dot(shaft)))))
                            .length();
                })
                .orElse(Double.POSITIVE_INFINITY);
    }
}
