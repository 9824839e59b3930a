package facet.model.shader;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The conventions that a shader is written in, and what Facet puts around it to make a program. */
public enum Dialect {
    MATERIAL(ShaderRole.MATERIAL),
    EFFECT(ShaderRole.EFFECT),
    SHADERTOY(ShaderRole.EFFECT),
    ISF(ShaderRole.EFFECT),
    GENERATOR(ShaderRole.GENERATOR);

    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final Pattern FIELD = Pattern.compile("\\bSDFResult\\s+D\\s*\\(");
    private static final Pattern MAIN_IMAGE = Pattern.compile("\\bmainImage\\s*\\(");

    private final ShaderRole role;

    Dialect(ShaderRole role) {
        this.role = role;
    }

    public ShaderRole role() {
        return role;
    }

    /**
     * @param code the user's lines, without comments
     * @param libraries what those include from the library
     */
    static Optional<Dialect> of(String code, Set<String> libraries) {
        if (libraries.contains("frag_h") || libraries.contains("post_h")) {
            return Optional.of(libraries.contains("frag_h") ? MATERIAL : EFFECT);
        }
        if (MAIN_IMAGE.matcher(code).find()) {
            return Optional.of(SHADERTOY);
        }
        return hasField(code) && !hasMain(code) ? Optional.of(GENERATOR) : Optional.empty();
    }

    static boolean hasField(String code) {
        return FIELD.matcher(code).find();
    }

    static boolean hasMain(String code) {
        return MAIN.matcher(code).find();
    }
}
