package facet.model.voxel.palette;

import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A smaller palette and the way to it.
 *
 * @param renumber takes an old entry's number to its new one
 */
public record PaletteReduction(Palette palette, IntUnaryOperator renumber) {
    /** A difference of 1 in a material value counts as this many levels of a colour channel. */
    private static final double MATERIAL_WEIGHT = 255;

    /**
     * Keeps the used entries, or, if there are too many, the most used one of each cluster of similar entries.
     *
     * @param uses how often each entry is used, by number
     */
    public static PaletteReduction of(Palette palette, long[] uses, int most) {
        List<Point> used = IntStream.rangeClosed(1, palette.size())
                .filter(number -> uses[number] > 0)
                .mapToObj(number -> new Point(number, palette.get(number), uses[number]))
                .toList();
        if (used.isEmpty()) {
            return new PaletteReduction(Palette.of(List.of(palette.get(1))), number -> 1);
        }
        List<Cluster> clusters = used.size() <= most
                ? used.stream().map(point -> new Cluster(List.of(point))).toList()
                : split(used, most);
        int[] numbers = new int[palette.size() + 1];
        List<PaletteEntry> kept = new ArrayList<>();
        for (Cluster cluster : clusters) {
            kept.add(palette.get(cluster.typical().number));
            cluster.points.forEach(point -> numbers[point.number] = kept.size());
        }
        List<Integer> order =
                palette.order().stream().map(number -> numbers[number]).toList();
        return new PaletteReduction(Palette.of(kept).inOrder(order), number -> numbers[number]);
    }

    /**
     * The first {@code most} entries, of which those in use keep their numbers. Later ones that are in use take the
     * places of unused ones, and where those are too few, each becomes the nearest that has a place.
     */
    public static PaletteReduction keepingNumbers(Palette palette, long[] uses, int most) {
        List<PaletteEntry> entries = new ArrayList<>(palette.entries().subList(0, most));
        // An entry that only repeats an earlier one is padding, so it is the first to go.
        List<Integer> free = IntStream.rangeClosed(1, most)
                .filter(number -> uses[number] == 0)
                .boxed()
                .sorted(Comparator.comparing(number -> entries.indexOf(palette.get(number)) == number - 1))
                .toList();
        long[] later = uses.clone();
        Arrays.fill(later, 0, most + 1, 0);
        List<PaletteEntry> added = free.isEmpty() || Arrays.stream(later).sum() == 0
                ? List.of()
                : of(palette, later, free.size()).palette().entries();
        IntStream.range(0, added.size()).forEach(i -> entries.set(free.get(i) - 1, added.get(i)));
        List<Point> placed = IntStream.concat(
                        free.stream().limit(added.size()).mapToInt(Integer::intValue),
                        IntStream.rangeClosed(1, most).filter(number -> uses[number] > 0))
                .mapToObj(number -> new Point(number, entries.get(number - 1), 1))
                .toList();
        int[] numbers = IntStream.range(0, uses.length)
                .map(number -> later[number] == 0 ? number : nearest(placed, palette.get(number), entries))
                .toArray();
        return new PaletteReduction(Palette.of(entries).inOrder(palette.order()), number -> numbers[number]);
    }

    /** Of those that are as near, an equal entry wins: a place has no roughness or refraction. */
    private static int nearest(List<Point> points, PaletteEntry wanted, List<PaletteEntry> entries) {
        double[] place = new Point(0, wanted, 1).place;
        return Collections.min(
                        points,
                        Comparator.<Point>comparingDouble(point -> point.distanceSquared(place))
                                .thenComparing(
                                        point -> !entries.get(point.number - 1).equals(wanted)))
                .number;
    }

    /** Cuts the cluster with the widest spread at its mean, again and again. */
    private static List<Cluster> split(List<Point> points, int most) {
        PriorityQueue<Cluster> clusters = new PriorityQueue<>(Comparator.comparingDouble(cluster -> -cluster.spread));
        clusters.add(new Cluster(points));
        while (clusters.size() < most && clusters.element().spread > 1e-6) {
            Cluster widest = clusters.remove();
            double mean = widest.mean(widest.axis);
            widest.points.stream()
                    .collect(Collectors.partitioningBy(point -> point.place[widest.axis] < mean))
                    .values()
                    .forEach(half -> clusters.add(new Cluster(half)));
        }
        return clusters.stream()
                .sorted(Comparator.comparingInt(cluster -> cluster.points.get(0).number))
                .toList();
    }

    private static final class Point {
        final int number;
        final double[] place;
        final double weight;

        Point(int number, PaletteEntry entry, long uses) {
            this.number = number;
            // The root keeps a small bright detail from being drowned by a large wall.
            this.weight = Math.sqrt((double) uses);
            Rgb color = entry.color();
            this.place = new double[] {
                color.channel(0),
                color.channel(1),
                color.channel(2),
                MATERIAL_WEIGHT * entry.get(PaletteEntry.METALLIC),
                MATERIAL_WEIGHT * Math.min(1, entry.get(PaletteEntry.EMISSION)),
                MATERIAL_WEIGHT * entry.get(PaletteEntry.TRANSPARENCY),
                entry.shader().isEmpty()
                        ? 0
                        : MATERIAL_WEIGHT * (2 + Math.floorMod(entry.shader().hashCode(), 97))
            };
        }

        double distanceSquared(double[] other) {
            double sum = 0;
            for (int i = 0; i < place.length; i++) {
                sum += (place[i] - other[i]) * (place[i] - other[i]);
            }
            return sum;
        }
    }

    private static final class Cluster {
        final List<Point> points;
        int axis;
        double spread;

        Cluster(List<Point> points) {
            this.points = points;
            for (int each = 0; each < points.get(0).place.length && points.size() > 1; each++) {
                double mean = mean(each);
                double sum = 0;
                for (Point point : points) {
                    sum += point.weight * Math.pow(point.place[each] - mean, 2);
                }
                if (sum > spread) {
                    spread = sum;
                    axis = each;
                }
            }
        }

        double mean(int along) {
            return points.stream()
                            .mapToDouble(point -> point.weight * point.place[along])
                            .sum()
                    / points.stream().mapToDouble(point -> point.weight).sum();
        }

        /** The member nearest to the middle, so that no colour is invented. */
        Point typical() {
            double[] middle = IntStream.range(0, points.get(0).place.length)
                    .mapToDouble(this::mean)
                    .toArray();
            return Collections.min(points, Comparator.comparingDouble(point -> point.distanceSquared(middle)));
        }
    }
}
