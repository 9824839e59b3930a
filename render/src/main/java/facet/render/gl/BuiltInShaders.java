package facet.render.gl;

import facet.model.shader.ShaderFile;
import facet.model.shader.ShaderLibrary;
import java.util.Optional;

/** An older name of {@link facet.model.shader.BuiltInShaders}, for programs that use it. */
public final class BuiltInShaders implements ShaderLibrary {
    public static final BuiltInShaders LIBRARY = new BuiltInShaders();

    private BuiltInShaders() {}

    public ShaderFile file(String path) {
        return facet.model.shader.BuiltInShaders.LIBRARY.file(path);
    }

    @Override
    public Optional<ShaderFile> named(String name) {
        return facet.model.shader.BuiltInShaders.LIBRARY.named(name);
    }

    @Override
    public Optional<ShaderFile> beside(ShaderFile file, String path) {
        return facet.model.shader.BuiltInShaders.LIBRARY.beside(file, path);
    }
}
