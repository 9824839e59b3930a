package facet.model.voxel.sculpt;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.MaskBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Moves the ends of columns of voxels towards a side, or back. The outermost voxels keep their order, so turf stays on top. For one thread. */
final class ColumnShift {
    /** The voxels at the end of a column that move with it. */
    private static final int SKIN = 3;

    private final VoxelCursor seen;
    private final VoxelModel model;
    private final VoxelBuilder result;
    private final MaskBuilder moved = new MaskBuilder();
    private final SculptScope scope;
    private final Optional<CellBox> allowed;

    /** What each cell was given, as a rank that settles which of two ends has it; null if all move one way. */
    private final @Nullable Map<Cell, Integer> claims;

    private final List<Runnable> facePaint = new ArrayList<>();

    /** @param bothEnds whether a column may move at both of its ends, as one does that crosses a mirror */
    ColumnShift(VoxelModel model, VoxelModel seen, SculptScope scope, boolean bothEnds) {
        this.claims = bothEnds ? new HashMap<>() : null;
        this.seen = new VoxelCursor(seen);
        this.model = model;
        this.result = new VoxelBuilder(model);
        this.scope = scope;
        this.allowed = scope.allowed();
    }

    /**
     * The last voxel of the column that a cell lies in or before. Where the model has none, the ground is the end of a column.
     *
     * @param reach how far back from an empty cell to look
     */
    Optional<Cell> endOf(Cell start, Side side, int reach) {
        Cell step = side.step();
        Cell end = start;
        if (seen.get(start) != 0) {
            while (seen.get(end.x() + step.x(), end.y() + step.y(), end.z() + step.z()) != 0) {
                end = end.plus(step);
            }
            return Optional.of(end).filter(this::isSelected);
        }
        int ground = side == Side.POS_Y ? scope.ground().orElse(Integer.MIN_VALUE) : Integer.MIN_VALUE;
        for (int back = 0; back <= reach; back++, end = end.minus(step)) {
            if (seen.get(end) != 0 || end.y() < ground) {
                return Optional.of(end).filter(this::isSelected);
            }
        }
        return Optional.empty();
    }

    /**
     * @param cells how far; negative moves it back
     * @param entry for a column that starts on the ground
     */
    void shift(Cell end, Side side, int cells, int entry) {
        Cell step = side.step();
        int[] skin = new int[SKIN + 1];
        for (int depth = 0, known = entry; depth < skin.length; depth++) {
            int own = seen.get(end.minus(step.times(depth)));
            known = own != 0 ? own : known;
            skin[depth] = known;
        }
        int distance = 0;
        while (distance < cells && isFree(end.plus(step.times(distance + 1)))) {
            distance++;
        }
        while (distance > cells && seen.get(end.plus(step.times(distance))) != 0) {
            write(end.plus(step.times(distance--)), 0, -1);
        }
        Cell top = end.plus(step.times(distance));
        for (int depth = 0; distance != 0 && depth < SKIN + Math.max(0, distance); depth++) {
            Cell cell = top.minus(step.times(depth));
            if (depth >= distance && seen.get(cell) == 0) {
                break;
            }
            write(cell, skin[Math.min(depth, SKIN)], Math.min(depth, SKIN));
        }
        if (distance != 0 && model.face(end, side) != model.get(end)) {
            facePaint.add(() -> result.setFace(top, side, model.face(end, side)));
        }
    }

    Sculpted build(Monitor monitor) {
        facePaint.forEach(Runnable::run);
        return new Sculpted(result.build(monitor), moved);
    }

    private boolean isSelected(Cell cell) {
        return scope.selection().map(cells -> cells.contains(cell)).orElse(true);
    }

    private boolean isFree(Cell cell) {
        return seen.get(cell) == 0 && allowed.isPresent() && allowed.get().contains(cell);
    }

    /** @param depth from the column's new end, and -1 beyond it. The least wins, and then the highest entry, as in any mirror image */
    private void write(Cell cell, int entry, int depth) {
        int rank = (SKIN - depth) << Character.SIZE | entry;
        if (claims != null && claims.merge(cell, rank, Math::max) != rank) {
            return;
        }
        result.set(cell, entry);
        if (entry != 0) {
            moved.add(cell);
        }
    }
}
