package facet.model.shader;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Maps;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.ShaderFile;
import facet.model.shader.glsl.ShaderLibrary;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files of one shader, by their paths from the main one's folder. Immutable, and compared by content. */
public final class ShaderCode {
    private final ShaderRole role;
    private final String main;
    private final Map<String, String> texts;
    private final Map<String, Blob> images;
    private volatile @Nullable ShaderReflection reflection;

    /** @param images the pictures that an ISF header imports */
    public ShaderCode(ShaderRole role, String main, Map<String, String> texts, Map<String, Blob> images) {
        if (!texts.containsKey(main)) {
            throw new FacetException("the shader lacks its main file, " + main);
        }
        this.role = role;
        this.main = main;
        this.texts = Map.copyOf(texts);
        this.images = Map.copyOf(images);
    }

    public static ShaderCode of(ShaderRole role, String main, String text) {
        return new ShaderCode(role, main, Map.of(main, text), Map.of());
    }

    public ShaderRole role() {
        return role;
    }

    public String main() {
        return main;
    }

    public Map<String, String> texts() {
        return texts;
    }

    public Map<String, Blob> images() {
        return images;
    }

    public ShaderReflection reflection() {
        ShaderReflection known = reflection;
        if (known == null) {
            known = ShaderReflector.read(this);
            reflection = known;
        }
        return known;
    }

    public ShaderFile mainFile() {
        return file(main).orElseThrow();
    }

    public Optional<ShaderFile> file(String name) {
        return Optional.ofNullable(texts.get(name)).map(text -> new ShaderFile(name, text, false));
    }

    /** The name that its vertex shader has or would have; empty if the dialect has none. */
    public Optional<String> vertexName(Dialect dialect) {
        String stem = main.replaceFirst("\\.[^./]*$", "");
        return dialect == Dialect.MATERIAL || dialect == Dialect.ISF
                ? Optional.of(stem + (dialect == Dialect.ISF ? ".vs" : ".vert"))
                : Optional.empty();
    }

    /** Whether this names the vertex shader that it could have, but does without. */
    public boolean isAbsentVertexShader(String name) {
        return !texts.containsKey(name)
                && reflection().dialect().flatMap(this::vertexName).equals(Optional.of(name));
    }

    public ShaderCode withRole(ShaderRole changed) {
        return changed == role ? this : new ShaderCode(changed, main, texts, images);
    }

    public ShaderCode withText(String name, String text) {
        return text.equals(texts.get(name)) ? this : new ShaderCode(role, main, Maps.with(texts, name, text), images);
    }

    public ShaderCode withImage(String name, Blob image) {
        return image.equals(images.get(name))
                ? this
                : new ShaderCode(role, main, texts, Maps.with(images, name, image));
    }

    public ShaderCode without(String name) {
        return new ShaderCode(role, main, Maps.without(texts, name), Maps.without(images, name));
    }

    /** Renames the main file, and the vertex shader with it. */
    public ShaderCode withMain(String name) {
        ShaderCode renamed = new ShaderCode(
                role,
                name,
                Maps.with(Maps.without(texts, main), name, mainFile().text()),
                images);
        return reflection()
                .dialect()
                .flatMap(dialect -> vertexName(dialect)
                        .flatMap(this::file)
                        .map(vertex -> renamed.without(vertex.name())
                                .withText(renamed.vertexName(dialect).orElseThrow(), vertex.text())))
                .orElse(renamed);
    }

    /**
     * Finds its own files and the library's, and never touches the disk.
     *
     * @param transparent whether {@code <frag_h>} also brings the lighting
     * @param asked hears the name of each of its own files that is looked for
     */
    ShaderLibrary library(boolean transparent, Consumer<String> asked) {
        return new ShaderLibrary() {
            @Override
            public Optional<ShaderFile> named(String name) {
                return transparent && name.equals("frag_h")
                        ? BuiltInShaders.LIBRARY.find("internal/forward.glsl")
                        : BuiltInShaders.LIBRARY.named(name);
            }

            @Override
            public Optional<ShaderFile> beside(ShaderFile from, String path) {
                if (from.builtIn()) {
                    return BuiltInShaders.LIBRARY.beside(from, path);
                }
                asked.accept(from.sibling(path));
                return file(from.sibling(path));
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ShaderCode that
                        && role == that.role
                        && main.equals(that.main)
                        && texts.equals(that.texts)
                        && images.equals(that.images));
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return main;
    }
}
