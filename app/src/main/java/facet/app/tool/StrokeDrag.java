package facet.app.tool;

import facet.app.session.Editor;
import facet.model.base.Spelling;
import facet.model.command.Combine;
import facet.model.command.Mode;
import facet.model.command.ShapeCommands;
import facet.model.command.Shapes;
import facet.model.document.Focus;
import facet.model.edit.Solids;
import facet.model.geometry.Cell;
import facet.model.geometry.Side;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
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
final class StrokeDrag implements Drag {
    /** The pointer's path is tried at steps of this many pixels. */
    private static final double STEP = 2;

    private record Dab(Cell cell, Side side) {}

    private final Editor editor;
    private final Grip grip;
    private final Gesture gesture = new Gesture();
    private final Set<Dab> done = new HashSet<>();
    private Pointer last;
    private Optional<Aim> lastAim;
    private Combine combine = Combine.REPLACE;
    private boolean started;

    StrokeDrag(Editor editor, Grip grip) {
        this.editor = editor;
        this.grip = grip;
        this.last = grip.pressedAt();
        this.lastAim = Optional.of(grip.aim());
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (!started) {
            start();
        }
        Map<Side, List<Cell>> fresh = new EnumMap<>(Side.class);
        int steps = (int) Math.max(1, Math.ceil(last.distanceTo(pointer) / STEP));
        for (int step = 1; step <= steps; step++) {
            Optional<Aim> aim = Aim.within(
                            grip.aim().target(), grip.sight(), last.towards(pointer, (double) step / steps))
                    .filter(found -> found.onVoxel() || grip.mode() == Mode.ADD);
            aim.ifPresent(found -> cellsUpTo(found).stream()
                    .filter(cell -> done.add(new Dab(cell, found.side())))
                    .forEach(cell -> fresh.computeIfAbsent(found.side(), side -> new ArrayList<>())
                            .add(cell)));
            lastAim = aim;
        }
        last = pointer;
        fresh.forEach((side, cells) -> {
            Invocation line = lineFor(cells, side);
            editor.run(grip.mode() == Mode.SELECT ? line.with(ShapeCommands.COMBINE, combine) : line, gesture);
            combine = combine == Combine.REPLACE ? Combine.ADD : combine;
        });
    }

    @Override
    public void cancel() {
        editor.abandon(gesture);
    }

    @Override
    public Optional<Invocation> pending() {
        return started
                ? Optional.empty()
                : Optional.of(
                        lineFor(List.of(grip.cellAt(grip.aim())), grip.aim().side()));
    }

    @Override
    public String extent() {
        return started ? Spelling.count(done.stream().map(Dab::cell).distinct().count(), "cell") : "";
    }

    private void start() {
        started = true;
        grip.activateTarget(editor, gesture);
        if (grip.pressedAt().control()) {
            // The first cell decides whether the stroke adds or removes, so overlapping dabs do not flicker.
            Focus focus = editor.document().focus();
            int wanted = grip.ofFaces() ? grip.aim().side().bit() : Side.ALL_BITS;
            combine = focus.ofFaces() == grip.ofFaces()
                            && (focus.selection().cells().get(grip.aim().behind()) & wanted) != 0
                    ? Combine.REMOVE
                    : Combine.ADD;
        }
    }

    /** Where cells are smaller than a step, two aims on one plane are joined by a line. */
    private List<Cell> cellsUpTo(Aim aim) {
        Cell cell = grip.cellAt(aim);
        int axis = aim.side().axis();
        return lastAim.filter(before -> before.side() == aim.side()
                        && before.behind().get(axis) == aim.behind().get(axis))
                .map(before -> Solids.line(grip.cellAt(before), cell))
                .orElse(List.of(cell));
    }

    private Invocation lineFor(List<Cell> cells, Side side) {
        Invocation line = grip.line(Shapes.BRUSH, grip.mode()).with(Shapes.CELLS, cells);
        return grip.ofFaces() ? line.with(Shapes.SIDE, side) : line;
    }
}
