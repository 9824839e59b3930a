package facet.model.play.hud;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the names in braces that a text holds, such as {@code {score}}. */
final class Placeholders {
    private static final Pattern NAME = Pattern.compile("\\{([^{}\\n]+)}");

    private Placeholders() {}

    /** Braces around anything that has no value stay as they are. */
    static String filled(String text, Function<String, Optional<String>> values) {
        return text.indexOf('{') < 0
                ? text
                : NAME.matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                values.apply(found.group(1)).orElse(found.group())));
    }
}
