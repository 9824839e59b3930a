package facet.model.shader.glsl;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The GLSL that ships with Facet. Files are named by their paths within the {@code shaders} module. */
public final class BuiltInShaders implements ShaderLibrary {
    public static final BuiltInShaders LIBRARY = new BuiltInShaders();
    public static final String MODULES = "modules";
    public static final String PARTS = "parts";

    private static final String ROOT = "/facet/shaders/";

    private final Map<String, ShaderFile> read = new ConcurrentHashMap<>();
    private final Map<String, List<String>> listed = new HashMap<>();

    private BuiltInShaders() {}

    public ShaderFile file(String path) {
        return find(path).orElseThrow(() -> new FacetException(path + ": no such built-in shader"));
    }

    public Optional<ShaderFile> find(String path) {
        return path.matches("[a-z]+(/\\w+)+\\.[a-z]+")
                ? Optional.ofNullable(read.computeIfAbsent(path, BuiltInShaders::load))
                : Optional.empty();
    }

    /** The paths of the files in a folder, sorted. */
    public synchronized List<String> list(String folder) {
        return listed.computeIfAbsent(folder, BuiltInShaders::namesIn);
    }

    @Override
    public Optional<ShaderFile> named(String name) {
        return find(MODULES + "/" + name + ".glsl").or(() -> find(PARTS + "/" + name + ".glsl"));
    }

    @Override
    public Optional<ShaderFile> beside(ShaderFile file, String path) {
        return find(file.sibling(path));
    }

    private static @Nullable ShaderFile load(String path) {
        try (InputStream in = BuiltInShaders.class.getResourceAsStream(ROOT + path)) {
            boolean once = path.startsWith(MODULES) || path.startsWith("internal");
            return in == null ? null : new ShaderFile(path, Texts.decode(in.readAllBytes()), once, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> namesIn(String folder) {
        try {
            URI place = requireNonNull(BuiltInShaders.class.getResource(ROOT + folder), folder)
                    .toURI();
            try (FileSystem jar = place.getScheme().equals("jar") ? FileSystems.newFileSystem(place, Map.of()) : null;
                    Stream<Path> files = Files.list(jar == null ? Path.of(place) : jar.getPath(ROOT + folder))) {
                return files.filter(Files::isRegularFile)
                        .map(file -> folder + "/" + file.getFileName())
                        .sorted()
                        .toList();
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the built-in shaders cannot be listed", e);
        }
    }
}
