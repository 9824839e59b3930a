package facet.model.base;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;

/** Makes and matches the words that name things for users. */
public final class Labels {
    private Labels() {}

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
        return words.isEmpty() ? words : capitalized(words);
    }

    /** The text with a capital first letter. It must not be empty. */
    public static String capitalized(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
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
}
