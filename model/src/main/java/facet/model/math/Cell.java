package facet.model.math;

import java.util.function.IntUnaryOperator;

/** A grid cell, or a step between cells. The cell (x, y, z) spans x to x + 1. */
public record Cell(int x, int y, int z) {
    /** No coordinate of a filled cell is further from 0 than this. */
    public static final int LIMIT = 1_000_000;

    public static final Cell ORIGIN = new Cell(0, 0, 0);

    public static Cell ofAxes(IntUnaryOperator component) {
        return new Cell(component.applyAsInt(0), component.applyAsInt(1), component.applyAsInt(2));
    }

    public static Cell containing(Vec3 point) {
        return ofAxes(axis -> (int) Math.floor(point.get(axis)));
    }

    public int get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Cell with(int axis, int value) {
        return ofAxes(each -> each == axis ? value : get(each));
    }

    public Cell plus(Cell step) {
        return new Cell(x + step.x, y + step.y, z + step.z);
    }

    public Cell minus(Cell step) {
        return new Cell(x - step.x, y - step.y, z - step.z);
    }

    public Cell times(int factor) {
        return new Cell(x * factor, y * factor, z * factor);
    }

    /** The lowest corner. */
    public Vec3 corner() {
        return new Vec3(x, y, z);
    }

    public Vec3 center() {
        return new Vec3(x + 0.5, y + 0.5, z + 0.5);
    }

    @Override
    public String toString() {
        return x + "," + y + "," + z;
    }
}
