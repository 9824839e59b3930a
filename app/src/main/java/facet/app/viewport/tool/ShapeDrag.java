package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Labels;
import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.VoxelShape;
import facet.model.command.voxel.VoxelShapes;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A shape that is sized by dragging, shown as a preview, and applied on release. */
final class ShapeDrag extends PressDrag {
    /** A surface follows the pointer only after it has moved this many pixels, so a shaky click is still a click. */
    private static final double SLACK = 6;

    private final Cell start;
    private final Side side;
    private Cell end;

    /** Layers in the direction that the mode works in; for a surface, negative reverses push and pull. */
    private int depth;

    /** While Shift is down: the point that depth is measured from, and the depth there. */
    private @Nullable Vec3 liftFrom;

    private int depthAtLift;
    private Pointer last;

    ShapeDrag(Editor editor, ToolPress toolPress) {
        super(editor, toolPress);
        this.start = toolPress.cellAt(toolPress.aim());
        this.side = toolPress.aim().side();
        this.end = start;
        this.last = toolPress.pressedAt();
        this.depth = hasDepth() ? toolPress.options().get(VoxelShapes.DEPTH) : 1;
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (toolPress.shape() == ToolShape.LINE) {
            cellUnder(pointer).ifPresent(cell -> end = cell);
        } else if (toolPress.shape() == ToolShape.SURFACE) {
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
    Optional<Invocation> pending() {
        BrushMode mode = toolPress.mode();
        Invocation line = switch (toolPress.shape()) {
            case LINE ->
                toolPress
                        .line(VoxelShapes.LINE, mode)
                        .with(VoxelShapes.FROM, start)
                        .with(VoxelShapes.TO, end);
            case SPHERE -> inBox(VoxelShapes.SPHERE);
            case CYLINDER -> inBox(VoxelShapes.CYLINDER).with(VoxelShapes.AXIS, Axis.of(side.axis()));
            case CONE -> inBox(VoxelShapes.CONE).with(VoxelShapes.TOWARDS, toolPress.direction());
            case TORUS -> inBox(VoxelShapes.TORUS).with(VoxelShapes.AXIS, Axis.of(side.axis()));
            case FLOOD ->
                toolPress
                        .line(VoxelShapes.FLOOD, mode)
                        .with(VoxelShapes.AT, toolPress.aim().behind());
            case SURFACE ->
                toolPress
                        .line(
                                VoxelShapes.SURFACE,
                                depth > 0 ? mode : mode == BrushMode.ADD ? BrushMode.ERASE : BrushMode.ADD)
                        .with(VoxelShapes.AT, toolPress.aim().behind())
                        .with(VoxelShapes.DEPTH, Math.abs(depth));
            default -> inBox(VoxelShapes.BOX);
        };
        boolean followsVoxels = toolPress.shape() == ToolShape.FLOOD || toolPress.shape() == ToolShape.SURFACE;
        if (followsVoxels && !toolPress.aim().onVoxel()) {
            return Optional.empty();
        }
        boolean sided = toolPress.shape() == ToolShape.SURFACE
                || (toolPress.ofFaces()
                        && toolPress.shape() != ToolShape.FLOOD
                        && toolPress.shape() != ToolShape.SPHERE);
        return Optional.of(sided ? line.with(VoxelShapes.SIDE, side) : line);
    }

    @Override
    public String extent() {
        Cell size = box().size();
        return switch (toolPress.shape()) {
            case FLOOD -> "";
            case SURFACE -> Labels.count(Math.abs(depth), "layer");
            default -> size.x() + " × " + size.y() + " × " + size.z();
        };
    }

    private static int allowedDepth(long layers) {
        return (int) Math.max(1, Math.min(REACH + 1, layers));
    }

    private boolean hasDepth() {
        return toolPress.options().schema().params().contains(VoxelShapes.DEPTH);
    }

    private Invocation inBox(VoxelShape command) {
        return toolPress
                .line(command, toolPress.mode())
                .with(VoxelShapes.FROM, box().min())
                .with(VoxelShapes.TO, box().max());
    }

    private CellBox box() {
        CellBox around =
                CellBox.around(start, (int) Math.round(end.minus(start).corner().length()));
        Cell far = start.plus(toolPress.direction().step().times(depth - 1));
        int axis = side.axis();
        return switch (toolPress.shape()) {
            // An added sphere rests on the face; the other modes reach into it.
            case SPHERE ->
                toolPress.mode() == BrushMode.ADD && !toolPress.isInTheAir(toolPress.aim())
                        ? around.moved(side.step().times(around.size().x() / 2))
                        : around;
            case CYLINDER, CONE, TORUS ->
                CellBox.between(
                        around.min().with(axis, start.get(axis)), around.max().with(axis, far.get(axis)));
            case BOX -> CellBox.between(far, end);
            default -> CellBox.between(start, end);
        };
    }

    private void lift(Pointer pointer) {
        if (liftFrom == null) {
            liftFrom = onPlane(last).orElse(toolPress.aim().middle());
            depthAtLift = depth;
        }
        depth = allowedDepth(depthAtLift + Math.round(distanceAlong(liftFrom, pointer)));
    }

    private void pushOrPull(Pointer pointer) {
        if (liftFrom == null && pointer.distanceTo(toolPress.pressedAt()) < SLACK) {
            return;
        }
        liftFrom = onPlane(toolPress.pressedAt()).orElse(toolPress.aim().middle());
        boolean reversible = toolPress.mode() == BrushMode.ADD || toolPress.mode() == BrushMode.ERASE;
        double distance = distanceAlong(liftFrom, pointer);
        int layers = allowedDepth(Math.round(Math.abs(distance)));
        depth = distance > -0.5 ? layers : reversible ? -layers : 1;
    }

    /** A face that is seen straight on shows no depth to follow, so there going up the picture deepens. */
    private double distanceAlong(Vec3 from, Pointer pointer) {
        ViewportSnapshot snapshot = toolPress.snapshot();
        Vec3 step = toolPress.direction().step().corner();
        Vec3 place = from.asPointIn(toolPress.aim().world());
        return toolPress
                .aim()
                .localRay(snapshot, pointer)
                .nearestAlong(new Ray(from, step))
                .orElseGet(() -> (snapshot.onScreen(place).y() - pointer.y())
                        * snapshot.cellsPerPixelAt(place)
                        / step.asDirectionIn(toolPress.aim().world()).length());
    }

    private Optional<Vec3> onPlane(Pointer pointer) {
        return toolPress
                .aim()
                .localRay(toolPress.snapshot(), pointer)
                .meetPlane(side.axis(), toolPress.aim().middle().get(side.axis()));
    }
}
