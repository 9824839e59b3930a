package facet.model.shader;

import facet.model.param.NumberType;
import facet.model.shader.uniform.Uniform;
import facet.model.shader.uniform.UniformDeclaration;
import facet.model.shader.uniform.UniformScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The inputs of a Shadertoy image shader that a user can set. */
final class Shadertoy {
    static final Set<String> SUPPLIED = Set.of(
            "iResolution",
            "iTime",
            "iGlobalTime",
            "iTimeDelta",
            "iFrame",
            "iFrameRate",
            "iDate",
            "iMouse",
            "iSampleRate",
            "iChannel0",
            "iChannel1",
            "iChannel2",
            "iChannel3",
            "iChannelTime",
            "iChannelResolution");

    /** Copies that were made for other hosts declare the inputs themselves. */
    private static final Pattern DECLARED =
            Pattern.compile("(\\buniform\\s++(?:(?:lowp|mediump|highp)\\s++)?\\w++\\s++)([^;]*+)(;?)");

    private static final Pattern NAME = Pattern.compile("\\s*+(\\w++)");

    /** A macro for the whole header of {@code mainImage} has no body in which its result could be zeroed. */
    private static final Pattern HEADER_MACRO =
            Pattern.compile("^(\\s*+#\\s*+define\\b.*?\\bmainImage\\s*+\\(\\s*+)out\\b");

    private Shadertoy() {}

    /** Those of them that the source names. */
    static List<Uniform> inputs(Set<String> words) {
        List<Uniform> inputs = new ArrayList<>();
        if (words.contains("iMouse")) {
            inputs.add(new UniformDeclaration(
                            "facetMouse", "iMouse", "Mouse", "", "Where the pointer is, from 0 at the bottom left to 1")
                    .vector(new NumberType(0, 1, 0.01), List.of(0.0, 0.0)));
        }
        for (int channel = 1; channel < 4; channel++) {
            String name = "iChannel" + channel;
            if (words.contains(name)) {
                inputs.add(
                        new UniformDeclaration(name, name, "Channel " + channel, "", "Noise, until a picture is chosen")
                                .image(Uniform.Fallback.NOISE, false));
            }
        }
        return inputs;
    }

    static String adapt(String line) {
        String declared = DECLARED.matcher(line).replaceAll(match -> Matcher.quoteReplacement(withoutSupplied(match)));
        return HEADER_MACRO
                .matcher(declared)
                .replaceFirst("$1inout")
                .replaceAll("\\btexture2D\\b", "texture")
                .replaceAll("\\bgl_FragColor\\b", "facetColor")
                // WebGL does not reserve these, and a macro may declare them.
                .replaceAll("\\b(packed|row_major)\\b", "facet_$1");
    }

    private static String withoutSupplied(MatchResult declaration) {
        if (declaration.group(3).isEmpty()) {
            return declaration.group();
        }
        List<String> kept = new ArrayList<>();
        String list = declaration.group(2);
        int start = 0;
        for (int end : UniformScanner.declaratorEnds(list, 0, list.length())) {
            Matcher name = NAME.matcher(list).region(start, end);
            if (!name.lookingAt() || !SUPPLIED.contains(name.group(1))) {
                kept.add(list.substring(start, end));
            }
            start = end + 1;
        }
        return kept.isEmpty() ? "" : declaration.group(1) + String.join(",", kept) + ";";
    }
}
