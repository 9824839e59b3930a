package facet.model.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Suggestions for mistyped names. */
public final class Spelling {
    /** The characters of a name that a suggestion goes by. */
    private static final int COMPARED = 200;

    private Spelling() {}

    /** An error for an unknown name of some kind ("command", "parameter") that offers the nearest known one. */
    public static FacetException unknown(String kind, String name, Collection<String> known) {
        String lower = name.substring(0, Math.min(name.length(), COMPARED)).toLowerCase(Locale.ROOT);
        String advice = known.stream()
                .min(Comparator.comparingInt(other -> distance(lower, other.toLowerCase(Locale.ROOT))))
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse("");
        return new FacetException("unknown " + kind + " '" + name + "'" + advice);
    }

    /** Turns {@code softKnee} into "Soft knee". */
    public static String label(String key) {
        // No pattern, since every start labels hundreds of parameters before anything is compiled.
        StringBuilder apart = new StringBuilder();
        char before = ' ';
        for (int at = 0; at < key.length(); at++) {
            char letter = key.charAt(at);
            if (letter >= 'A'
                    && letter <= 'Z'
                    && ((before >= 'a' && before <= 'z') || (before >= '0' && before <= '9'))) {
                apart.append(' ');
            }
            apart.append(letter == '_' ? ' ' : letter);
            before = letter;
        }
        String words = apart.toString().toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Whether a text holds every word of a search, in any letter case. */
    public static boolean holdsAll(String text, String search) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(lower::contains);
    }

    /** The wanted name, with a number after it if it is taken. */
    public static String unused(String wanted, Predicate<String> taken) {
        String stem = wanted.replaceFirst(" \\d+$", "");
        String name = wanted;
        for (int number = 2; taken.test(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    /** "1 voxel", "2,048 voxels". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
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
