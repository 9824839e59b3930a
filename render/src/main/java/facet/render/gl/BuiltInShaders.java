package facet.render.gl;

import facet.model.base.FacetException;
import facet.model.base.Texts;
import facet.model.shader.ShaderFile;
import facet.model.shader.ShaderLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/** The GLSL that ships with Facet. Files are named by their paths within the {@code shaders} module. */
public final class BuiltInShaders implements ShaderLibrary {
    public static final BuiltInShaders LIBRARY = new BuiltInShaders();

    private static final String MODULES = "modules/";
    private static final String PARTS = "parts/";

    private BuiltInShaders() {}

    public ShaderFile file(String path) {
        return find(path).orElseThrow(() -> new FacetException(path + ": no such built-in shader"));
    }

    @Override
    public Optional<ShaderFile> named(String name) {
        return find(MODULES + name + ".glsl").or(() -> find(PARTS + name + ".glsl"));
    }

    @Override
    public Optional<ShaderFile> beside(ShaderFile file, String path) {
        return find(
                Path.of(file.name()).resolveSibling(path).normalize().toString().replace('\\', '/'));
    }

    private static Optional<ShaderFile> find(String path) {
        try (InputStream in = BuiltInShaders.class.getResourceAsStream("/facet/shaders/" + path)) {
            return Optional.ofNullable(
                    in == null
                            ? null
                            : new ShaderFile(path, Texts.decode(in.readAllBytes()), path.startsWith(MODULES)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
