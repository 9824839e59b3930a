package facet.model.voxel.palette;

import facet.model.param.Rgb;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Finds the ramps of a palette: swatches that stand next to each other, and run from light to dark in small steps. */
public final class Ramps {
    /** Neighbours whose encoded colours lie further apart than this belong to two ramps. */
    private static final double WIDEST_STEP = 0.55;

    private Ramps() {}

    /** The ramp that an entry lies in, from light to dark. */
    public static List<Integer> through(Palette palette, int entry) {
        Deque<Integer> ramp = new ArrayDeque<>(List.of(entry));
        int place = palette.order().indexOf(entry);
        int darkwards = directionAt(palette, place);
        for (int at = place; isStep(palette, at, at + darkwards); at += darkwards) {
            ramp.addLast(palette.order().get(at + darkwards));
        }
        for (int at = place; isStep(palette, at - darkwards, at); at -= darkwards) {
            ramp.addFirst(palette.order().get(at - darkwards));
        }
        return List.copyOf(ramp);
    }

    /** The entry some steps on in a ramp, or at its end. An entry that is not in it stays. */
    public static int along(List<Integer> ramp, int entry, int steps) {
        int place = ramp.indexOf(entry);
        return place < 0 ? entry : ramp.get(Math.max(0, Math.min(ramp.size() - 1, place + steps)));
    }

    /** The way in which the swatches darken, as told by the more alike neighbour. */
    private static int directionAt(Palette palette, int place) {
        int other = distance(palette, place, place + 1) <= distance(palette, place, place - 1) ? place + 1 : place - 1;
        return isStep(palette, place, other) ? other - place : place - other;
    }

    private static boolean isStep(Palette palette, int lighter, int darker) {
        return distance(palette, lighter, darker) <= WIDEST_STEP
                && colorAt(palette, darker).luminance()
                        < colorAt(palette, lighter).luminance();
    }

    private static double distance(Palette palette, int place, int other) {
        return Math.min(place, other) < 0 || Math.max(place, other) >= palette.size()
                ? Double.POSITIVE_INFINITY
                : colorAt(palette, place)
                        .encoded()
                        .minus(colorAt(palette, other).encoded())
                        .length();
    }

    private static Rgb colorAt(Palette palette, int place) {
        return palette.get(palette.order().get(place)).color();
    }
}
