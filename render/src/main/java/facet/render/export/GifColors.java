package facet.render.export;

import facet.model.base.Picture;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.PaletteReduction;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One palette for all the frames of a GIF. A colour that it lacks is an ordered mix of two that it has, so a pixel that
 * keeps its colour keeps its index, and nothing crawls.
 */
final class GifColors {
    /** The index of a pixel that is not drawn. */
    static final int CLEAR = 255;

    /** Colours are told apart by seven bits of each channel. */
    private static final int BINS = 1 << 21;
    /** Near colours are merged until there are at most this many to choose from. */
    private static final int MOST_CANDIDATES = 12_000;
    /** How much a mix is marked down for the contrast between its two colours. */
    private static final double GRAIN_COST = 0.12;
    /** The reduction weighs a colour by the root of its uses. A smooth backdrop needs more say than that. */
    private static final double AREA_POWER = 1.35;

    private static final int LEVELS = 64;
    private static final int[] THRESHOLDS =
            IntStream.range(0, LEVELS).map(GifColors::bayer).toArray();

    private final Histogram census;
    private final int[] colors;
    /** For each bin: 0 until it is needed, then a mark, the second colour's share of {@link #LEVELS}, and two indexes. */
    private final int[] mixes = new int[BINS];

    /** Counts the colours of the frames. */
    static final class Histogram {
        private final long[] uses = new long[BINS];
        /** The first colour met in each bin, which stands for it. So flat colours come out exactly. */
        private final int[] first = new int[BINS];

        private boolean seeThrough;

        void count(Picture picture) {
            picture.pixels().forEachOrdered(argb -> {
                seeThrough |= argb >>> 24 != 0xff;
                if (argb >>> 24 != 0 && uses[binOf(argb)]++ == 0) {
                    first[binOf(argb)] = argb & 0xffffff;
                }
            });
        }

        boolean isSeeThrough() {
            return seeThrough;
        }
    }

    GifColors(Histogram census) {
        this.census = census;
        int[] used =
                IntStream.range(0, BINS).filter(bin -> census.uses[bin] > 0).toArray();
        List<List<Integer>> groups = grouped(used, 0xff);
        for (int mask = 0xfc; groups.size() > MOST_CANDIDATES; mask = mask << 1 & 0xff) {
            groups = grouped(used, mask);
        }
        colors = groups.isEmpty() ? new int[] {0} : chosenFrom(groups);
    }

    IndexColorModel model() {
        return new IndexColorModel(
                8, CLEAR + 1, Arrays.copyOf(colors, CLEAR + 1), 0, false, CLEAR, DataBuffer.TYPE_BYTE);
    }

    /** @param argb of a pixel that was counted */
    byte indexOf(int argb, int x, int y) {
        int threshold = THRESHOLDS[(y & 7) * 8 + (x & 7)];
        // An edge is in or out. A shadow caught by the ground is thin black, and is stippled.
        if (argb >>> 24 <= ((argb & 0xf0f0f0) == 0 ? 4 * threshold + 2 : 127)) {
            return (byte) CLEAR;
        }
        int bin = binOf(argb);
        if (mixes[bin] == 0) {
            mixes[bin] = mixFor(census.first[bin]);
        }
        return (byte) (threshold < (mixes[bin] >> 16 & 0xff) ? mixes[bin] >> 8 : mixes[bin]);
    }

    private List<List<Integer>> grouped(int[] bins, int channelMask) {
        return List.copyOf(Arrays.stream(bins)
                .boxed()
                .collect(Collectors.groupingBy(
                        bin -> census.first[bin] & (channelMask * 0x010101), TreeMap::new, Collectors.toList()))
                .values());
    }

    private int[] chosenFrom(List<List<Integer>> groups) {
        List<PaletteEntry> entries = new ArrayList<>();
        long[] uses = new long[groups.size() + 1];
        for (List<Integer> group : groups) {
            entries.add(PaletteEntry.of(
                    new Rgb(census.first[Collections.max(group, Comparator.comparingLong(bin -> census.uses[bin]))])));
            uses[entries.size()] = (long) Math.pow(
                    (double) group.stream().mapToLong(bin -> census.uses[bin]).sum(), AREA_POWER);
        }
        Palette kept = PaletteReduction.of(Palette.of(entries), uses, CLEAR).palette();
        return IntStream.rangeClosed(1, kept.size())
                .map(number -> kept.get(number).color().packed())
                .toArray();
    }

    private int mixFor(int rgb) {
        int near = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < colors.length; index++) {
            int error = dot(colors[index], rgb, rgb);
            if (error < least) {
                least = error;
                near = index;
            }
        }
        int mix = near;
        double mostGain = 0;
        for (int other = 0; other < colors.length; other++) {
            double span = dot(colors[near], colors[other], colors[other]);
            double along = dot(colors[near], colors[other], rgb);
            double share = along <= 0 ? 0 : along / span;
            double gain = share * along - GRAIN_COST * share * (1 - share) * span;
            if (gain > mostGain) {
                mostGain = gain;
                mix = (int) Math.round(share * LEVELS) << 16 | other << 8 | near;
            }
        }
        return 1 << 24 | mix;
    }

    /** Of the ways from one colour to two others. */
    private static int dot(int from, int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xff;
            sum += ((a >> shift & 0xff) - start) * ((b >> shift & 0xff) - start);
        }
        return sum;
    }

    private static int binOf(int argb) {
        return (argb >> 17 & 0x7f) << 14 | (argb >> 9 & 0x7f) << 7 | (argb >> 1 & 0x7f);
    }

    /** The rank of a place in an 8 × 8 square, such that any number of the lowest lie evenly spread. */
    private static int bayer(int place) {
        int y = place / 8;
        int mixed = (place % 8) ^ y;
        int rank = 0;
        for (int bit = 0; bit < 3; bit++) {
            rank = rank << 2 | (mixed >> bit & 1) << 1 | (y >> bit & 1);
        }
        return rank;
    }
}
