package facet.render.scene.light;

import facet.render.gl.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The lamps of one sample, with their places in the shadow atlas.
 *
 * @param atlasSide in texels
 */
public record LampSet(List<Lamp> lamps, int atlasSide) {
    private static final int LARGEST_ATLAS = 8192;

    /** Where there are too many shadows for the largest atlas, all get fewer texels. */
    static LampSet packed(List<Lamp> plain, List<Lamp> shadowed, int mapSize) {
        List<Lamp> largestFirst = shadowed.stream()
                .sorted(Comparator.comparingInt(lamp -> -lamp.kind().eighths))
                .toList();
        int area = largestFirst.stream()
                .mapToInt(lamp -> lamp.kind().eighths * lamp.kind().eighths)
                .sum();
        int across = 1;
        while (across * across < area) {
            across *= 2;
        }
        int unit = Math.min(mapSize / 8, LARGEST_ATLAS / across);
        List<Lamp> lamps = new ArrayList<>(plain);
        int used = 0;
        // Along a Z-order curve, squares whose sides are falling powers of two leave no gaps.
        for (Lamp lamp : largestFirst) {
            int side = lamp.kind().eighths;
            lamps.add(lamp.in(new Region(evenBits(used) * unit, evenBits(used >> 1) * unit, side * unit, side * unit)));
            used += side * side;
        }
        return new LampSet(List.copyOf(lamps), across * unit);
    }

    public List<ShadowTile> tiles(Cascades.Fit fit) {
        return lamps.stream().flatMap(lamp -> lamp.tiles(fit).stream()).toList();
    }

    /** As many of the wanted ones as one draw takes. */
    public List<Lamp> brightest(Predicate<Lamp> wanted) {
        return lamps.stream()
                .filter(wanted)
                .sorted(Comparator.comparingDouble(lamp -> -lamp.importance()))
                .limit(Lamp.PER_DRAW)
                .toList();
    }

    private static int evenBits(int number) {
        int packed = 0;
        for (int bit = 0; bit < Integer.SIZE / 2; bit++) {
            packed |= (number >> (2 * bit) & 1) << bit;
        }
        return packed;
    }
}
