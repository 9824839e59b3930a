package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.EditScope;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.SculptCommands;
import facet.model.document.VoxelPlacement;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.voxel.sculpt.SculptKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A stroke of a sculpting brush. It presses at even steps of the pointer, on the surface as it is by then. */
final class SculptDrag implements Drag {
    /** The share of the radius from one press to the next. */
    private static final double SPACING = 0.35;

    private final Editor editor;
    private final Gesture gesture = new Gesture();
    private final FaceTarget first;
    private final SculptKind kind;
    private final Side side;
    private final int radius;
    private final Invocation line;
    private final List<Invocation> activation;
    private ViewportSnapshot snapshot;
    private FaceTarget aim;
    private Pointer lastPress;
    /** Also counts the steps of the history, so that clicks on one spot are rounded differently too. */
    private int presses;

    private boolean started;

    SculptDrag(Tool.Context context, SculptKind kind, FaceTarget aim, Pointer at) {
        ParamValues options = context.tools().optionsProperty().get();
        this.editor = context.editor();
        this.snapshot = context.snapshot();
        this.first = aim;
        this.aim = aim;
        this.lastPress = at;
        this.kind = kind;
        this.side = options.get(SculptTool.DIRECTION) == SculptTool.Direction.UP ? Side.POS_Y : aim.side();
        this.radius = options.get(SculptCommands.RADIUS);
        this.presses = editor.history().position();
        this.activation = aim.activation(snapshot.document());
        boolean paints = options.get(SculptCommands.PAINT) || (kind == SculptKind.RAISE && !aim.onVoxel());
        Invocation start = SculptCommands.SCULPT
                .line()
                .with(SculptCommands.BRUSH, kind)
                .with(SculptCommands.RADIUS, radius)
                .with(SculptCommands.STRENGTH, options.get(SculptCommands.STRENGTH))
                .with(SculptCommands.SOFTNESS, options.get(SculptCommands.SOFTNESS))
                .with(SculptCommands.GROUND, snapshot.groundLayerIn(aim.world()));
        start = kind.isDirected() ? start.with(SculptCommands.SIDE, side) : start;
        start = kind == SculptKind.FLATTEN
                ? start.with(SculptCommands.LEVEL, aim.behind().get(side.axis()))
                : start;
        start = paints
                ? start.with(SculptCommands.PAINT, true)
                        .withAll(context.tools().fill().arguments())
                : start.with(EntryArgument.ENTRY, context.tools().entry());
        this.line =
                aim.target().equals(snapshot.scene().active()) ? EditScope.masking(snapshot.document(), start) : start;
    }

    @Override
    public void see(ViewportSnapshot now) {
        snapshot = now;
    }

    @Override
    public void moveTo(Pointer pointer) {
        List<Cell> cells = new ArrayList<>();
        if (!started) {
            started = true;
            activation.forEach(each -> editor.run(each, gesture));
            cells.add(first.behind());
        }
        // Counted on the screen, since the rising surface moves under a pointer that rests.
        double step = Math.max(2, SPACING * Math.max(2, radius) * cellSize() / snapshot.cellsPerPixelAt(middle()));
        while (lastPress.distanceTo(pointer) >= step) {
            lastPress = lastPress.towards(pointer, step / lastPress.distanceTo(pointer));
            aimAt(lastPress).ifPresent(found -> cells.add(found.behind()));
        }
        aim = aimAt(pointer).orElse(aim);
        if (!cells.isEmpty()) {
            editor.run(pressing(cells), gesture);
            presses += cells.size();
        }
    }

    @Override
    public void cancel() {
        editor.abandon(gesture);
    }

    @Override
    public boolean editsVoxels() {
        return true;
    }

    @Override
    public ToolMarks marks() {
        return ToolMarks.of(aim, Optional.of(pressing(List.of(aim.behind()))).filter(any -> !started))
                .outlined(ring());
    }

    private Invocation pressing(List<Cell> cells) {
        return line.with(SculptCommands.PRESS, presses).with(SculptCommands.AT, cells);
    }

    /** Flattening follows its level, so that it can go on past the edge of a cliff. */
    private Optional<FaceTarget> aimAt(Pointer pointer) {
        Optional<VoxelPlacement> target = first.target()
                .map(known ->
                        snapshot.scene().objects().placementOf(known.node()).orElse(known))
                .or(() -> snapshot.scene().active().filter(made -> made.world().equals(first.world(), 0)));
        int level = first.behind().get(side.axis());
        Optional<FaceTarget> found = first.localRay(snapshot, pointer)
                .meetPlane(side.axis(), first.middle().get(side.axis()))
                .filter(any -> kind == SculptKind.FLATTEN && !isEdgeOn())
                .map(point -> new FaceTarget(target, Cell.containing(point).with(side.axis(), level), side, true))
                .or(() -> FaceTarget.within(target, snapshot, pointer)
                        .filter(any -> kind != SculptKind.FLATTEN || isEdgeOn()));
        return found.filter(
                each -> CellBox.around(first.behind(), PressDrag.REACH).contains(each.behind()));
    }

    /** Whether the plane across the brush's direction is seen as a line, which the pointer cannot follow. */
    private boolean isEdgeOn() {
        return Math.abs(first.localRay(snapshot, lastPress).direction().unit().get(side.axis())) < 0.02;
    }

    private Vec3 middle() {
        return aim.middle().asPointIn(first.world());
    }

    private double cellSize() {
        return new Vec3(1, 0, 0).asDirectionIn(first.world()).length();
    }

    /** The brush's rim in layout pixels: across its direction if it has one, and else as a ball looks. */
    private List<Vec3> ring() {
        Vec3 normal = kind.isDirected()
                ? side.step().corner().asDirectionIn(first.world()).unit()
                : snapshot.camera().forward();
        return snapshot.ring(middle(), normal, (radius + 0.5) * cellSize());
    }
}
