package facet.model.shader.glsl;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Renames what a shader declares under a name that is free in GLSL ES 3.00, 1.20 or 3.30, and taken in 3.30 to 4.30. */
public final class ReservedNames {
    private static final String PREFIX = "facet_";
    private static final Pattern RENAMED = Pattern.compile("\\b" + PREFIX);

    private static final Pattern KEYWORD =
            Pattern.compile("case|packed|row_major|precise|sample|patch|subroutine|buffer"
                    + "|shared|resource|coherent|restrict|readonly|writeonly|atomic_uint"
                    + "|[iu]?image([123]D|Cube|Buffer)\\w*|[iu]?sampler([12]DArray|Buffer|Cube[AS]|2DMS)\\w*");

    /** Overloads cannot differ in their result alone, and nearly every user's noise2 returns a float. */
    private static final Pattern NOISE = Pattern.compile("noise[1-4]");

    /** GLSL ES 3.00 dropped these, so shaders that were moved to it define their own. */
    private static final Pattern OLD_LOOKUP = Pattern.compile("texture2D(Proj)?(Lod)?");

    private static final Set<String> AFTER_VARIABLE = Set.of("=", ";", ",", ")", "[");
    private static final Pattern WORD = Pattern.compile("\\w++");

    private ReservedNames() {}

    /** No line is added or lost. */
    public static ExpandedShader renamed(ExpandedShader shader) {
        Set<String> taken = declaredIn(new Tokens(shader.lines()));
        return taken.isEmpty()
                ? shader
                : new ExpandedShader(shader.lines().stream()
                        .map(line -> line.withText(WORD.matcher(line.text())
                                .replaceAll(word -> taken.contains(word.group()) ? PREFIX + "$0" : "$0")))
                        .toList());
    }

    /** A uniform's name or a compiler's message, with the names that the author gave. */
    public static String restored(String text) {
        return RENAMED.matcher(text).replaceAll("");
    }

    private static Set<String> declaredIn(Tokens tokens) {
        Set<String> taken = new HashSet<>();
        for (int at = 0; at < tokens.size(); at++) {
            String word = tokens.get(at);
            if (word.equals("layout")) {
                at = Math.max(at, tokens.closing(at + 1));
            } else if (tokens.is(at + 1, "(")) {
                // A header, unlike a call, has a type and a name in its brackets, or nothing.
                boolean header = tokens.is(at + 2, ")") || (tokens.isName(at + 2) && tokens.isName(at + 3));
                boolean lookup = tokens.is(at + 2, "sampler2D")
                        && !tokens.isConditional(at)
                        && OLD_LOOKUP.matcher(word).matches();
                if (header
                        && (lookup
                                || NOISE.matcher(word).matches()
                                || KEYWORD.matcher(word).matches())) {
                    taken.add(word);
                }
            } else if ((AFTER_VARIABLE.contains(tokens.get(at + 1)) || tokens.is(at - 1, "struct"))
                    && !tokens.is(at - 1, "(")
                    && KEYWORD.matcher(word).matches()) {
                taken.add(word);
            }
        }
        return taken;
    }
}
