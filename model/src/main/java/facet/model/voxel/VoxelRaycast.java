package facet.model.voxel;

import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Ray;
import facet.model.math.Side;
import java.util.Optional;

/** Finds the first voxel along a ray by walking the grid from cell to cell. */
public final class VoxelRaycast {
    private VoxelRaycast() {}

    /** @param side the face through which the ray entered the voxel */
    public record Hit(Cell cell, Side side, double distance) {}

    /** A ray that starts inside voxels passes through them, as the picture does. */
    public static Optional<Hit> cast(VoxelModel model, Ray ray) {
        return model.bounds().flatMap(box -> entry(box, ray).flatMap(start -> walk(model, box, ray, start)));
    }

    private static Optional<Hit> entry(CellBox box, Ray ray) {
        Bounds bounds = box.bounds();
        double enter = 0;
        double leave = Double.POSITIVE_INFINITY;
        Side side = Side.POS_Y;
        for (int axis = 0; axis < 3; axis++) {
            double direction = ray.direction().get(axis);
            double toMin = bounds.min().get(axis) - ray.origin().get(axis);
            double toMax = bounds.max().get(axis) - ray.origin().get(axis);
            if (direction == 0) {
                leave = toMin > 0 || toMax <= 0 ? -1 : leave;
                continue;
            }
            double near = Math.min(toMin / direction, toMax / direction);
            leave = Math.min(leave, Math.max(toMin / direction, toMax / direction));
            if (near > enter) {
                enter = near;
                side = Side.of(axis, direction > 0 ? -1 : 1);
            }
        }
        if (enter > leave) {
            return Optional.empty();
        }
        Cell first = Cell.containing(ray.at(enter));
        Cell inside = Cell.ofAxes(
                axis -> Math.max(box.min().get(axis), Math.min(box.max().get(axis), first.get(axis))));
        return Optional.of(new Hit(inside, side, enter));
    }

    private static Optional<Hit> walk(VoxelModel model, CellBox box, Ray ray, Hit start) {
        int[] cell = {start.cell().x(), start.cell().y(), start.cell().z()};
        double[] nextBorder = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double direction = ray.direction().get(axis);
            double border = cell[axis] + (direction > 0 ? 1 : 0);
            nextBorder[axis] = direction == 0
                    ? Double.POSITIVE_INFINITY
                    : (border - ray.origin().get(axis)) / direction;
        }
        VoxelCursor cursor = new VoxelCursor(model);
        Side side = start.side();
        double distance = start.distance();
        boolean inTheOpen = distance > 0;
        while (box.contains(cell[0], cell[1], cell[2])) {
            if (cursor.get(cell[0], cell[1], cell[2]) == 0) {
                inTheOpen = true;
            } else if (inTheOpen) {
                return Optional.of(new Hit(new Cell(cell[0], cell[1], cell[2]), side, distance));
            }
            int axis = nextBorder[0] < nextBorder[1] ? 0 : 1;
            axis = nextBorder[2] < nextBorder[axis] ? 2 : axis;
            int step = ray.direction().get(axis) > 0 ? 1 : -1;
            distance = nextBorder[axis];
            nextBorder[axis] += 1 / Math.abs(ray.direction().get(axis));
            cell[axis] += step;
            side = Side.of(axis, -step);
        }
        return Optional.empty();
    }
}
