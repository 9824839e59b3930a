package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Labels;
import facet.model.command.Commands;
import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.FillArguments;
import facet.model.command.voxel.SelectionCombine;
import facet.model.command.voxel.ShapeCommands;
import facet.model.command.voxel.VoxelShapes;
import facet.model.document.Selection;
import facet.model.document.aid.Symmetry;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Folding;
import facet.model.math.Side;
import facet.model.param.ParamValues;
import facet.model.voxel.edit.ShapeMasks;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A stroke that changes the document as it goes. It aims at the model as it was at the press, so adding does not pile
 * up towards the eye, and erasing does not dig.
 */
final class StrokeDrag extends PressDrag {
    /** The pointer's path is tried at steps of this many pixels. */
    private static final double STEP = 2;

    private record Dab(Cell cell, Side side) {}

    private final Gesture gesture = new Gesture();
    private final Set<Dab> done = new HashSet<>();
    /** The cells of the lines that have been run. */
    private final List<Cell> pressed = new ArrayList<>();

    private Pointer last;
    private Optional<FaceTarget> lastAim;
    private SelectionCombine combine = SelectionCombine.REPLACE;
    private boolean started;

    StrokeDrag(Editor editor, ToolPress toolPress) {
        super(editor, toolPress);
        this.last = toolPress.pressedAt();
        this.lastAim = Optional.of(toolPress.aim());
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (!started) {
            start();
        }
        Map<Side, List<Cell>> fresh = new EnumMap<>(Side.class);
        int steps = (int) Math.max(1, Math.ceil(last.distanceTo(pointer) / STEP));
        for (int step = 1; step <= steps; step++) {
            Optional<FaceTarget> aim = FaceTarget.within(
                            toolPress.aim().target(),
                            toolPress.snapshot(),
                            last.towards(pointer, (double) step / steps))
                    .filter(found -> found.onVoxel() || toolPress.mode() == BrushMode.ADD);
            aim.ifPresent(found -> cellsUpTo(found).stream()
                    .filter(cell -> done.add(new Dab(cell, found.side())))
                    .forEach(cell -> fresh.computeIfAbsent(found.side(), side -> new ArrayList<>())
                            .add(cell)));
            lastAim = aim;
        }
        last = pointer;
        fresh.forEach((side, cells) -> {
            Invocation line = lineFor(cells, side);
            editor.run(
                    toolPress.mode() == BrushMode.SELECT ? line.with(ShapeCommands.COMBINE, combine) : line, gesture);
            pressed.addAll(cells);
            combine = combine == SelectionCombine.REPLACE ? SelectionCombine.ADD : combine;
        });
    }

    @Override
    public void cancel() {
        editor.abandon(gesture);
    }

    @Override
    Optional<Invocation> pending() {
        return started
                ? Optional.empty()
                : Optional.of(lineFor(
                        List.of(toolPress.cellAt(toolPress.aim())),
                        toolPress.aim().side()));
    }

    @Override
    public String extent() {
        return started ? Labels.count(done.stream().map(Dab::cell).distinct().count(), "cell") : "";
    }

    private void start() {
        started = true;
        toolPress.activateTarget(editor, gesture);
        if (toolPress.pressedAt().control()) {
            // The first cell decides whether the stroke adds or removes, so overlapping dabs do not flicker.
            Selection selection = editor.document().selection();
            int wanted = toolPress.ofFaces() ? toolPress.aim().side().bit() : Side.ALL_BITS;
            combine = selection.ofFaces() == toolPress.ofFaces()
                            && (selection.cells().cells().get(toolPress.aim().behind()) & wanted) != 0
                    ? SelectionCombine.REMOVE
                    : SelectionCombine.ADD;
        }
    }

    /** Where cells are smaller than a step, two aims on one plane are joined by a line. */
    private List<Cell> cellsUpTo(FaceTarget aim) {
        Cell cell = toolPress.cellAt(aim);
        int axis = aim.side().axis();
        return lastAim.filter(before -> before.side() == aim.side()
                        && before.behind().get(axis) == aim.behind().get(axis))
                .map(before -> ShapeMasks.line(toolPress.cellAt(before), cell))
                .orElse(List.of(cell));
    }

    private Invocation lineFor(List<Cell> cells, Side side) {
        Invocation line = toolPress.line(VoxelShapes.BRUSH, toolPress.mode()).with(VoxelShapes.CELLS, cells);
        if (toolPress.mode() == BrushMode.SHADE && !pressed.isEmpty()) {
            line = line.with(VoxelShapes.EXCEPT, pressedNear(cells));
        }
        return withSpan(toolPress.ofFaces() ? line.with(VoxelShapes.SIDE, side) : line);
    }

    /** Those earlier cells whose brush, in any mirror image, may overlap that on some new ones. */
    private List<Cell> pressedNear(List<Cell> cells) {
        Folding folding = Symmetry.folding(toolPress.snapshot().document().aids());
        CellBox near = folding.apply(
                cells.stream().map(this::reachOf).reduce(CellBox::union).orElseThrow());
        return pressed.stream()
                .filter(cell -> folding.apply(reachOf(cell)).intersection(near).isPresent())
                .toList();
    }

    /** A gradient runs across the model as it was at the press, rather than anew across each line. */
    private Invocation withSpan(Invocation line) {
        ParamValues values = Commands.find(line.id()).parse(line);
        FillArguments.Kind kind = values.get(FillArguments.FILL);
        if (kind != FillArguments.Kind.GRADIENT && kind != FillArguments.Kind.HEIGHT) {
            return line;
        }
        CellBox first = reachOf(toolPress.cellAt(toolPress.aim()));
        CellBox all = Symmetry.folding(toolPress.snapshot().document().aids())
                .apply(toolPress
                        .aim()
                        .target()
                        .flatMap(target -> target.model().bounds())
                        .map(box -> toolPress.mode() == BrushMode.ADD ? box.union(first) : box)
                        .orElse(first));
        int axis = values.get(FillArguments.ALONG).index();
        return line.with(
                FillArguments.SPAN, List.of(all.min().get(axis), all.max().get(axis)));
    }

    private CellBox reachOf(Cell cell) {
        return CellBox.around(
                cell, toolPress.shape() == ToolShape.BRUSH ? toolPress.options().get(VoxelShapes.RADIUS) : 0);
    }
}
