package facet.model.shader;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.math.CellBox;
import facet.model.param.CellType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.EndlessLoops;
import facet.model.shader.glsl.Preprocessor;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.glsl.ShaderFile;
import facet.model.shader.glsl.SourceLine;
import facet.model.shader.isf.IsfHeader;
import facet.model.shader.pass.PassReader;
import facet.model.shader.pass.UserPass;
import facet.model.shader.pass.UserPasses;
import facet.model.shader.uniform.Uniform;
import facet.model.shader.uniform.UniformScanner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the {@link ShaderReflection} of one shader. */
final class ShaderReflector {
    static final String UNRECOGNISED = "this is not ";

    /** What Facet sets by name, also where a user declares it rather than including it. */
    private static final Set<String> SUPPLIED =
            Set.of("uTime", "uResolution", "uScene", "uGBufferPos", "uGBufferNormal", "uBoxCenter", "uBoxHalfSize");

    /** Uniforms are those of a scene with one sun, whatever the look. */
    private static final Map<String, String> COUNTS = Map.of("NUM_LIGHT_DIR", "1", "NUM_SHADOWMAP_DIR", "1");

    private static final Pattern WORD = Pattern.compile("[\\p{Alpha}_]\\w*+");
    private static final Pattern NAMED_INCLUDE = Pattern.compile("#\\s*include\\s*<\\s*(\\w+)\\s*>");
    private static final Pattern BOX = Pattern.compile("\\s*#\\s*pragma\\s+box\\b(.*)");

    private static final int SCHEMAS_KEPT = 256;

    /** Sheets keep their rows while the schema is the same object, so an edit that leaves the uniforms alone reuses it. */
    private static final Map<List<Param<?>>, Schema> SCHEMAS = new LinkedHashMap<>();

    private final ShaderCode code;
    private final Set<String> files = new LinkedHashSet<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    /** Each file's text without comments, by its name. */
    private final Map<String, String> stripped = new HashMap<>();

    private ShaderReflector(ShaderCode code) {
        this.code = code;
    }

    static ShaderReflection read(ShaderCode code) {
        return new ShaderReflector(code).read();
    }

    private ShaderReflection read() {
        ShaderFile main = code.mainFile();
        files.add(main.name());
        List<SourceLine> fragment = expand(main);
        String text = authorsText(fragment.stream());
        Optional<Dialect> dialect =
                IsfHeader.starts(main.text()) ? Optional.of(Dialect.ISF) : Dialect.of(text, librariesOf(ownText()));
        Optional<String> vertexName = dialect.flatMap(code::vertexName);
        vertexName.ifPresent(files::add);
        List<SourceLine> vertex =
                vertexName.flatMap(code::file).map(this::expand).orElse(List.of());
        Optional<IsfHeader> isf = dialect.filter(Dialect.ISF::equals).flatMap(found -> header(main));
        if (diagnostics.isEmpty()) {
            checkKind(dialect, text);
        }

        diagnostics.addAll(EndlessLoops.in(Lists.concat(fragment, vertex)));
        if (isf.isPresent() && vertex.isEmpty()) {
            fragment.stream()
                    .filter(line -> line.text().stripLeading().startsWith("varying "))
                    .findFirst()
                    .ifPresent(line -> diagnostics.add(line.diagnostic(
                            false, "nothing sets this, since " + vertexName.orElse("") + " is not beside the shader")));
        }

        String own = ownText();
        Set<String> words = WORD.matcher(own).results().map(MatchResult::group).collect(Collectors.toSet());
        Set<ShaderTrait> traits = ShaderTrait.of(dialect.orElse(Dialect.EFFECT), text, words, librariesOf(own));
        if (!vertex.isEmpty()) {
            traits.add(ShaderTrait.DISPLACES);
        }
        if (isf.filter(IsfHeader::hasMemory).isPresent()) {
            traits.add(ShaderTrait.ANIMATED);
        }
        boolean toy = dialect.equals(Optional.of(Dialect.SHADERTOY));
        UniformScanner scanner = new UniformScanner(toy ? Shadertoy.SUPPLIED : SUPPLIED, diagnostics::add);
        scanner.scan(fragment);
        scanner.scan(vertex);
        Map<String, Uniform> uniforms = new LinkedHashMap<>();
        Stream.of(
                        isf.map(IsfHeader::inputs).orElse(List.of()),
                        scanner.found(),
                        toy ? Shadertoy.inputs(words) : List.<Uniform>of())
                .flatMap(List::stream)
                .forEach(uniform -> uniforms.putIfAbsent(uniform.param().key(), uniform));
        Optional<CellBox> box = box(fragment);
        UserPasses passes = passes(dialect, fragment, scanner);
        if (!passes.at(UserPass.Timing.STEP).isEmpty()) {
            traits.add(ShaderTrait.ANIMATED);
        }
        return new ShaderReflection(
                dialect,
                List.copyOf(uniforms.values()),
                schemaOf(
                        uniforms.values().stream().<Param<?>>map(Uniform::param).toList()),
                Set.copyOf(traits),
                isf,
                box,
                passes,
                List.copyOf(files),
                List.copyOf(diagnostics));
    }

    /** A file that cannot be expanded gives its own lines, so that its uniforms keep their controls meanwhile. */
    private List<SourceLine> expand(ShaderFile file) {
        try {
            return Preprocessor.expand(file, COUNTS, code.library(false, files::add))
                    .lines();
        } catch (ShaderFailure e) {
            diagnostics.addAll(e.diagnostics());
            return file.lines();
        }
    }

    private Optional<IsfHeader> header(ShaderFile main) {
        try {
            IsfHeader header = IsfHeader.of(main);
            files.addAll(header.imports().values());
            header.imports().values().stream()
                    .filter(image -> !code.images().containsKey(image))
                    .forEach(image -> fail("cannot find the imported picture '" + image + "'"));
            return Optional.of(header);
        } catch (ShaderFailure e) {
            diagnostics.addAll(e.diagnostics());
            return Optional.empty();
        }
    }

    private UserPasses passes(Optional<Dialect> dialect, List<SourceLine> lines, UniformScanner scanner) {
        if (diagnostics.stream().anyMatch(Diagnostic::error)) {
            return UserPasses.NONE;
        }
        if (dialect.filter(Set.of(Dialect.MATERIAL, Dialect.EFFECT)::contains).isEmpty()) {
            PassReader.firstPragma(lines)
                    .ifPresent(line -> diagnostics.add(line.diagnostic(
                            false, "ignored: only a shader that includes <frag_h> or <post_h> has passes")));
            return UserPasses.NONE;
        }
        try {
            return PassReader.read(lines, code.role() == ShaderRole.EFFECT, scanner);
        } catch (ShaderFailure e) {
            diagnostics.addAll(e.diagnostics());
            return UserPasses.NONE;
        }
    }

    private void checkKind(Optional<Dialect> dialect, String text) {
        ShaderRole wanted = code.role();
        if (dialect.isEmpty()) {
            fail(UNRECOGNISED + wanted.noun() + ": " + wanted.rule());
        } else if (dialect.get().role() != wanted) {
            fail("this is " + dialect.get().role().noun() + ", not " + wanted.noun());
        } else if (!Set.of(Dialect.SHADERTOY, Dialect.GENERATOR).contains(dialect.get()) && !Dialect.hasMain(text)) {
            fail("there is no 'void main()'");
        }
    }

    private Optional<CellBox> box(List<SourceLine> lines) {
        for (SourceLine line : lines) {
            Matcher pragma = BOX.matcher(line.text());
            if (pragma.matches()) {
                String[] corners = pragma.group(1)
                        .strip()
                        .replaceAll("\\s+", " ")
                        .replaceAll(" ?, ?", ",")
                        .split("\\s+", 2);
                try {
                    return Optional.of(CellBox.between(
                            CellType.ANY.parse(corners[0]), CellType.ANY.parse(corners.length > 1 ? corners[1] : "")));
                } catch (FacetException e) {
                    diagnostics.add(line.diagnostic(false, "#pragma box takes two corners, as in -8,0,-8 7,15,7"));
                }
            }
        }
        return Optional.empty();
    }

    private void fail(String message) {
        diagnostics.add(new Diagnostic(code.main(), 1, true, message));
    }

    /** The user's files that have been met so far, without comments and before any expansion. */
    private String ownText() {
        return files.stream()
                .flatMap(name -> code.file(name).stream())
                .map(file -> stripped.computeIfAbsent(file.name(), absent -> authorsText(file.lines().stream())))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String authorsText(Stream<SourceLine> lines) {
        return lines.filter(SourceLine::isAuthors).map(SourceLine::text).collect(Collectors.joining("\n"));
    }

    private static Set<String> librariesOf(String text) {
        return NAMED_INCLUDE
                .matcher(text)
                .results()
                .map(include -> include.group(1))
                .collect(Collectors.toSet());
    }

    private static synchronized Schema schemaOf(List<Param<?>> params) {
        Schema schema =
                Objects.requireNonNullElseGet(SCHEMAS.remove(params), () -> new Schema("shaders", "Values", params));
        SCHEMAS.put(params, schema);
        if (SCHEMAS.size() > SCHEMAS_KEPT) {
            SCHEMAS.remove(SCHEMAS.keySet().iterator().next());
        }
        return schema;
    }
}
