package facet.model.shader.isf;

import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.Tokens;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Rewrites GLSL 1.20, in which ISF files are written, as GLSL 3.30. No line is added or lost. */
public final class OldGlsl {
    /** Free names in 1.20 that later versions took. */
    private static final Set<String> TAKEN = Set.of(
            "texture",
            "sample",
            "smooth",
            "flat",
            "noperspective",
            "row_major",
            "filter",
            "active",
            "common",
            "partition",
            "layout",
            "patch",
            "superp",
            "resource",
            "buffer",
            "shared",
            "precise",
            "input",
            "output");

    /** Functions that later versions have, and that old files may therefore define for themselves. */
    private static final Set<String> NEWER_FUNCTIONS = Set.of(
            "round",
            "roundEven",
            "trunc",
            "inverse",
            "transpose",
            "determinant",
            "sinh",
            "cosh",
            "tanh",
            "asinh",
            "acosh",
            "atanh",
            "isnan",
            "isinf");

    private static final Set<String> INTERPOLATIONS = Set.of("flat", "smooth", "noperspective");

    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("gl_FragColor", "isf_FragColor"),
            Map.entry("vv_FragNormCoord", "isf_FragNormCoord"),
            Map.entry("vv_vertShaderInit", "isf_vertShaderInit"),
            Map.entry("texture2D", "texture"),
            Map.entry("texture2DLod", "textureLod"),
            Map.entry("texture2DProj", "textureProj"),
            Map.entry("texture2DRect", "IMG_PIXEL"),
            Map.entry("sampler2DRect", "sampler2D"));

    /** A word, and whether a bracket or a storage qualifier follows it. */
    private static final Pattern WORD =
            Pattern.compile("\\b[\\p{Alpha}_]\\w*+(?=(\\s*+\\()?)(?=(\\s++(?:in|out|varying|centroid)\\b)?)");

    private OldGlsl() {}

    /** What a variable of this name is called after rewriting. */
    static String nameOf(String variable) {
        return TAKEN.contains(variable) ? "isf_" + variable : variable;
    }

    public static ExpandedShader modernize(ExpandedShader shader, boolean vertex) {
        Set<String> own = ownNames(shader);
        return shader.rewriting(line -> WORD.matcher(line.replaceAll("gl_FragData\\s*\\[\\s*0\\s*]", "gl_FragColor"))
                .replaceAll(match -> {
                    String word = match.group();
                    boolean called = match.group(1) != null;
                    boolean renamed = switch (word) {
                        case "texture" -> own.contains(called ? "texture(" : word);
                        case "layout" -> !called;
                        default ->
                            own.contains(word)
                                    || (TAKEN.contains(word)
                                            && (match.group(2) == null || !INTERPOLATIONS.contains(word)));
                    };
                    if (word.equals("varying")) {
                        return vertex ? "out" : "in";
                    }
                    return renamed ? "isf_" + word : RENAMED.getOrDefault(word, word);
                }));
    }

    /**
     * The names of later versions' functions that the shader uses for things of its own. A variable called texture is
     * {@code texture}, and such a function {@code texture(}.
     */
    private static Set<String> ownNames(ExpandedShader shader) {
        Tokens tokens = new Tokens(shader.lines());
        // A shader that asks for the version leaves its stand-ins out by itself.
        boolean asksVersion = shader.text().contains("__VERSION__");
        Set<String> own = new HashSet<>();
        for (int at = 0; at < tokens.size(); at++) {
            String word = tokens.get(at);
            boolean defined = tokens.is(at + 1, "(")
                    && tokens.isName(at - 1)
                    && tokens.is(tokens.closing(at + 1) + 1, "{")
                    && !(asksVersion && tokens.isConditional(at));
            if (word.equals("isf_texture") || (word.equals("texture") && !tokens.is(at + 1, "("))) {
                own.add("texture");
            } else if (defined && word.equals("texture")) {
                own.add("texture(");
            } else if (defined && NEWER_FUNCTIONS.contains(word) && hasOneParameter(tokens, at + 1)) {
                own.add(word);
            }
        }
        return own;
    }

    /** All the newer functions take one argument, so one that takes more is only an overload. */
    private static boolean hasOneParameter(Tokens tokens, int open) {
        int at = open + 1;
        while (tokens.isName(at)) {
            at++;
        }
        return at == tokens.closing(open);
    }
}
