package facet.model.shader;

import facet.model.shader.glsl.Preprocessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Something that a shader does, and that the renderer must allow for. One that it does not do costs nothing. */
public enum ShaderTrait {
    ANIMATED,
    /** Drawn after the lighting, over what is behind it. */
    TRANSPARENT,
    DISCARDS,
    /** Has a vertex shader of its own. */
    DISPLACES,
    /** Moves its fragments, as a ray-marched material does. */
    WRITES_POSITION,
    WRITES_SSN,
    WRITES_GRADIENT,
    /** Has a function {@code D}. */
    DEFINES_FIELD,
    /** Reads the sun or the sky. */
    READS_LIGHT,
    COUNTS_LIGHTS,
    READS_POSITIONS,
    READS_NORMALS,
    /** A Shadertoy shader that reads the picture so far. */
    READS_CHANNEL;

    private static final Pattern ASSIGNS_POSITION = Pattern.compile("\\boutPos(\\.\\w+|\\[[^]]*])?\\s*[-+*/]?=(?!=)");
    private static final Pattern PRAGMA_TRANSPARENT = Pattern.compile("#\\s*pragma\\s+transparent\\b");

    /**
     * @param fragment the user's lines of the fragment shader, without comments
     * @param words every name in the user's files
     * @param libraries what those include from the library
     */
    static Set<ShaderTrait> of(Dialect dialect, String fragment, Set<String> words, Set<String> libraries) {
        boolean material = dialect == Dialect.MATERIAL;
        boolean transparent = material
                && (libraries.contains("lighting_forwardIn")
                        || PRAGMA_TRANSPARENT.matcher(fragment).find());
        return Arrays.stream(values())
                .filter(trait -> switch (trait) {
                    case ANIMATED -> !Collections.disjoint(words, clocksOf(dialect));
                    case TRANSPARENT -> transparent;
                    case DISCARDS -> words.contains("discard");
                    case DISPLACES -> false;
                    case WRITES_POSITION ->
                        libraries.contains("rm_h")
                                || ASSIGNS_POSITION.matcher(fragment).find();
                    case DEFINES_FIELD -> Dialect.hasField(fragment);
                    case WRITES_SSN -> words.contains("outSSN");
                    case WRITES_GRADIENT -> words.contains("outGradient");
                    case READS_LIGHT -> transparent || libraries.contains("light") || libraries.contains("pmrem");
                    case COUNTS_LIGHTS -> !Collections.disjoint(words, Preprocessor.COUNTS);
                    case READS_POSITIONS -> words.contains("uGBufferPos");
                    case READS_NORMALS -> words.contains("uGBufferNormal");
                    case READS_CHANNEL -> words.contains("iChannel0");
                })
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(ShaderTrait.class)));
    }

    private static Set<String> clocksOf(Dialect dialect) {
        return switch (dialect) {
            case SHADERTOY -> Set.of("iTime", "iGlobalTime", "iFrame", "iDate", "iChannelTime");
            case ISF -> Set.of("TIME", "FRAMEINDEX", "DATE");
            default -> Set.of("uTime");
        };
    }
}
