package facet.model.shader.glsl;

import facet.model.base.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Parts code from comments, and keeps every line at its number. */
final class CommentStripper {
    private static final Pattern LEADING_MARKS = Pattern.compile("(?m)^[ \\t]*+[/*]++");
    private static final Pattern SPACE = Pattern.compile("[\\h\\n]");
    private static final Pattern ONE_TOKEN = Pattern.compile("[\\w.]{2}|[-+*/%<>=!&|^]{2}");

    private final String text;
    private final List<String> lines = new ArrayList<>();
    private final Map<Integer, StringBuilder> comments = new HashMap<>();
    private final StringBuilder line = new StringBuilder();
    private boolean hasCode;
    private boolean inDirective;
    private boolean afterComment;

    /** Line breaks within a directive's comments. They do not end the directive, so they are put after it. */
    private int owed;

    private CommentStripper(String text) {
        this.text = text;
    }

    static List<SourceLine> linesOf(String file, String source) {
        CommentStripper run = new CommentStripper(Texts.withPlainLineEnds(source));
        run.read();
        return IntStream.range(0, run.lines.size())
                .mapToObj(at -> new SourceLine(
                        run.lines.get(at),
                        file,
                        at + 1,
                        run.comments
                                .getOrDefault(at, new StringBuilder())
                                .toString()
                                .strip(),
                        ""))
                .toList();
    }

    private void read() {
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                at = comment(at);
            } else if (c == '\n') {
                at++;
                dropNeedlessBackslash(at);
                endLine();
            } else {
                // Code pasted from a web page often holds no-break and zero-width spaces, and joined files hold marks.
                boolean space = Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
                if (!space && !Character.isWhitespace(c)) {
                    inDirective |= c == '#' && !hasCode;
                    hasCode = true;
                    afterComment = false;
                }
                int end = c == '"' && inDirective ? endOfName(at) : at + 1;
                if (space) {
                    line.append(' ');
                } else {
                    line.append(text, at, end);
                }
                at = end;
            }
        }
        if (!line.isEmpty()) {
            endLine();
        }
    }

    /** The name of an include may hold {@code //} and any space. */
    private int endOfName(int quote) {
        int at = quote + 1;
        while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
            at++;
        }
        return text.startsWith("\"", at) ? at + 1 : quote + 1;
    }

    /** Returns where the comment ends. */
    private int comment(int start) {
        boolean block = text.charAt(start + 1) == '*';
        int close = text.indexOf(block ? "*/" : "\n", start + 2);
        while (!block && close > 0 && text.charAt(close - 1) == '\\') {
            close = text.indexOf('\n', close + 1);
        }
        String body = text.substring(start + 2, close < 0 ? text.length() : close);
        StringBuilder kept = comments.computeIfAbsent(lines.size(), number -> new StringBuilder());
        kept.setLength(afterComment ? kept.length() : 0);
        String words =
                LEADING_MARKS.matcher(hasCode ? body : body.split("\n", 2)[0]).replaceAll("");
        kept.append(' ').append(SPACE.matcher(words).replaceAll(" ").strip());
        afterComment = true;
        line.append(' ');
        for (long breaks = body.chars().filter(c -> c == '\n').count(); breaks > 0; breaks--) {
            if (inDirective) {
                owed++;
            } else {
                endLine();
            }
        }
        return close < 0 ? text.length() : block ? close + 2 : close;
    }

    /** Outside a directive it matters only within a token. Without it, an error in the next line keeps its number. */
    private void dropNeedlessBackslash(int next) {
        int last = line.toString().stripTrailing().length() - 1;
        if (!inDirective && last >= 0 && line.charAt(last) == '\\') {
            boolean splits = last > 0
                    && next < text.length()
                    && ONE_TOKEN
                            .matcher("" + line.charAt(last - 1) + text.charAt(next))
                            .matches();
            line.setLength(splits ? last + 1 : last);
        }
    }

    private void endLine() {
        // Spaces after a backslash cannot be seen, so they do not keep it from joining two lines.
        String trimmed = line.toString().stripTrailing();
        inDirective &= trimmed.endsWith("\\");
        lines.add(inDirective ? trimmed : line.toString());
        line.setLength(0);
        hasCode = false;
        afterComment = false;
        for (; owed > 0 && !inDirective; owed--) {
            lines.add("");
        }
    }
}
