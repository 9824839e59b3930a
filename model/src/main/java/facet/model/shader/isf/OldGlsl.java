package facet.model.shader.isf;

import facet.model.shader.ExpandedShader;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites GLSL 1.20, in which ISF files are written, as GLSL 3.30. No line is added or lost. */
public final class OldGlsl {
    /** Free names in 1.20 that later versions took. */
    private static final Set<String> TAKEN = Set.of(
            "texture",
            "sample",
            "smooth",
            "flat",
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
    private static final Pattern OWN_FUNCTION = Pattern.compile(
            "\\b(?:float|int|bool|[ib]?vec[234]|mat[234])\\s+(round|trunc|inverse|transpose|determinant|sinh|cosh|tanh|isnan|isinf|filter|sample|smooth)\\s*\\(");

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
            Pattern.compile("\\b[\\p{Alpha}_]\\w*+(?=(\\s*\\(|\\s+(?:in|out|varying)\\b)?)");

    private OldGlsl() {}

    /** What a variable of this name is called after rewriting. */
    static String nameOf(String variable) {
        return TAKEN.contains(variable) ? "isf_" + variable : variable;
    }

    public static ExpandedShader modernize(ExpandedShader shader, boolean vertex) {
        Set<String> own = OWN_FUNCTION
                .matcher(shader.text())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());

        return shader.rewriting(line -> WORD.matcher(line.replaceAll("gl_FragData\\s*\\[\\s*0\\s*]", "gl_FragColor"))
                .replaceAll(match -> {
                    String word = match.group();
                    if (word.equals("varying")) {
                        return vertex ? "out" : "in";
                    }
                    return own.contains(word)
                            ? "isf_" + word
                            : match.group(1) == null && TAKEN.contains(word)
                                    ? nameOf(word)
                                    : RENAMED.getOrDefault(word, word);
                }));
    }
}
