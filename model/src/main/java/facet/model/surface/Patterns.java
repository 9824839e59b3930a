package facet.model.surface;

import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.Optional;

/** The generated textures, and their parameters. */
public final class Patterns {
    public static final Schema SCHEMA = Schema.of("pattern", "Pattern");

    private Patterns() {}

    static Optional<TextureSource> colors(ParamValues pattern) {
        return Optional.empty();
    }

    static Optional<TextureSource> normals(ParamValues pattern, boolean wraps) {
        return Optional.empty();
    }
}
