package facet.model.voxel.edit;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The masks of round shapes, lines and brush strokes. A mirrored shape gives exactly the mirrored mask. */
public final class ShapeMasks {
    /** The shape of a brush. */
    public enum Tip {
        CUBE,
        BALL
    }

    private static final int LONGEST_LINE = 16_384;

    private ShapeMasks() {}

    /** The ellipsoid that touches all six sides of a box. */
    public static Mask sphere(CellBox box, Monitor monitor) {
        return rounded(box, -1, monitor);
    }

    /** The cylinder along an axis that touches all six sides of a box. */
    public static Mask cylinder(CellBox box, int axis, Monitor monitor) {
        return rounded(box, axis, monitor);
    }

    /** The cells from one to another, each touching the next at least by a corner. */
    public static List<Cell> line(Cell from, Cell to) {
        Cell span = to.minus(from);
        int steps = Math.max(Math.abs(span.x()), Math.max(Math.abs(span.y()), Math.abs(span.z())));
        if (steps >= LONGEST_LINE) {
            throw new FacetException("a line of " + Labels.count(steps + 1, "cell") + " is past the limit of 16,384");
        }
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> from.plus(Cell.ofAxes(axis -> Integer.signum(span.get(axis))
                        * (int) Math.round((double) Math.abs(span.get(axis)) * step / Math.max(steps, 1)))))
                .toList();
    }

    /** The cells of a smooth curve through some points, in order. Through three it is a parabola. */
    public static List<Cell> curve(List<Cell> points) {
        if (points.size() < 3) {
            return line(points.get(0), points.get(points.size() - 1));
        }
        List<Cell> cells = new ArrayList<>(List.of(points.get(0)));
        for (int i = 0; i + 1 < points.size(); i++) {
            Vec3 from = points.get(i).center();
            Vec3 chord = points.get(i + 1).center().minus(from);
            Vec3 leaving = tangent(points, i);
            Vec3 arriving = tangent(points, i + 1);
            int steps = 1 + (int) (chord.length() + leaving.length() + arriving.length());
            Limits.check(cells.size() + steps / 3, LONGEST_LINE, "cell");
            for (int step = 1; step <= steps; step++) {
                double t = (double) step / steps;
                Cell next = Cell.containing(from.plus(chord.times(t * t * (3 - 2 * t)))
                        .plus(leaving.times(t * (1 - t) * (1 - t)))
                        .minus(arriving.times(t * t * (1 - t))));
                line(cells.get(cells.size() - 1), next).stream().skip(1).forEach(cell -> addThinly(cells, cell));
            }
        }
        return cells;
    }

    /** That of a Catmull-Rom spline, whose two ends go on bending as their neighbours do. */
    private static Vec3 tangent(List<Cell> points, int at) {
        int last = points.size() - 1;
        if (at == 0 || at == last) {
            int inner = at == 0 ? 1 : last - 1;
            Cell chord = points.get(Math.max(at, inner)).minus(points.get(Math.min(at, inner)));
            return chord.corner().times(2).minus(tangent(points, inner));
        }
        return points.get(at + 1).minus(points.get(at - 1)).corner().times(0.5);
    }

    /** Drops the cell before if the path holds together without it, which leaves a line with no doubled corners. */
    private static void addThinly(List<Cell> path, Cell cell) {
        if (path.size() >= 2 && CellBox.around(path.get(path.size() - 2), 1).contains(cell)) {
            path.remove(path.size() - 1);
        }
        path.add(cell);
    }

    /** A brush pressed at each of the cells. Radius 0 is the cell alone. */
    public static Mask stamps(List<Cell> centers, int radius, Tip tip, Monitor monitor) {

        VoxelLimits.checkChunks(
                centers.stream().mapToLong(ChunkKey::of).distinct().count() * (1 + radius / 16) * (1 + radius / 16));
        MaskBuilder cells = new MaskBuilder();
        for (int i = 0; i < centers.size(); i++) {
            monitor.progress((double) i / centers.size());
            Cell center = centers.get(i);
            for (int y = -radius; y <= radius; y++) {
                for (int z = -radius; z <= radius; z++) {
                    int room = radius * (radius + 1) - y * y - z * z;
                    int half = tip == Tip.CUBE ? radius : room < 0 ? -1 : (int) Math.sqrt(room);
                    cells.addRun(center.x() - half, center.x() + half, center.y() + y, center.z() + z);
                }
            }
        }
        return cells.build(monitor);
    }

    private static Mask rounded(CellBox box, int straightAxis, Monitor monitor) {
        Bounds bounds = box.bounds();
        Vec3 center = bounds.center();
        // A little under the half size, or a ball three cells wide would be nearly a cube.
        Vec3 radius = Vec3.ofAxes(axis -> axis == straightAxis
                ? Double.POSITIVE_INFINITY
                : Math.max(bounds.size().get(axis) / 2 - 0.1, 0.9));
        return new Mask(Mask.box(box)
                .cells()
                .mapChunks(
                        (key, chunk) -> {
                            Cell origin = ChunkKey.origin(key);
                            return ChunkPairs.fill(
                                    chunk,
                                    row -> {
                                        double y = (origin.y() + (row >> 5) + 0.5 - center.y()) / radius.y();
                                        double z = (origin.z() + (row & 31) + 0.5 - center.z()) / radius.z();
                                        double room = 1 - y * y - z * z;
                                        return chunk.row(row)
                                                & ~(room <= 0
                                                        ? 0
                                                        : bitsWithin(
                                                                center.x() - origin.x() - 0.5,
                                                                radius.x() * Math.sqrt(room)));
                                    },
                                    0);
                        },
                        monitor));
    }

    private static int bitsWithin(double middle, double half) {
        int first = (int) Math.max(0, Math.ceil(middle - half));
        int last = (int) Math.min(31, Math.floor(middle + half));
        return first > last ? 0 : -1 >>> (31 - last + first) << first;
    }
}
