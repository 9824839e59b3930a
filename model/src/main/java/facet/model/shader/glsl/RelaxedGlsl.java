package facet.model.shader.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Gives a stage what GLSL 3.30 lacks and other hosts allow: the packing functions of GLSL ES 3.00, and the conversion of
 * an int that is returned as a float or used as a uint. It is for a second try, since more conversions make some calls
 * ambiguous that 3.30 takes.
 */
public final class RelaxedGlsl {
    private static final Pattern CONVERTIBLE_RESULT = Pattern.compile("float|uint|u?vec[234]");
    private static final Set<String> AFTER_EXPRESSION = Set.of(";", "{", "}", Tokens.DIRECTIVE, "");

    private RelaxedGlsl() {}

    /** @param hasGlsl400 whether the driver has that version, which converts an int to a uint */
    public static ExpandedShader of(ExpandedShader stage, boolean hasGlsl400) {
        List<SourceLine> lines = new ArrayList<>(convertingResults(new Tokens(stage.lines())));
        SourceLine top = lines.get(0);
        lines.set(0, hasGlsl400 ? top.withText(top.text().replace("330", "400")) : top);
        if (stage.text().contains("2x16")) {
            lines.addAll(1, CountedLoops.host("packing", top));
        }
        lines.addAll(1, CountedLoops.host("conversions", top));
        return new ExpandedShader(List.copyOf(lines));
    }

    /** Before GLSL 4.20 a result is not converted, but an operand is. A constructor would also let a vector pass as a float. */
    private static List<SourceLine> convertingResults(Tokens tokens) {
        SortedMap<Integer, String> additions = new TreeMap<>();
        String one = "";
        int endOfFunction = -1;
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.is(at + 2, "(")
                    && tokens.is(tokens.closing(at + 2) + 1, "{")
                    && CONVERTIBLE_RESULT.matcher(tokens.get(at)).matches()) {
                one = tokens.get(at).startsWith("u") ? "1u" : "1.0";
                endOfFunction = tokens.closing(tokens.closing(at + 2) + 1);
            } else if (at < endOfFunction && tokens.is(at, "return")) {
                int start = at;
                while (!AFTER_EXPRESSION.contains(tokens.get(at + 1))) {
                    at++;
                }
                if (at > start && tokens.is(at + 1, ";")) {
                    additions.put(start, " " + one + " * (");
                    additions.put(at, ")");
                }
            }
        }
        return tokens.adding(additions);
    }
}
