package facet.model.document.stamp;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelTransforms;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds where things can stand on a model. A level is the height of the empty cell over a voxel. For one thread. */
public final class Footing {
    /** The slope is measured this many cells to each side, which evens out the steps of the voxels. */
    private static final int SLOPE_REACH = 3;

    /** Ground further above or below than this, in cells, is a cliff or is missing. */
    static final int CLIFF = 32;

    private final VoxelModel model;
    private final VoxelCursor cursor;

    public Footing(VoxelModel model) {
        this.model = model;
        this.cursor = new VoxelCursor(model);
    }

    /** The highest level of a column between two heights. Voxels that reach past the top are a ceiling, and are passed. */
    public OptionalInt levelBetween(int x, int z, int top, int bottom) {
        int y = top;
        while (y >= bottom && cursor.get(x, y, z) != 0) {
            y--;
        }
        for (; y >= bottom; y--) {
            if (cursor.get(x, y - 1, z) != 0) {
                return OptionalInt.of(y);
            }
        }
        return OptionalInt.empty();
    }

    /** In degrees, around a cell that lies on the ground. */
    public double slopeAt(Cell cell) {
        return Math.toDegrees(Math.atan(Math.hypot(riseAlong(0, cell), riseAlong(2, cell))));
    }

    /** How far the ground lies below each cell of a stamp's foot; negative where it is above. Cells over nothing are left out. */
    public IntStream dropsUnder(Stamp stamp, GridTransform place) {
        return stamp.foot().stream()
                .map(place::apply)
                .flatMapToInt(cell -> levelNear(cell).stream().map(level -> cell.y() - level));
    }

    /** How deep a stamp may stand in a slope, in cells. */
    public static int deepest(Stamp stamp) {
        return Math.max(2, stamp.box().size().y() / 4);
    }

    /** Lets a stamp down until all of its foot is on the ground. It does not follow ground that falls away, as at a ledge. */
    public GridTransform settled(Stamp stamp, GridTransform place) {
        int drop = dropsUnder(stamp, place)
                .filter(each -> each <= deepest(stamp))
                .max()
                .orElse(0);
        return place.moved(new Cell(0, -Math.max(0, drop), 0));
    }

    /** Moves a stamp towards a side until it is clear of the model. If there is no room within its own length, it stays. */
    public GridTransform cleared(Stamp stamp, GridTransform place, Side towards, Monitor monitor) {
        VoxelModel voxels = VoxelTransforms.apply(stamp.voxels().model(), place, monitor);
        int furthest = (int) stamp.box().size().corner().largest();
        for (int distance = 0; distance <= furthest; distance++) {
            Cell step = towards.step().times(distance);
            if (!meets(voxels, step, monitor)) {
                return place.moved(step);
            }
        }
        return place;
    }

    /** Whether the voxels under a level have air beneath them, and ground beneath that, as the crown of a tree has. */
    public boolean overhangs(Cell cell) {
        return levelBetween(
                        cell.x(),
                        cell.z(),
                        cell.y() - 1,
                        model.bounds().orElseThrow().min().y())
                .isPresent();
    }

    /** Whether the cells from one upwards are empty, for some height. */
    public boolean hasHeadroom(Cell cell, int height) {
        return IntStream.range(0, height).allMatch(up -> cursor.get(cell.x(), cell.y() + up, cell.z()) == 0);
    }

    /** The entry of the voxel under a cell; 0 if there is none. */
    public int entryUnder(Cell cell) {
        return cursor.get(cell.x(), cell.y() - 1, cell.z());
    }

    private boolean meets(VoxelModel voxels, Cell step, Monitor monitor) {
        for (int i = 0; i < voxels.chunkCount(); i++) {
            monitor.progress(0.5);
            Chunk chunk = voxels.chunkAt(i);
            Cell first = ChunkKey.origin(voxels.keyAt(i)).plus(step);
            for (int row = 0; row < Chunk.ROWS; row++) {
                for (int bits = chunk.row(row); bits != 0; bits &= bits - 1) {
                    int x = first.x() + Integer.numberOfTrailingZeros(bits);
                    if (cursor.get(x, first.y() + (row >> 5), first.z() + (row & 31)) != 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The level that a cell lies in or over. */
    private OptionalInt levelNear(Cell cell) {
        int y = cell.y();
        while (y < cell.y() + CLIFF && cursor.get(cell.x(), y, cell.z()) != 0) {
            y++;
        }
        return y > cell.y() ? OptionalInt.of(y) : levelBetween(cell.x(), cell.z(), y, y - CLIFF);
    }

    private double riseAlong(int axis, Cell cell) {
        Cell step = Cell.ORIGIN.with(axis, SLOPE_REACH);
        int before = levelNear(cell.minus(step)).orElse(cell.y()) - cell.y();
        int after = levelNear(cell.plus(step)).orElse(cell.y()) - cell.y();
        // The two sides of a ridge cancel out, so each counts alone as well, but for one step.
        return Math.max(Math.abs(after - before) / 2.0, Math.max(Math.abs(before), Math.abs(after)) - 1) / SLOPE_REACH;
    }
}
