package facet.model.document.map;

import facet.model.base.Picture;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What lies on top at each pixel of a map: its colour, its height and its object. Immutable once made. */
final class HeightMap {
    private static final int SELECTED = 0xffffa733;
    private static final int SHADOW_PIXELS = 10;

    private final MapArea area;
    private final int pixels;
    private final int[] colors;
    private final double[] heights;

    /** 0 where there is nothing. */
    private final int[] nodes;

    /** One ray is cast down each pixel of each object, the tallest first, unless something higher is already there. */
    HeightMap(PosedScene scene, MapArea area, int pixels, Function<RayCast.Hit, Rgb> colorOf) {
        this.area = area;
        this.pixels = pixels;
        this.colors = new int[pixels * pixels];
        this.heights = new double[pixels * pixels];
        this.nodes = new int[pixels * pixels];
        Arrays.fill(heights, Double.NEGATIVE_INFINITY);
        scene.all()
                .flatMap(object -> object.bounds().stream().map(box -> Map.entry(object, box)))
                .sorted(Comparator.comparingDouble(
                        each -> -each.getValue().max().y()))
                .forEach(each -> draw(each.getKey(), each.getValue(), colorOf));
    }

    /** Lit from the top left, and clear where there is nothing. */
    Picture picture(Set<Integer> selected) {
        int[] argb = new int[colors.length];
        DoubleSummaryStatistics range =
                Arrays.stream(heights).filter(Double::isFinite).summaryStatistics();
        boolean[] chosen = new boolean[nodes.length];
        IntStream.range(0, nodes.length).forEach(at -> chosen[at] = nodes[at] != 0 && selected.contains(nodes[at]));
        Arrays.setAll(
                argb,
                at -> bordersOn(chosen, at % pixels, at / pixels) ? SELECTED : shaded(at % pixels, at / pixels, range));
        return new Picture(pixels, pixels, argb);
    }

    private void draw(Placement object, Bounds box, Function<RayCast.Hit, Rgb> colorOf) {
        PosedScene alone = PosedScene.ofParts(List.of(object));
        Vec3 low = area.onMap(box.min()).times(pixels);
        Vec3 high = area.onMap(box.max()).times(pixels);
        double start = box.max().y() + area.side() / pixels;
        for (int y = Math.max(0, (int) low.y()); y < Math.min(pixels, high.y()); y++) {
            for (int x = Math.max(0, (int) low.x()); x < Math.min(pixels, high.x()); x++) {
                int at = y * pixels + x;
                if (heights[at] >= box.max().y()) {
                    continue;
                }
                Vec3 from = area.inWorld(
                        within(x, low.x(), high.x()) / pixels, within(y, low.y(), high.y()) / pixels, start);
                RayCast.nearest(alone, new Ray(from, new Vec3(0, -1, 0)))
                        .filter(hit -> hit.point().y() > heights[at])
                        .ifPresent(hit -> {
                            heights[at] = hit.point().y();
                            colors[at] = colorOf.apply(hit).packed();
                            nodes[at] = object.node();
                        });
            }
        }
    }

    /** A pixel's middle, or the object's if that is too thin to be sure of covering one. */
    private static double within(int pixel, double low, double high) {
        return high - low < 1 ? (low + high) / 2 : pixel + 0.5;
    }

    private boolean bordersOn(boolean[] chosen, int x, int y) {
        boolean near = false;
        for (int row = Math.max(0, y - 2); row <= Math.min(pixels - 1, y + 2); row++) {
            for (int column = Math.max(0, x - 2); column <= Math.min(pixels - 1, x + 2); column++) {
                near |= chosen[row * pixels + column];
            }
        }
        return near && !chosen[y * pixels + x];
    }

    private int shaded(int x, int y, DoubleSummaryStatistics range) {
        int at = y * pixels + x;
        double span = area.side() / pixels;
        double height = Math.max(heights[at], range.getMin() - 3 * span);
        double shadow = 0;
        for (int step = 1; step <= Math.min(SHADOW_PIXELS, Math.min(x, y)); step++) {
            double above = (heights[at - step * (pixels + 1)] - height) / (step * span);
            shadow = Math.max(shadow, Math.min(1, above / 3) * (1 - (step - 1.0) / SHADOW_PIXELS));
        }
        if (nodes[at] == 0) {
            return Rgb.level(range.getCount() == 0 ? 0 : 0.5 * shadow) << 24;
        }
        double rim = x > 0 && y > 0 ? Math.max(0, Math.min(1, (height - heights[at - pixels - 1]) / (3 * span))) : 0;
        double tall = (height - range.getMin() + span) / (range.getMax() - range.getMin() + span);
        return 0xff000000
                | new Rgb(colors[at])
                        .mix(new Rgb(0xffffff), 0.22 * rim)
                        .mix(new Rgb(0x0c0f18), 0.45 * shadow + 0.18 * (1 - tall))
                        .packed();
    }
}
