package facet.model.shader.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Expands a shader: the version and defines, then includes, then the scene's counts, then unrolled loops. */
public final class Preprocessor {
    /** The defines that are replaced in the text, so that they can also be the length of a loop. */
    public static final List<String> COUNTS =
            List.of("NUM_LIGHT_DIR", "NUM_LIGHT_POINT", "NUM_LIGHT_SPOT", "NUM_SHADOWMAP_DIR", "NUM_SHADOWMAP_SPOT");

    static final int MAX_LINES = 100_000;
    static final int MAX_CHARACTERS = 8_000_000;
    static final String LIMIT = "the limit of 100,000 lines or 8 MB";

    private static final int MAX_DEPTH = 32;
    private static final Pattern COUNT = Pattern.compile("\\b(" + String.join("|", COUNTS) + ")\\b");
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\b\\s*(?:<([^>]+)>|\"([^\"]+)\")?.*");
    private static final Pattern SUPPLIED =
            Pattern.compile("^\\s*#\\s*(version|line)\\b.*|\\bprecision\\s+\\w+\\s+\\w+\\s*;");

    private final ShaderLibrary library;
    private final List<SourceLine> lines = new ArrayList<>();
    private final Set<String> modules = new HashSet<>();
    private final List<ShaderFile> chain = new ArrayList<>();
    private final Map<ShaderFile, List<SourceLine>> parsed = new HashMap<>();
    private int linesRead;
    private long charactersRead;

    private Preprocessor(ShaderLibrary library) {
        this.library = library;
    }

    /**
     * @param defines those of the variant, and any of the {@link #COUNTS}, which are otherwise 0
     * @throws ShaderFailure at the author's own line
     */
    public static ExpandedShader expand(ShaderFile shader, Map<String, String> defines, ShaderLibrary library) {
        return expand(List.of(), shader, List.of(), defines, library);
    }

    /** Expands a shader between files of Facet's own, whose mistakes are reported at the shader's first line. */
    public static ExpandedShader expand(
            List<ShaderFile> before,
            ShaderFile shader,
            List<ShaderFile> after,
            Map<String, String> defines,
            ShaderLibrary library) {
        Preprocessor run = new Preprocessor(library);
        SourceLine top = new SourceLine("#version 330 core", shader.name(), 1, "", "header");
        run.lines.add(top);
        new TreeMap<>(defines).forEach((name, value) -> {
            if (!COUNTS.contains(name)) {
                run.lines.add(top.withText("#define " + name + " " + value));
            }
        });
        before.forEach(file -> run.add(file, within(top, file.stem())));
        run.add(shader, null);
        after.forEach(file -> run.add(file, within(top, file.stem())));
        List<SourceLine> counted = run.lines.stream()
                .map(line -> line.text().contains("NUM_")
                        ? line.withText(COUNT.matcher(line.text())
                                .replaceAll(count -> defines.getOrDefault(count.group(), "0")))
                        : line)
                .toList();
        return new ExpandedShader(LoopUnroller.unroll(counted));
    }

    /** @param origin the user's line that stands for all of a library file's; null if the lines keep their own places */
    private void add(ShaderFile file, @Nullable SourceLine origin) {
        chain.add(file);
        for (SourceLine own : parsed.computeIfAbsent(file, ShaderFile::lines)) {
            SourceLine line = origin == null ? own : origin.withText(own.text());
            charactersRead += line.text().length();
            if (++linesRead > MAX_LINES || charactersRead > MAX_CHARACTERS) {
                throw line.error("the shader and its includes pass " + LIMIT);
            }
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
        String wanted = name != null ? name.strip() : path;
        if (wanted == null) {
            throw line.error("#include needs <name> or \"file\"");
        }
        ShaderFile file = (name != null ? library.named(wanted) : library.beside(from, wanted))
                .orElseThrow(() -> line.error("cannot find the include '" + wanted + "' (in " + route() + ")"));
        if (chain.contains(file)) {
            throw line.error("includes form a cycle: " + route() + " → " + file.name());
        }
        if (chain.size() > MAX_DEPTH) {
            throw line.error("includes are nested past the limit of " + MAX_DEPTH);
        }
        if (!file.once() || modules.add(file.name())) {
            add(file, !line.isAuthors() ? line : file.builtIn() && !from.builtIn() ? within(line, wanted) : null);
        }
    }

    private String route() {
        return chain.stream().map(ShaderFile::name).collect(Collectors.joining(" → "));
    }

    private static SourceLine within(SourceLine line, String library) {
        return new SourceLine("", line.file(), line.number(), "", library);
    }
}
