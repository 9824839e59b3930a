package facet.model.play.input;

import facet.model.base.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of keys in an action map. */
public final class KeyNames {
    public static final String ESCAPE = "escape";

    /** Every key that has a name. */
    public static final List<String> ALL = Stream.of(
                    "abcdefghijklmnopqrstuvwxyz0123456789[]-=+*/\\.;'`".chars().mapToObj(Character::toString),
                    Stream.of(
                            "space",
                            ESCAPE,
                            "enter",
                            "tab",
                            "backspace",
                            "delete",
                            "insert",
                            "comma",
                            "shift",
                            "ctrl",
                            "alt",
                            "meta"),
                    Stream.of("home", "end", "pageup", "pagedown", "arrowleft", "arrowright", "arrowup", "arrowdown"),
                    IntStream.rangeClosed(1, 12).mapToObj(number -> "f" + number),
                    IntStream.rangeClosed(0, 9).mapToObj(number -> "numpad" + number))
            .flatMap(names -> names)
            .toList();

    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("esc", ESCAPE),
            Map.entry("control", "ctrl"),
            Map.entry("option", "alt"),
            Map.entry("command", "meta"),
            Map.entry("cmd", "meta"),
            Map.entry("return", "enter"),
            Map.entry("left", "arrowleft"),
            Map.entry("right", "arrowright"),
            Map.entry("up", "arrowup"),
            Map.entry("down", "arrowdown"),
            Map.entry(" ", "space"),
            Map.entry(",", "comma"));

    private KeyNames() {}

    /** The name that a name or an alias stands for, in any letter case. */
    public static Optional<String> find(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Optional.of(ALIASES.getOrDefault(lower, lower)).filter(ALL::contains);
    }

    /** @throws FacetException for an unknown key, suggesting the nearest */
    public static String of(String text) {
        return find(text).orElseThrow(() -> Suggestions.unknown("key", text, ALL));
    }
}
