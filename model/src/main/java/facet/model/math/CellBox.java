package facet.model.math;

import java.util.Optional;
import java.util.function.Consumer;

/** A box of cells that is never empty. Both corners are inside it. */
public record CellBox(Cell min, Cell max) {
    public static final CellBox EVERYWHERE = around(Cell.ORIGIN, Cell.LIMIT);

    /** The box with these opposite corners, in any order. */
    public static CellBox between(Cell a, Cell b) {
        return new CellBox(
                Cell.ofAxes(axis -> Math.min(a.get(axis), b.get(axis))),
                Cell.ofAxes(axis -> Math.max(a.get(axis), b.get(axis))));
    }

    public static CellBox around(Cell center, int reach) {
        return new CellBox(center, center).grown(reach);
    }

    public Cell size() {
        return Cell.ofAxes(axis -> max.get(axis) - min.get(axis) + 1);
    }

    public long volume() {
        Cell size = size();
        return (long) size.x() * size.y() * size.z();
    }

    public boolean contains(Cell cell) {
        return contains(cell.x(), cell.y(), cell.z());
    }

    public boolean contains(int x, int y, int z) {
        return x >= min.x() && x <= max.x() && y >= min.y() && y <= max.y() && z >= min.z() && z <= max.z();
    }

    public boolean contains(CellBox other) {
        return contains(other.min) && contains(other.max);
    }

    public CellBox grown(int cells) {
        Cell step = new Cell(cells, cells, cells);
        return new CellBox(min.minus(step), max.plus(step));
    }

    public CellBox moved(Cell step) {
        return new CellBox(min.plus(step), max.plus(step));
    }

    public CellBox union(CellBox other) {
        return new CellBox(between(min, other.min).min, between(max, other.max).max);
    }

    public Optional<CellBox> intersection(CellBox other) {
        Cell low = between(min, other.min).max;
        Cell high = between(max, other.max).min;
        boolean empty = low.x() > high.x() || low.y() > high.y() || low.z() > high.z();
        return empty ? Optional.empty() : Optional.of(new CellBox(low, high));
    }

    /** The space that the cells fill. */
    public Bounds bounds() {
        return new Bounds(min.corner(), max.corner().plus(Vec3.ONE));
    }

    public void forEach(Consumer<Cell> action) {
        for (int y = min.y(); y <= max.y(); y++) {
            for (int z = min.z(); z <= max.z(); z++) {
                for (int x = min.x(); x <= max.x(); x++) {
                    action.accept(new Cell(x, y, z));
                }
            }
        }
    }
}
