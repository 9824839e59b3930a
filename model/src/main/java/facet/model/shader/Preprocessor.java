package facet.model.shader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Expands a shader: the version and defines, then includes, then the scene's counts, then unrolled loops. */
public final class Preprocessor {
    /** The defines that are replaced in the text, so that they can also be the length of a loop. */
    public static final List<String> COUNTS =
            List.of("NUM_LIGHT_DIR", "NUM_LIGHT_POINT", "NUM_LIGHT_SPOT", "NUM_SHADOWMAP_DIR", "NUM_SHADOWMAP_SPOT");

    private static final Pattern COUNT = Pattern.compile("\\b(" + String.join("|", COUNTS) + ")\\b");
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\b\\s*(?:<([^>]+)>|\"([^\"]+)\")?.*");
    private static final Pattern SUPPLIED = Pattern.compile("^\\s*#\\s*version\\b.*|\\bprecision\\s+\\w+\\s+\\w+\\s*;");

    private final ShaderLibrary library;
    private final List<SourceLine> lines = new ArrayList<>();
    private final Set<String> modules = new HashSet<>();
    private final List<String> chain = new ArrayList<>();

    private Preprocessor(ShaderLibrary library) {
        this.library = library;
    }

    /**
     * @param defines those of the variant, and any of the {@link #COUNTS}, which are otherwise 0
     * @throws FacetException with a message of the form {@code FILE:LINE: error: …}
     */
    public static ExpandedShader expand(ShaderFile shader, Map<String, String> defines, ShaderLibrary library) {
        Preprocessor run = new Preprocessor(library);
        run.lines.add(new SourceLine("#version 330 core", shader.name(), 1));
        new TreeMap<>(defines).forEach((name, value) -> {
            if (!COUNTS.contains(name)) {
                run.lines.add(new SourceLine("#define " + name + " " + value, shader.name(), 1));
            }
        });
        run.add(shader);
        List<SourceLine> counted = run.lines.stream()
                .map(line -> line.text().contains("NUM_")
                        ? line.withText(COUNT.matcher(line.text())
                                .replaceAll(count -> defines.getOrDefault(count.group(), "0")))
                        : line)
                .toList();
        return new ExpandedShader(LoopUnroller.unroll(counted));
    }

    private void add(ShaderFile file) {
        chain.add(file.name());
        // Comments go first, so that directives within them are not seen. Their line breaks stay.
        List<String> texts = COMMENT.matcher(file.text())
                .replaceAll(comment -> " " + comment.group().replaceAll("[^\\n]", ""))
                .lines()
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            SourceLine line = new SourceLine(texts.get(i), file.name(), i + 1);
            Matcher include = INCLUDE.matcher(line.text());
            if (include.matches()) {
                include(file, line, include.group(1), include.group(2));
            } else {
                lines.add(line.withText(SUPPLIED.matcher(line.text()).replaceAll("")));
            }
        }
        chain.remove(chain.size() - 1);
    }

    private void include(ShaderFile from, SourceLine line, @Nullable String name, @Nullable String path) {
        Optional<ShaderFile> found;
        if (name != null) {
            found = library.named(name.strip());
        } else if (path != null) {
            found = library.beside(from, path);
        } else {
            throw line.error("#include needs <name> or \"file\"");
        }
        String route = String.join(" → ", chain);
        ShaderFile file = found.orElseThrow(
                () -> line.error("cannot find the include '" + (name != null ? name : path) + "' (in " + route + ")"));
        if (chain.contains(file.name())) {
            throw line.error("includes form a cycle: " + route + " → " + file.name());
        }
        if (!file.once() || modules.add(file.name())) {
            add(file);
        }
    }
}
