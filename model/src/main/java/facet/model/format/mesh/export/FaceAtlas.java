package facet.model.format.mesh.export;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Picture;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Shell;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One picture that holds a chart of each rectangle's colours. A chart has a rim that repeats its edge, so that nothing bleeds
 * in from the next. Equal charts are stored once, and one that is the same all along a direction is one pixel long in it.
 */
final class FaceAtlas {
    static final String TEXTURE = "atlas";

    /** In pixels. Nearly every graphics card of today takes that. */
    private static final int MAX_SIDE = 8192;

    /** Up to this side, each pixel is enlarged to a swatch, which keeps colours apart in programs that filter or compress. */
    private static final int ENLARGED_UP_TO = 512;

    /** The left and top of each chart's first pixel. */
    private final Map<Chart, int[]> places = new LinkedHashMap<>();

    private int width;
    private int height;

    /** @param pixels 0xRRGGBB, in rows along U */
    record Chart(int width, int height, IntBuffer pixels) {
        /** Takes over the pixels. */
        static Chart of(int width, int height, int[] pixels) {
            int across = 1;
            int down = 1;
            for (int at = 0; at < pixels.length; at++) {
                across = pixels[at] == pixels[at - at % width] ? across : width;
                down = pixels[at] == pixels[at % width] ? down : height;
            }
            int[] kept = pixels;
            if (across * down < pixels.length) {
                kept = new int[across * down];
                int step = down > 1 ? width : 1;
                Arrays.setAll(kept, at -> pixels[at * step]);
            }
            return new Chart(across, down, IntBuffer.wrap(kept));
        }
    }

    /** @throws FacetException if they do not fit */
    FaceAtlas(List<List<Chart>> charts) {
        charts.forEach(some -> some.forEach(chart -> places.computeIfAbsent(chart, any -> new int[2])));
        List<Chart> tallestFirst = places.keySet().stream()
                .sorted(Comparator.comparingInt(Chart::height)
                        .thenComparingInt(Chart::width)
                        .reversed())
                .toList();
        int widest =
                tallestFirst.stream().mapToInt(chart -> chart.width() + 2).max().orElse(1);
        width = powerOfTwo(widest);
        while (width <= MAX_SIDE && !shelve(tallestFirst)) {
            width *= 2;
        }
        if (width > MAX_SIDE) {
            throw tooLarge();
        }
        Limits.checkMemory(12L * width * height);
    }

    /** For charts of which none will shrink, before the work of making them. */
    static void checkRoomFor(long pixels) {
        if (pixels > (long) MAX_SIDE * MAX_SIDE) {
            throw tooLarge();
        }
    }

    private static FacetException tooLarge() {
        return new FacetException(String.format(
                Locale.ROOT,
                "its faces do not fit into an atlas of %1$,d × %1$,d pixels; export fewer objects at once, or choose other colours",
                MAX_SIDE));
    }

    /** Lays the charts out in rows, and returns whether they fit a square. */
    private boolean shelve(List<Chart> charts) {
        int left = 0;
        int top = 0;
        int bottom = 0;
        for (Chart chart : charts) {
            if (left + chart.width() + 2 > width) {
                left = 0;
                top = bottom;
            }
            bottom = Math.max(bottom, top + chart.height() + 2);
            if (bottom > width) {
                return false;
            }
            int[] place = requireNonNull(places.get(chart));
            place[0] = left + 1;
            place[1] = top + 1;
            left += chart.width() + 2;
        }
        height = powerOfTwo(bottom);
        return true;
    }

    private static int powerOfTwo(int atLeast) {
        return Integer.highestOneBit(2 * Math.max(1, atLeast) - 1);
    }

    /** @param charts one for each of the shell's rectangles */
    TriangleMesh mapped(Shell shell, List<Chart> charts) {
        float[] uvs = new float[2 * shell.vertexCount()];
        for (int index = 0; index < charts.size(); index++) {
            FaceRectangle patch = shell.patches().get(index);
            Chart chart = charts.get(index);
            int[] place = requireNonNull(places.get(chart));
            for (int vertex = shell.start(index); vertex < shell.start(index + 1); vertex++) {
                uvs[2 * vertex] = (place[0] + shell.u(patch, vertex) / patch.width() * chart.width()) / width;
                uvs[2 * vertex + 1] = (place[1] + shell.v(patch, vertex) / patch.height() * chart.height()) / height;
            }
        }
        return TriangleMesh.of(shell, uvs, new int[0]);
    }

    MeshMaterial.Texture texture() {
        int scale = width <= ENLARGED_UP_TO ? PaletteSurfaces.SWATCH : 1;
        int[] pixels = new int[width * scale * height * scale];
        Arrays.fill(pixels, 0xff808080);
        places.forEach((chart, place) -> {
            for (int y = -scale; y < (chart.height() + 1) * scale; y++) {
                int from = Math.max(0, Math.min(chart.height() - 1, y / scale)) * chart.width();
                int to = ((place[1] * scale + y) * width + place[0]) * scale;
                for (int x = -scale; x < (chart.width() + 1) * scale; x++) {
                    pixels[to + x] =
                            0xff000000 | chart.pixels().get(from + Math.max(0, Math.min(chart.width() - 1, x / scale)));
                }
            }
        });
        return new MeshMaterial.Texture(TEXTURE, new Picture(width * scale, height * scale, pixels));
    }
}
