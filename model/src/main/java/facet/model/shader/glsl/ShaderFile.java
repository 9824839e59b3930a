package facet.model.shader.glsl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * GLSL text and where it came from.
 *
 * @param name what messages call it, and what files that it includes are found beside
 * @param once true for a library module, which goes into a shader only the first time it is named
 * @param builtIn true for a file that ships with Facet
 */
public record ShaderFile(String name, String text, boolean once, boolean builtIn) {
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
        String found = (joined.startsWith("/") ? "/" : "") + String.join("/", steps);
        return found.isBlank() ? "." : found;
    }

    /** Its name without folders or extension. */
    public String stem() {
        return name.replaceAll(".*/|\\.[^.]*$", "");
    }

    /** Its lines, each parted from the comment that starts on it. */
    public List<SourceLine> lines() {
        return CommentStripper.linesOf(name, text);
    }
}
