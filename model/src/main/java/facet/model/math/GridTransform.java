package facet.model.math;

import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A transform that takes cells exactly to cells: quarter turns and mirrors, then a whole step.
 *
 * @param x where the +X axis ends up, and likewise {@code y} and {@code z}
 */
public record GridTransform(Side x, Side y, Side z, Cell step) {
    public static final GridTransform IDENTITY = moving(Cell.ORIGIN);

    public static GridTransform moving(Cell step) {
        return new GridTransform(Side.POS_X, Side.POS_Y, Side.POS_Z, step);
    }

    /** Mirrors about the plane at {@code twicePlane / 2}, which may run through the middle of cells. */
    public static GridTransform mirroring(int axis, int twicePlane) {
        return ofAxes(each -> Side.of(each, each == axis ? -1 : 1), Cell.ORIGIN.with(axis, twicePlane));
    }

    /** Turns about an axis through the origin, by the right-hand rule. */
    public static GridTransform turning(int axis, int quarterTurns) {
        return nearest(new Matrix4d()
                .rotate(quarterTurns * Math.PI / 2, Vec3.ZERO.with(axis, 1).toJoml()));
    }

    /** The grid transform closest to any other; {@link #matches} tells whether it is the same. */
    public static GridTransform nearest(Matrix4dc matrix) {
        Side[] images = new Side[3];
        boolean[] taken = new boolean[3];
        for (int column = 0; column < 3; column++) {
            int best = -1;
            for (int row = 0; row < 3; row++) {
                if (!taken[row]
                        && (best < 0 || Math.abs(matrix.get(column, row)) > Math.abs(matrix.get(column, best)))) {
                    best = row;
                }
            }
            taken[best] = true;
            images[column] = Side.of(best, matrix.get(column, best) < 0 ? -1 : 1);
        }
        return ofAxes(axis -> images[axis], Cell.ofAxes(axis -> (int) Math.round(matrix.get(3, axis))));
    }

    private static GridTransform ofAxes(IntFunction<Side> image, Cell step) {
        return new GridTransform(image.apply(0), image.apply(1), image.apply(2), step);
    }

    public boolean matches(Matrix4dc matrix) {
        return toMatrix().equals(matrix, 1e-6);
    }

    public Side apply(Side side) {
        Side image = side.axis() == 0 ? x : side.axis() == 1 ? y : z;
        return side.sign() > 0 ? image : image.opposite();
    }

    public Cell apply(Cell cell) {
        int[] result = {step.x(), step.y(), step.z()};
        for (int axis = 0; axis < 3; axis++) {
            Side image = apply(Side.of(axis, 1));
            // A mirrored cell spans -(c + 1) to -c, so its lowest corner is one further down.
            result[image.axis()] += image.sign() > 0 ? cell.get(axis) : -cell.get(axis) - 1;
        }
        return new Cell(result[0], result[1], result[2]);
    }

    public CellBox apply(CellBox box) {
        return CellBox.between(apply(box.min()), apply(box.max()));
    }

    /** This transform followed by another. */
    public GridTransform then(GridTransform next) {
        return nearest(next.toMatrix().mul(toMatrix()));
    }

    /** This transform followed by a step. */
    public GridTransform moved(Cell further) {
        return new GridTransform(x, y, z, step.plus(further));
    }

    public GridTransform inverse() {
        return nearest(toMatrix().invertAffine());
    }

    public Matrix4d toMatrix() {
        Matrix4d matrix = new Matrix4d().zero().m33(1);
        for (int axis = 0; axis < 3; axis++) {
            Side image = apply(Side.of(axis, 1));
            matrix.set(axis, image.axis(), image.sign()).set(3, axis, step.get(axis));
        }
        return matrix.determineProperties();
    }
}
