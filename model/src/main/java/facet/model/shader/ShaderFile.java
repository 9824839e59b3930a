package facet.model.shader;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * GLSL text and where it came from.
 *
 * @param name what messages call it, and what files that it includes are found beside
 * @param once true for a library module, which goes into a shader only the first time it is named
 * @param builtIn true for a file that ships with Facet
 */
public record ShaderFile(String name, String text, boolean once, boolean builtIn) {
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);

    public ShaderFile(String name, String text, boolean once) {
        this(name, text, once, false);
    }

    /** The name of a file given relative to this one. It has forward slashes, and {@code ..} only at its start. */
    public String sibling(String path) {
        String given = path.strip().replace('\\', '/');
        String joined =
                given.matches("(/|\\p{Alpha}:).*") ? given : name.substring(0, name.lastIndexOf('/') + 1) + given;
        Deque<String> steps = new ArrayDeque<>();
        for (String step : joined.split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return (joined.startsWith("/") ? "/" : "") + String.join("/", steps);
    }

    /** Its name without folders or extension. */
    public String stem() {
        return name.replaceAll(".*/|\\.[^.]*$", "");
    }

    /** Its lines, each parted from the comment that starts on it. */
    public List<SourceLine> lines() {
        Map<Integer, String> comments = new HashMap<>();
        StringBuilder code = new StringBuilder();
        Matcher comment = COMMENT.matcher(text);
        int number = 1;
        int done = 0;
        while (comment.find()) {
            number += breaksIn(text.substring(done, comment.start()));
            comments.put(
                    number,
                    comment.group().replaceAll("(?s)^/[/*]+|\\*/$|\\n.*", "").strip());
            int breaks = breaksIn(comment.group());
            number += breaks;
            code.append(text, done, comment.start()).append(' ').append("\n".repeat(breaks));
            done = comment.end();
        }
        // Code pasted from a web page often holds no-break spaces.
        List<String> texts = code.append(text, done, text.length())
                .toString()
                .replace('\u00a0', ' ')
                .lines()
                .toList();
        return IntStream.rangeClosed(1, texts.size())
                .mapToObj(at -> new SourceLine(texts.get(at - 1), name, at, comments.getOrDefault(at, ""), ""))
                .toList();
    }

    private static int breaksIn(String part) {
        return (int) part.chars().filter(c -> c == '\n').count();
    }
}
