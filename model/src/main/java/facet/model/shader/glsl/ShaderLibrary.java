package facet.model.shader.glsl;

import java.util.Optional;

/** Finds what {@code #include} names. */
public interface ShaderLibrary {
    /** For {@code #include <name>}. */
    Optional<ShaderFile> named(String name);

    /** For {@code #include "path"}. */
    Optional<ShaderFile> beside(ShaderFile file, String path);
}
