package facet.model.history;

import facet.model.base.FacetException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The spelling of one command: {@code id key=value …}.
 *
 * <p>Double quotes keep spaces and equals signs together. Within them {@code \"}, {@code \\}, {@code \n} and
 * {@code \r} are escapes, and any other backslash is itself.
 */
final class ScriptLine {
    private static final String ESCAPED = "\"\\\n\r";
    private static final String ESCAPES = "\"\\nr";

    private final String text;
    private int at;

    private ScriptLine(String text) {
        this.text = text;
    }

    /** Empty for a blank line or a comment. */
    static Optional<Invocation> parse(String line) {
        ScriptLine reader = new ScriptLine(line);
        if (!reader.skipToWord()) {
            return Optional.empty();
        }
        String id = reader.word(false);
        Map<String, String> arguments = new LinkedHashMap<>();
        while (reader.skipToWord()) {
            String key = reader.word(true);
            if (!line.startsWith("=", reader.at++)) {
                throw new FacetException(
                        "expected key=value but found '" + key + "'; put values that hold spaces in double quotes");
            }
            if (arguments.put(key, reader.word(false)) != null) {
                throw new FacetException("'" + key + "' is given twice");
            }
        }
        return Optional.of(new Invocation(id, arguments));
    }

    static String format(String id, Map<String, String> arguments) {
        StringBuilder line = new StringBuilder(id);
        arguments.forEach(
                (key, value) -> line.append(' ').append(quote(key)).append('=').append(quote(value)));
        return line.toString();
    }

    private static String quote(String word) {
        if (!word.isEmpty() && word.chars().noneMatch(c -> isSpace((char) c) || c == '"' || c == '=')) {
            return word;
        }
        StringBuilder quoted = new StringBuilder("\"");
        word.chars().forEach(c -> {
            int escape = ESCAPED.indexOf(c);
            quoted.append(escape < 0 ? String.valueOf((char) c) : "\\" + ESCAPES.charAt(escape));
        });
        return quoted.append('"').toString();
    }

    /** Text pasted from a web page or a chat often holds no-break spaces. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private boolean skipToWord() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length() && text.charAt(at) != '#';
    }

    private String word(boolean endsAtEquals) {
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            int escape = quoted && c == '\\' && at + 1 < text.length() ? ESCAPES.indexOf(text.charAt(at + 1)) : -1;
            if (escape >= 0) {
                word.append(ESCAPED.charAt(escape));
                at++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (isSpace(c) || (endsAtEquals && c == '='))) {
                break;
            } else {
                word.append(c);
            }
        }
        if (quoted) {
            throw new FacetException("a double quote is not closed");
        }
        return word.toString();
    }
}
