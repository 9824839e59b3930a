package facet.model.format.voxel.cloud;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points with colours, and the voxels that they make. A voxel takes the mean colour of its points. */
public final class PointCloud {
    public static final int MAX_POINTS = 100_000_000;

    /** Of a point's numbers as they are read, and of the copies and keys that are made of them. */
    public static final int POINT_BYTES = 80;

    /** The bits for each coordinate of a cell. With a colour, they fill a long. */
    private static final int BITS = 12;

    private static final int COLOR_BITS = 24;

    /** Three numbers each, from the lowest corner, in Facet's axes. Doubles hold a survey's millimetres. */
    private final double[] points;

    private final int[] colors;
    private final Vec3 lowest;
    private final Vec3 extent;
    private final boolean zUp;
    private final int dropped;

    /**
     * @param positions three numbers for each point
     * @param colors 0xRRGGBB for each point, or none at all
     * @param zUp whether the point (x, y, z) is Facet's (x, z, −y)
     */
    public PointCloud(double[] positions, int[] colors, boolean zUp) {
        Limits.check(positions.length / 3, MAX_POINTS, "point");
        int[] sound = IntStream.range(0, positions.length / 3)
                .filter(point -> Math.abs(positions[3 * point])
                                + Math.abs(positions[3 * point + 1])
                                + Math.abs(positions[3 * point + 2])
                        < Float.MAX_VALUE)
                .toArray();
        if (sound.length == 0) {
            throw new FacetException("it holds no points");
        }
        this.zUp = zUp;
        this.dropped = positions.length / 3 - sound.length;
        int plain = GridImport.PLAIN.color().packed();
        this.colors = Arrays.stream(sound)
                .map(point -> colors.length == 0 ? plain : colors[point] & 0xffffff)
                .toArray();
        double[] turned = new double[3 * sound.length];
        Arrays.setAll(turned, at -> {
            int axis = zUp ? (3 - at % 3) % 3 : at % 3;
            return positions[3 * sound[at / 3] + axis] * (zUp && axis == 1 ? -1 : 1);
        });
        lowest = Vec3.ofAxes(axis -> along(turned, axis).min().orElseThrow());
        Arrays.setAll(turned, at -> turned[at] - lowest.get(at % 3));
        extent = Vec3.ofAxes(axis -> along(turned, axis).max().orElseThrow());
        points = turned;
    }

    /** Whether points lie as those of a map do: far out in x and y for their extent, and not in z. */
    public static boolean isSurvey(double[] positions) {
        DoubleSummaryStatistics x = along(positions, 0).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics y = along(positions, 1).filter(Double::isFinite).summaryStatistics();
        double out = Math.min(Math.abs(x.getAverage()), Math.abs(y.getAverage()));
        // No ground is 10,000 metres high.
        return out > 10_000 && out > 10 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    private static DoubleStream along(double[] positions, int axis) {
        return IntStream.range(0, positions.length / 3).mapToDouble(point -> positions[3 * point + axis]);
    }

    /** @param resolution how many cells the longest side has; without it, the spacing of the points decides */
    public Document toDocument(String name, OptionalInt resolution, Monitor monitor) {
        double longest = extent.largest();
        PointSpacing.Cells cells = longest < Float.MIN_NORMAL
                ? new PointSpacing.Cells(1, true)
                : resolution.isPresent()
                        ? new PointSpacing.Cells(longest / resolution.getAsInt(), false)
                        : new PointSpacing(points, longest, monitor.within(share -> share / 2)).cells();
        // A grid's points lie in the middle of their cells. Any other's outermost lie on the faces of the box.
        double shift = cells.onGrid() ? 0.5 : 0;
        Cell size = Cell.ofAxes(axis -> Math.max(1, (int) Math.ceil(extent.get(axis) / cells.side() + shift - 1e-6)));
        long[] keys = new long[colors.length];
        Arrays.setAll(keys, point -> {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                key = key << BITS
                        | Math.min(size.get(axis) - 1, (int) (points[3 * point + axis] / cells.side() + shift));
            }
            return key << COLOR_BITS | colors[point];
        });
        Arrays.parallelSort(keys);
        boolean whole = cells.equals(new PointSpacing.Cells(1, true));
        boolean stays = whole
                && IntStream.range(0, 3).allMatch(axis -> Math.abs(lowest.get(axis)) + size.get(axis) < Cell.LIMIT);
        // A whole number names a cell's lowest corner, which is its highest once the axis is reversed.
        Cell corner = stays
                ? Cell.ofAxes(
                        axis -> (int) (zUp && axis == 2 ? Math.ceil(lowest.z()) - 1 : Math.floor(lowest.get(axis))))
                : new Cell(-size.x() / 2, 0, -size.z() / 2);
        return GridImport.of(name, monitor, result -> {
            if (dropped > 0) {
                result.warn("it leaves out " + Labels.count(dropped, "point") + " with no finite position");
            }
            if (!whole) {
                result.warn("its points became " + size.x() + "×" + size.y() + "×" + size.z() + " cells, each "
                        + new BigDecimal(cells.side(), new MathContext(4))
                                .stripTrailingZeros()
                                .toPlainString()
                        + " of its units wide");
            } else if (!stays) {
                result.warn("it lay more than 1,000,000 cells out, so it was moved to the origin");
            }
            result.add(model(keys, result.colors(), monitor), corner, ForeignData.NONE);
        });
    }

    private static VoxelModel model(long[] keys, IntUnaryOperator entries, Monitor monitor) {
        SliceBuilder model = new SliceBuilder();
        int mask = (1 << BITS) - 1;
        for (int first = 0, end = 0; first < keys.length; first = end) {
            long cell = keys[first] >>> COLOR_BITS;
            long red = 0;
            long green = 0;
            long blue = 0;
            for (; end < keys.length && keys[end] >>> COLOR_BITS == cell; end++) {
                red += keys[end] >> 16 & 0xff;
                green += keys[end] >> 8 & 0xff;
                blue += keys[end] & 0xff;
            }
            if (first >> 16 != end >> 16) {
                monitor.progress(0.5 + 0.5 * end / keys.length);
            }
            double full = 255.0 * (end - first);
            int x = (int) (cell >> (2 * BITS));
            Rgb mean = Rgb.ofEncoded(new Vec3(red / full, green / full, blue / full));
            model.slice(x).set(x, (int) (cell >> BITS) & mask, (int) cell & mask, entries.applyAsInt(mean.packed()));
        }
        return model.build();
    }
}
