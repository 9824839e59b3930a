package facet.model.lab;

import facet.model.param.NumberType;
import facet.model.shader.uniform.Declaration;
import facet.model.shader.uniform.Uniform;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
            Pattern.compile("\\buniform\\s+\\w+\\s+(" + String.join("|", SUPPLIED) + ")\\b[^;]*;");

    private Shadertoy() {}

    /** Those of them that the source names. */
    static List<Uniform> inputs(Set<String> words) {
        List<Uniform> inputs = new ArrayList<>();
        if (words.contains("iMouse")) {
            inputs.add(new Declaration(
                            "facetMouse", "iMouse", "Mouse", "", "Where the pointer is, from 0 at the bottom left to 1")
                    .vector(new NumberType(0, 1, 0.01), List.of(0.0, 0.0)));
        }
        for (int channel = 1; channel < 4; channel++) {
            String name = "iChannel" + channel;
            if (words.contains(name)) {
                inputs.add(new Declaration(name, name, "Channel " + channel, "", "Noise, until a picture is chosen")
                        .image(Uniform.StandIn.NOISE, false));
            }
        }
        return inputs;
    }

    static String adapt(String line) {
        // WebGL starts an out parameter at 0, and many shaders add to it.
        return DECLARED.matcher(line)
                .replaceAll("")
                .replaceAll("(\\bmainImage\\s*\\(\\s*)out\\b", "$1inout")
                .replaceAll("\\btexture2D\\b", "texture")
                .replaceAll("\\bgl_FragColor\\b", "facetColor");
    }
}
