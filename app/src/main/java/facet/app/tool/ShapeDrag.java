package facet.app.tool;

import facet.app.session.Editor;
import facet.model.base.Spelling;
import facet.model.command.Mode;
import facet.model.command.Shape;
import facet.model.command.Shapes;
import facet.model.geometry.Axis;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.Ray;
import facet.model.geometry.Side;
import facet.model.geometry.Vec3;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A shape that is sized by dragging, shown as a preview, and applied on release. */
final class ShapeDrag implements Drag {
    /** How far from the press a drag can reach, in cells; near the horizon a pixel spans thousands. */
    private static final int REACH = 1023;

    /** A surface follows the pointer only after it has moved this many pixels, so a shaky click is still a click. */
    private static final double SLACK = 6;

    private final Editor editor;
    private final Grip grip;
    private final Cell start;
    private final Side side;
    private Cell end;

    /** Layers in the direction that the mode works in; for a surface, negative reverses push and pull. */
    private int depth;

    /** While Shift is down: the point that depth is measured from, and the depth there. */
    private @Nullable Vec3 liftFrom;

    private int depthAtLift;
    private Pointer last;

    ShapeDrag(Editor editor, Grip grip) {
        this.editor = editor;
        this.grip = grip;
        this.start = grip.cellAt(grip.aim());
        this.side = grip.aim().side();
        this.end = start;
        this.last = grip.pressedAt();
        this.depth = grip.options().schema().params().contains(Shapes.DEPTH)
                ? grip.options().get(Shapes.DEPTH)
                : 1;
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (grip.shape() == ToolShape.LINE) {
            Aim.within(grip.aim().target(), grip.sight(), pointer)
                    .ifPresent(aim -> end = withinReach(grip.cellAt(aim)));
        } else if (grip.shape() == ToolShape.SURFACE) {
            pushOrPull(pointer);
        } else if (liftFrom != null || (pointer.shift() && hasDepth())) {
            // Once the depth is being set the base stays, or letting go of Shift first would stretch it.
            lift(pointer);
        } else {
            onPlane(pointer)
                    .ifPresent(point ->
                            end = withinReach(Cell.containing(point)).with(side.axis(), start.get(side.axis())));
        }
        last = pointer;
    }

    @Override
    public void deepen(int layers) {
        depth = allowedDepth((long) depth + layers);
    }

    @Override
    public void release() {
        Gesture gesture = new Gesture();
        grip.activateTarget(editor, gesture);
        pending().ifPresent(line -> editor.run(line, gesture));
    }

    @Override
    public Optional<Invocation> pending() {
        Mode mode = grip.mode();
        Invocation line = switch (grip.shape()) {
            case LINE -> grip.line(Shapes.LINE, mode).with(Shapes.FROM, start).with(Shapes.TO, end);
            case SPHERE -> inBox(Shapes.SPHERE);
            case CYLINDER -> inBox(Shapes.CYLINDER).with(Shapes.AXIS, Axis.of(side.axis()));
            case FLOOD ->
                grip.line(Shapes.FLOOD, mode).with(Shapes.AT, grip.aim().behind());
            case SURFACE ->
                grip.line(Shapes.SURFACE, depth > 0 ? mode : mode == Mode.ADD ? Mode.ERASE : Mode.ADD)
                        .with(Shapes.AT, grip.aim().behind())
                        .with(Shapes.DEPTH, Math.abs(depth));
            default -> inBox(Shapes.BOX);
        };
        boolean followsVoxels = grip.shape() == ToolShape.FLOOD || grip.shape() == ToolShape.SURFACE;
        if (followsVoxels && !grip.aim().onVoxel()) {
            return Optional.empty();
        }
        boolean sided = grip.shape() == ToolShape.SURFACE
                || (grip.ofFaces() && grip.shape() != ToolShape.FLOOD && grip.shape() != ToolShape.SPHERE);
        return Optional.of(sided ? line.with(Shapes.SIDE, side) : line);
    }

    @Override
    public String extent() {
        Cell size = box().size();
        return switch (grip.shape()) {
            case FLOOD -> "";
            case SURFACE -> Spelling.count(Math.abs(depth), "layer");
            default -> size.x() + " × " + size.y() + " × " + size.z();
        };
    }

    private static int allowedDepth(long layers) {
        return (int) Math.max(1, Math.min(REACH + 1, layers));
    }

    private boolean hasDepth() {
        return grip.shape() == ToolShape.BOX || grip.shape() == ToolShape.CYLINDER;
    }

    private Side inwardsOrOutwards() {
        return grip.aim().worksInwards(grip.mode()) ? side.opposite() : side;
    }

    private Invocation inBox(Shape command) {
        return grip.line(command, grip.mode()).with(Shapes.FROM, box().min()).with(Shapes.TO, box().max());
    }

    private CellBox box() {
        CellBox around =
                CellBox.around(start, (int) Math.round(end.minus(start).corner().length()));
        Cell far = start.plus(inwardsOrOutwards().step().times(depth - 1));
        int axis = side.axis();
        return switch (grip.shape()) {
            // An added sphere rests on the face; the other modes reach into it.
            case SPHERE ->
                grip.mode() == Mode.ADD
                        ? around.moved(side.step().times(around.size().x() / 2))
                        : around;
            case CYLINDER ->
                CellBox.between(
                        around.min().with(axis, start.get(axis)), around.max().with(axis, far.get(axis)));
            case BOX -> CellBox.between(far, end);
            default -> CellBox.between(start, end);
        };
    }

    private void lift(Pointer pointer) {
        if (liftFrom == null) {
            liftFrom = onPlane(last).orElse(grip.aim().middle());
            depthAtLift = depth;
        }
        distanceAlong(liftFrom, pointer)
                .ifPresent(distance -> depth = allowedDepth(depthAtLift + Math.round(distance)));
    }

    private void pushOrPull(Pointer pointer) {
        if (liftFrom == null && pointer.distanceTo(grip.pressedAt()) < SLACK) {
            return;
        }
        liftFrom = onPlane(grip.pressedAt()).orElse(grip.aim().middle());
        boolean reversible = grip.mode() == Mode.ADD || grip.mode() == Mode.ERASE;
        distanceAlong(liftFrom, pointer).ifPresent(distance -> {
            int layers = allowedDepth(Math.round(Math.abs(distance)));
            depth = distance > -0.5 ? layers : reversible ? -layers : 1;
        });
    }

    private OptionalDouble distanceAlong(Vec3 from, Pointer pointer) {
        return grip.aim()
                .localRay(grip.sight(), pointer)
                .nearestAlong(new Ray(from, inwardsOrOutwards().step().corner()));
    }

    private Optional<Vec3> onPlane(Pointer pointer) {
        return grip.aim()
                .localRay(grip.sight(), pointer)
                .meetPlane(side.axis(), grip.aim().middle().get(side.axis()));
    }

    private Cell withinReach(Cell cell) {
        return Cell.ofAxes(
                axis -> Math.max(start.get(axis) - REACH, Math.min(start.get(axis) + REACH, cell.get(axis))));
    }
}
