package facet.model.shader;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds loops that plainly never end. A loop is often in that state while it is being typed, and drawing it would hold
 * the viewport up for minutes or reset the graphics driver. When in doubt, a loop passes.
 */
public final class EndlessLoops {
    private static final Pattern LOOP = Pattern.compile(
            "\\bfor\\s*\\((?<start>[^;]*+);(?<test>[^;]*+);(?<step>[^;()]*+)\\)|\\bwhile\\s*\\(\\s*true\\s*\\)(?!\\s*;)");
    private static final Pattern COUNTER = Pattern.compile("\\s*(?:int|uint|float)\\s+(\\w+)\\s*=[^,]*");
    private static final Pattern COMPARISON = Pattern.compile("\\s*(\\w+)\\s*([<>])=?\\s*([\\w.]+)\\s*");
    private static final Pattern EXIT = Pattern.compile("\\b(break|return|discard)\\b");

    /** A macro may hide an exit or an assignment. */
    private static final Pattern SLY_MACRO =
            Pattern.compile("#\\s*define.*(\\bbreak\\b|\\breturn\\b|\\bdiscard\\b|=|\\+\\+|--)");

    private EndlessLoops() {}

    public static List<Diagnostic> in(List<SourceLine> lines) {
        List<SourceLine> own = lines.stream().filter(SourceLine::isAuthors).toList();
        String text = new ExpandedShader(own).text();
        List<Diagnostic> found = new ArrayList<>();
        Matcher loop = LOOP.matcher(SLY_MACRO.matcher(text).find() ? "" : text);
        while (found.isEmpty() && loop.find()) {
            String body = text.substring(loop.end(), endOfBody(text, loop.end()));
            if (!EXIT.matcher(body).find() && (loop.group("test") == null || neverEnds(loop, body, text))) {
                int index = (int) text.substring(0, loop.start())
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
                found.add(own.get(index).diagnostic(true, "this loop never ends"));
            }
        }
        return found;
    }

    private static boolean neverEnds(Matcher loop, String body, String text) {
        String test = loop.group("test").strip();
        Matcher counter = COUNTER.matcher(loop.group("start"));
        Matcher comparison = COMPARISON.matcher(test);
        if (!counter.matches() || !comparison.matches() || !comparison.group(1).equals(counter.group(1))) {
            return test.isEmpty() || test.equals("true");
        }
        String name = counter.group(1);
        String step = loop.group("step").replaceAll("\\s", "");
        String away = comparison.group(2).equals("<") ? "--" : "++";
        boolean byReference = Pattern.compile("[(,]\\s*(in)?out\\b")
                        .matcher(text)
                        .find()
                && Pattern.compile("[(,]\\s*" + name + "\\s*[,)]").matcher(body).find();
        return !byReference
                && !assigns(body, name)
                && !assigns(body + step, comparison.group(3))
                && (!assigns(step, name) || step.equals(name + away) || step.equals(away + name));
    }

    private static boolean assigns(String code, String name) {
        String word = "\\b" + Pattern.quote(name) + "\\b";
        return Pattern.compile(word + "\\s*(\\+\\+|--|([-+*/%&|^]|<<|>>)?=(?!=))|(\\+\\+|--)\\s*" + word)
                .matcher(code)
                .find();
    }

    /** A body without braces may run on through an {@code else}, so it is taken to the end of the block around it. */
    private static int endOfBody(String text, int start) {
        boolean braced = text.substring(start).stripLeading().startsWith("{");
        int depth = braced ? 0 : 1;
        for (int at = start; at < text.length(); at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0 && text.charAt(at) == '}') {
                return at;
            }
        }
        return text.length();
    }
}
