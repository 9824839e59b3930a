package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.GuidePicture;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.PaletteReduction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A guide's picture as it falls on the cells of a model, along the guide's normal and without perspective. */
final class ProjectedPicture {
    /** A pixel with less alpha paints nothing. */
    private static final int OPAQUE_FROM = 128;

    /** A picture with more colours has alike ones counted together, at five bits a channel. */
    private static final int MOST_EXACT = 4096;

    /** Takes the model's cells to pixels: x across, y down. */
    private final Matrix4d toPixels;

    private final Picture picture;
    private final Vec3 towardsViewer;

    /** @param modelWorld takes the model's cells to world space */
    ProjectedPicture(GuidePicture guide, Matrix4dc guideWorld, Matrix4dc modelWorld, Monitor monitor) {
        Matrix4d toModel = modelWorld.invertAffine(new Matrix4d()).mul(guideWorld);
        Vec3 half = guide.corner();
        this.picture = shrunk(
                guide.source().picture(),
                new Vec3(2 * half.x(), 0, 0).asDirectionIn(toModel).length(),
                new Vec3(0, 2 * half.y(), 0).asDirectionIn(toModel).length(),
                monitor);
        this.towardsViewer = new Vec3(0, 0, 1).asDirectionIn(toModel);
        this.toPixels = new Matrix4d()
                .scaling(picture.width() / 2.0, picture.height() / 2.0, 1)
                .translate(1, 1, 0)
                .scale(1 / half.x(), -1 / half.y(), 1)
                .mul(toModel.invertAffine());
    }

    /** In the model's cells. */
    Vec3 towardsViewer() {
        return towardsViewer;
    }

    /** The number of the pixel that falls on a cell's middle; -1 beyond the picture, and where that is clear. */
    int pixelAt(int x, int y, int z) {
        double across =
                toPixels.m00() * (x + 0.5) + toPixels.m10() * (y + 0.5) + toPixels.m20() * (z + 0.5) + toPixels.m30();
        double down =
                toPixels.m01() * (x + 0.5) + toPixels.m11() * (y + 0.5) + toPixels.m21() * (z + 0.5) + toPixels.m31();
        // A middle that lies on the border of two pixels goes to the same one whatever the rounding.
        int column = (int) Math.floor(across + 1e-6);
        int row = (int) Math.floor(down + 1e-6);
        boolean inside = column >= 0 && column < picture.width() && row >= 0 && row < picture.height();
        return inside && picture.argb(column, row) >>> 24 >= OPAQUE_FROM ? row * picture.width() + column : -1;
    }

    /** The palette with at most this many more entries, which stand for the colours of some pixels that it lacks. */
    Palette addingTo(Palette palette, BitSet pixels, int most) {
        Set<Rgb> known = palette.where(ProjectedPicture::isMatte).stream()
                .mapToObj(entry -> palette.get(entry).color())
                .collect(Collectors.toSet());
        Map<Rgb, Long> counts = pixels.stream()
                .mapToObj(this::colorOf)
                .filter(color -> !known.contains(color))
                .collect(Collectors.groupingBy(color -> color, LinkedHashMap::new, Collectors.counting()));
        if (counts.size() > MOST_EXACT) {
            Map<Integer, Rgb> firsts = new HashMap<>();
            Map<Rgb, Long> merged = new LinkedHashMap<>();
            counts.forEach((color, count) ->
                    merged.merge(firsts.computeIfAbsent(color.packed() & 0xf8f8f8, any -> color), count, Long::sum));
            counts = merged;
        }
        if (counts.isEmpty()) {
            return palette;
        }
        long[] uses = LongStream.concat(
                        LongStream.of(0), counts.values().stream().mapToLong(count -> count))
                .toArray();
        return palette.plus(PaletteReduction.of(Palette.ofColors(List.copyOf(counts.keySet())), uses, most)
                .palette()
                .entries());
    }

    /** By a pixel's number, the nearest entry. A lamp or a glass of a like colour is taken only if nothing is matte. */
    IntUnaryOperator entriesIn(Palette palette, BitSet pixels, Monitor monitor) {
        BitSet matte = palette.where(ProjectedPicture::isMatte);
        int[] candidates =
                (matte.isEmpty() ? palette.where(any -> true) : matte).stream().toArray();
        Rgb[] colors = Arrays.stream(candidates)
                .mapToObj(entry -> palette.get(entry).color())
                .toArray(Rgb[]::new);
        Map<Rgb, Integer> nearest = new HashMap<>();
        char[] entries = new char[pixels.length()];
        pixels.stream()
                .forEach(pixel -> entries[pixel] = (char) nearest.computeIfAbsent(colorOf(pixel), color -> {
                            monitor.progress((double) pixel / entries.length);
                            return candidates[nearestOf(colors, color)];
                        })
                        .intValue());
        return pixel -> entries[pixel];
    }

    private Rgb colorOf(int pixel) {
        return new Rgb(picture.argb(pixel % picture.width(), pixel / picture.width()) & 0xffffff);
    }

    private static boolean isMatte(PaletteEntry entry) {
        return entry.equals(PaletteEntry.of(entry.color()));
    }

    /** The channels are weighed as the eye tells them apart. */
    private static int nearestOf(Rgb[] colors, Rgb wanted) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int at = 0; at < colors.length; at++) {
            int red = colors[at].channel(0) - wanted.channel(0);
            int green = colors[at].channel(1) - wanted.channel(1);
            int blue = colors[at].channel(2) - wanted.channel(2);
            int distance = 3 * red * red + 4 * green * green + 2 * blue * blue;
            if (distance < least) {
                least = distance;
                best = at;
            }
        }
        return best;
    }

    /** With a pixel for each cell, the mean of those that it covers, if it has at least two for each. */
    private static Picture shrunk(Picture full, double cellsAcross, double cellsDown, Monitor monitor) {
        int width = full.width() >= 2 * cellsAcross ? (int) Math.max(1, Math.round(cellsAcross)) : full.width();
        int height = full.height() >= 2 * cellsDown ? (int) Math.max(1, Math.round(cellsDown)) : full.height();
        if (width == full.width() && height == full.height()) {
            return full;
        }
        int[] pixels = new int[width * height];
        for (int row = 0; row < height; row++) {
            monitor.progress((double) row / height);
            for (int column = 0; column < width; column++) {
                pixels[row * width + column] = meanOf(
                        full,
                        (int) ((long) column * full.width() / width),
                        (int) ((long) (column + 1) * full.width() / width),
                        (int) ((long) row * full.height() / height),
                        (int) ((long) (row + 1) * full.height() / height));
            }
        }
        return new Picture(width, height, pixels);
    }

    /** Weighed by alpha, so that the colour of clear pixels never shows. The right and the bottom are left out. */
    private static int meanOf(Picture picture, int left, int right, int top, int bottom) {
        long[] sums = new long[3];
        long alphas = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int argb = picture.argb(x, y);
                alphas += argb >>> 24;
                for (int channel = 0; channel < 3; channel++) {
                    sums[channel] += (long) (argb >>> 24) * ((argb >> (8 * channel)) & 0xff);
                }
            }
        }
        int mean = (int) (alphas / ((long) (right - left) * (bottom - top))) << 24;
        for (int channel = 0; channel < 3 && alphas > 0; channel++) {
            mean |= (int) ((sums[channel] + alphas / 2) / alphas) << (8 * channel);
        }
        return mean;
    }
}
