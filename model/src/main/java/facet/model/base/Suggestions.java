package facet.model.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggestions for mistyped names. */
public final class Suggestions {
    /** The characters of a name that a suggestion goes by. */
    private static final int COMPARED = 200;

    private Suggestions() {}

    /** An error for an unknown name of some kind ("command", "parameter") that offers the nearest known one. */
    public static FacetException unknown(String kind, String name, Collection<String> known) {
        String lower = name.substring(0, Math.min(name.length(), COMPARED)).toLowerCase(Locale.ROOT);
        String advice = known.stream()
                .min(Comparator.comparingInt(other -> distance(lower, other.toLowerCase(Locale.ROOT))))
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse("");
        return new FacetException("unknown " + kind + " '" + name + "'" + advice);
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
