package facet.render.scene.light;

import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/**
 * Emissive faces that lie close together and share one lamp. The quick picture puts it on the most central of them. Each
 * sample picks another by its brightness, so the mean is the light of them all.
 *
 * @param weight the sum of the patches'
 * @param spread their mean squared distance from their middle
 */
record GlowCluster(List<GlowPatch> patches, double weight, Vec3 middle, Vec3 normal, double spread) {
    private static final int MOST = 32;

    /** A face gives light up to this cosine from its normal, which is what one shadow map can span. */
    private static final double WIDEST = 0.2;

    /** Light fainter than this is cut off. */
    private static final double FAINTEST = 0.008;

    /** Splits whichever cluster is most unlike one lamp, until there are enough. */
    static List<GlowCluster> of(List<GlowPatch> all) {
        List<GlowPatch> lit = all.stream().filter(patch -> patch.weight() > 0).toList();
        List<GlowCluster> clusters = new ArrayList<>(lit.isEmpty() ? List.of() : List.of(around(lit)));
        while (!clusters.isEmpty() && clusters.size() < MOST) {
            GlowCluster worst = Collections.max(clusters, Comparator.comparingDouble(GlowCluster::error));
            if (worst.patches.size() == 1) {
                break;
            }
            clusters.remove(worst);
            clusters.addAll(worst.halves());
        }
        return clusters;
    }

    private static GlowCluster around(List<GlowPatch> patches) {
        double weight = patches.stream().mapToDouble(GlowPatch::weight).sum();
        Vec3 middle = Vec3.ofAxes(
                axis -> mean(patches, weight, patch -> patch.middle().get(axis)));
        return new GlowCluster(
                patches,
                weight,
                middle,
                Vec3.ofAxes(
                        axis -> mean(patches, weight, patch -> patch.normal().get(axis))),
                mean(
                        patches,
                        weight,
                        patch -> Math.pow(patch.middle().minus(middle).length(), 2)));
    }

    private static double mean(List<GlowPatch> patches, double weight, ToDoubleFunction<GlowPatch> value) {
        return patches.stream()
                        .mapToDouble(patch -> patch.weight() * value.applyAsDouble(patch))
                        .sum()
                / weight;
    }

    /** What a difference of normals counts as, in cells: the light of brighter faces parts further away. */
    private double lever() {
        return Math.sqrt(weight);
    }

    /** Position, then the normal times the {@link #lever}, less the cluster's own. */
    private double offset(GlowPatch patch, int dimension) {
        return dimension < 3
                ? patch.middle().get(dimension) - middle.get(dimension)
                : lever() * (patch.normal().get(dimension - 3) - normal.get(dimension - 3));
    }

    private double error() {
        return patches.size() == 1 ? -1 : Math.sqrt(weight) * (spread + lever() * lever() * (1 - normal.dot(normal)));
    }

    private List<GlowCluster> halves() {
        int widest = IntStream.range(0, 6)
                .boxed()
                .max(Comparator.comparingDouble(dimension ->
                        mean(patches, weight, patch -> Math.pow(offset(patch, dimension), 2))))
                .orElseThrow();
        List<GlowPatch> sorted = patches.stream()
                .sorted(Comparator.comparingDouble(patch -> offset(patch, widest)))
                .toList();
        long below =
                sorted.stream().filter(patch -> offset(patch, widest) < -1e-9).count();
        int cut = (int) Math.max(1, Math.min(sorted.size() - 1, below));
        return List.of(around(sorted.subList(0, cut)), around(sorted.subList(cut, sorted.size())));
    }

    Lamp lamp(double gain, int sample) {
        GlowPatch chosen = sample == 0 ? central() : at(Sampling.halton(sample, 2));
        Vec3 within = sample == 0
                ? Vec3.ZERO
                : chosen.u()
                        .times(2 * Sampling.halton(sample, 3) - 1)
                        .plus(chosen.v().times(2 * Sampling.halton(sample, 5) - 1));
        // The last factor makes up for the light past the widest angle.
        double scale = gain * weight / Math.PI / (1 - WIDEST);
        return new Lamp(
                Lamp.Kind.GLOW,
                chosen.middle().plus(within).plus(chosen.normal().times(0.01)),
                chosen.power().times(scale / chosen.weight()),
                1 + Math.sqrt(scale / 2 / FAINTEST),
                chosen.normal(),
                new Vector2d(1, WIDEST),
                chosen.area() / Math.PI * weight / chosen.weight() + spread * (sample == 0 ? 1 : 0.1),
                Optional.empty());
    }

    private GlowPatch central() {
        return Collections.min(
                patches,
                Comparator.comparingDouble(patch -> IntStream.range(0, 6)
                        .mapToDouble(dimension -> Math.pow(offset(patch, dimension), 2))
                        .sum()));
    }

    private GlowPatch at(double shareOfWeight) {
        double left = shareOfWeight * weight;
        int index = 0;
        while (index < patches.size() - 1 && left > patches.get(index).weight()) {
            left -= patches.get(index++).weight();
        }
        return patches.get(index);
    }
}
