package facet.model.shader;

/**
 * GLSL text and where it came from.
 *
 * @param name what messages call it, and what files that it includes are found beside
 * @param once true for a library module, which goes into a shader only the first time it is named
 */
public record ShaderFile(String name, String text, boolean once) {}
