package facet.model.format.voxel.cloud;

import facet.model.base.Monitor;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Chooses the size of a cloud's cells, from the distances between a sample of its points and their neighbours. */
final class PointSpacing {
    /** The most cells along a side for points that lie on a grid, and for any others. */
    private static final int MAX_GRID = 2048;

    private static final int MAX_SCAN = 512;

    /** Whole numbers within so many cells are taken for a voxel model, however thinly they lie. */
    private static final int SMALL_GRID = 256;

    /** Fewer points than this make no surface, and get {@link #FEW_CELLS} along their longest side. */
    private static final int FEW_POINTS = 100;

    private static final int FEW_CELLS = 32;
    private static final int SAMPLES = 500;
    private static final int NEIGHBOURS = 6;

    /** How many points are tried on each side of a sample, at most. */
    private static final int MAX_TRIED = 50_000;

    /** How far from a grid's line a point may lie, in cells, since files round their numbers. */
    private static final double SLACK = 0.02;

    /** Points are sorted along this unit vector, which no wall or floor is likely to face. */
    private static final Vec3 SWEEP = new Vec3(0.71, 0.43, 0.557).unit();

    private final double[] points;
    private final double longest;
    private final int count;

    /** Each is a point's place along the sweep in the high half, and its number in the low. */
    private final long[] order;

    /** For each sample, the distances to its nearest neighbours, rising. */
    private final List<double[]> distances = new ArrayList<>();

    /** @param side in the cloud's units */
    record Cells(double side, boolean onGrid) {}

    /** @param points three numbers each, from 0 to {@code longest} */
    PointSpacing(double[] points, double longest, Monitor monitor) {
        this.points = points;
        this.longest = longest;
        count = points.length / 3;
        order = new long[count];
        Arrays.setAll(order, point -> (long) (swept(point) / longest * (1 << 30)) << Integer.SIZE | point);
        Arrays.parallelSort(order);
        int samples = Math.min(count, SAMPLES);
        for (int sample = 0; sample < samples; sample++) {
            monitor.progress((double) sample / samples);
            distances.add(neighboursOf((int) ((sample + 0.5) * count / samples)));
        }
    }

    Cells cells() {
        double nearest = quantile(0, found -> found[0]);
        double usual = quantile(0.5, found -> found[0]);
        boolean whole = liesOnGrid(1);
        if (whole && count < FEW_POINTS) {
            return new Cells(1, true);
        }
        // The longest side gives the step more exactly than two neighbours do.
        double step = longest / Math.max(1, Math.rint(longest / nearest));
        if (usual <= 2 * step && liesOnGrid(step)) {
            return new Cells(Math.abs(step - 1) * MAX_GRID < SLACK ? 1 : step, true);
        }
        if (whole && longest < SMALL_GRID) {
            return new Cells(1, true);
        }
        if (count < FEW_POINTS) {
            return new Cells(longest / FEW_CELLS, false);
        }
        // Points in even rows leave no gap much wider than the way to the sixth neighbour. Points at random leave gaps
        // of
        // twice that, and are known by a first neighbour that is much nearer than the sixth.
        double reach = quantile(0.9, found -> found[NEIGHBOURS - 1]);
        double evenness = quantile(0.5, found -> found[0] / found[NEIGHBOURS - 1]);
        double side = reach * Math.max(1.1, Math.min(2.2, 0.8 / evenness));
        return new Cells(longest / Math.max(1, Math.min(MAX_SCAN, Math.floor(longest / side))), false);
    }

    private boolean liesOnGrid(double step) {
        double cells = longest / step;
        return cells > 0.5
                && cells < MAX_GRID
                && Arrays.stream(points).allMatch(value -> Math.abs(value / step - Math.rint(value / step)) < SLACK);
    }

    private double quantile(double share, ToDoubleFunction<double[]> measure) {
        return distances.stream().mapToDouble(measure).sorted().toArray()[(int) (share * distances.size())];
    }

    /** Points at the very same place are not neighbours. Where there are too few, the rest are a whole side away. */
    private double[] neighboursOf(int place) {
        int point = (int) order[place];
        double[] found = new double[NEIGHBOURS];
        Arrays.fill(found, longest);
        int[] next = {place - 1, place + 1};
        boolean near = true;
        for (int tried = 0; near && tried < MAX_TRIED; tried++) {
            near = false;
            for (int side = 0; side < 2; side++) {
                if (next[side] >= 0 && next[side] < count) {
                    int other = (int) order[next[side]];
                    next[side] += 2 * side - 1;
                    near |= Math.abs(swept(other) - swept(point)) < found[NEIGHBOURS - 1];
                    double distance = distance(point, other);
                    // A point that the file repeats gives the same distance again, and counts once.
                    if (distance > 0 && distance < found[NEIGHBOURS - 1] && !repeats(next[side] - 2 * side + 1)) {
                        found[NEIGHBOURS - 1] = distance;
                        Arrays.sort(found);
                    }
                }
            }
        }
        return found;
    }

    private boolean repeats(int place) {
        return place > 0 && distance((int) order[place], (int) order[place - 1]) == 0;
    }

    private double swept(int point) {
        return points[3 * point] * SWEEP.x() + points[3 * point + 1] * SWEEP.y() + points[3 * point + 2] * SWEEP.z();
    }

    private double distance(int one, int other) {
        double x = points[3 * one] - points[3 * other];
        double y = points[3 * one + 1] - points[3 * other + 1];
        double z = points[3 * one + 2] - points[3 * other + 2];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
