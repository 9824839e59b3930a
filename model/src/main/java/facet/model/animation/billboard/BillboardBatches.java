package facet.model.animation.billboard;

import facet.model.animation.particle.ParticleShape;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts billboards in the order in which they are drawn, and cuts that into as few draws as it can. */
public final class BillboardBatches {
    /** One draw: a GPU emitter, or billboards that need no more than one texture between them. */
    public record Draw(
            List<Billboard> billboards,
            Optional<BillboardStyle.Image> image,
            Optional<GpuEmitter> gpuEmitter,
            Requirements needs) {}

    /**
     * What a draw's shaders must be able to do.
     *
     * @param figures the distance functions among its billboards
     */
    public record Requirements(Set<ParticleShape> figures, boolean fill, boolean light) {
        static Requirements of(List<BillboardStyle> styles) {
            return new Requirements(
                    styles.stream()
                            .map(BillboardStyle::shape)
                            .filter(shape -> !shape.isTexture())
                            .collect(Collectors.toSet()),
                    styles.stream().anyMatch(style -> style.fill() < 1),
                    styles.stream().anyMatch(BillboardStyle::lit));
        }
    }

    private final List<Draw> done = new ArrayList<>();
    private List<Billboard> open = new ArrayList<>();
    private Optional<BillboardStyle.Image> image = Optional.empty();

    private BillboardBatches() {}

    /**
     * Shadows come first, then the clouds from far to near. Shapes go in between by their distance, and otherwise keep their order, so later ones lie on top.
     *
     * @param forward the way that the camera looks
     */
    public static List<Draw> of(Billboards billboards, Vec3 forward) {
        List<Billboards.Cloud> clouds = billboards.clouds().stream()
                .sorted(Comparator.comparingDouble(cloud -> -cloud.center().dot(forward)))
                .toList();
        double[] nearness = clouds.stream()
                .mapToDouble(cloud -> -cloud.center().dot(forward))
                .toArray();
        Map<Integer, List<Billboard>> byGap = billboards.shapes().stream().collect(Collectors.groupingBy(billboard -> {
            int found = Arrays.binarySearch(nearness, -billboard.center().dot(forward));
            return billboard.style().depthMode() == BillboardStyle.DepthMode.ON_TOP
                    ? nearness.length + 1
                    : found < 0 ? -found - 1 : found + 1;
        }));
        BillboardBatches layers = new BillboardBatches();
        billboards.shadows().forEach(layers::add);
        for (int gap = 0; gap <= clouds.size() + 1; gap++) {
            byGap.getOrDefault(gap, List.of()).forEach(layers::add);
            if (gap < clouds.size()) {
                layers.add(clouds.get(gap), forward);
            }
        }
        layers.close();
        return layers.done;
    }

    private void add(Billboards.Cloud cloud, Vec3 forward) {
        cloud.gpuEmitter().ifPresent(gpuEmitter -> {
            close();
            done.add(new Draw(
                    List.of(),
                    gpuEmitter.style().image(),
                    cloud.gpuEmitter(),
                    Requirements.of(List.of(gpuEmitter.style()))));
        });
        cloud.billboards().stream()
                .sorted(Comparator.comparingDouble(billboard ->
                        billboard.style().additive() ? 0 : -billboard.center().dot(forward)))
                .forEachOrdered(this::add);
    }

    private void add(Billboard billboard) {
        Optional<BillboardStyle.Image> wanted = billboard.style().image();
        if (wanted.isPresent() && !wanted.equals(image)) {
            if (image.isPresent()) {
                close();
            }
            image = wanted;
        }
        open.add(billboard);
    }

    private void close() {
        if (!open.isEmpty()) {
            done.add(new Draw(
                    open,
                    image,
                    Optional.empty(),
                    Requirements.of(open.stream().map(Billboard::style).toList())));
        }
        open = new ArrayList<>();
        image = Optional.empty();
    }
}
