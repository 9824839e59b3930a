package facet.model.shader;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives variables without an initialiser the value 0. WebGL does, and shaders from the web count on it. */
public final class ZeroedVariables {
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[ \\t]*#(?:.*\\\\\\n)*+.*");
    private static final Pattern STRUCT = Pattern.compile("\\b(?:struct|uniform)\\s+\\w+\\s*\\{[^}]*+}");
    private static final Pattern DECLARATION = Pattern.compile(
            "(?:\\A|(?<=[;{}])|\\bfor\\s*\\()\\s*+(?:(?:lowp|mediump|highp)\\s+)?(float|int|bool|[ib]?vec[234]|mat[234])\\s+(?=\\w++\\s*+[,;=\\[])");
    private static final Pattern BARE_NAME = Pattern.compile("\\s*\\w+\\s*");

    private ZeroedVariables() {}

    /** Changes only the user's own lines, and adds or loses none. */
    public static ExpandedShader in(ExpandedShader shader) {
        String text = shader.text();
        String code = blanked(STRUCT, blanked(DIRECTIVE, text));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (MatchResult declaration : DECLARATION.matcher(code).results().toList()) {
            int start = declaration.end();
            int depth = 0;
            for (int at = start; at < code.length() && start > copied; at++) {
                char c = code.charAt(at);
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (c == ';' || (c == ',' && depth == 0)) {
                    if (BARE_NAME.matcher(code).region(start, at).matches()) {
                        result.append(text, copied, at)
                                .append(" = ")
                                .append(declaration.group(1))
                                .append("(0)");
                        copied = at;
                    }
                    start = c == ';' ? 0 : at + 1;
                }
            }
        }
        List<String> changed =
                result.append(text, copied, text.length()).toString().lines().toList();
        List<SourceLine> lines = shader.lines();
        return new ExpandedShader(IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).isAuthors() ? lines.get(i).withText(changed.get(i)) : lines.get(i))
                .toList());
    }

    private static String blanked(Pattern part, String text) {
        return part.matcher(text).replaceAll(match -> " ".repeat(match.end() - match.start()));
    }
}
