package facet.model.shader;

import facet.model.base.Maps;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.Preprocessor;
import facet.model.shader.glsl.ReservedNames;
import facet.model.shader.glsl.ShaderFile;
import facet.model.shader.glsl.ShaderLibrary;
import facet.model.shader.glsl.ZeroedVariables;
import facet.model.shader.isf.OldGlsl;
import facet.model.shader.pass.PassSource;
import facet.model.shader.pass.UserPass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The two stages of a user's shader, complete and ready for the driver. */
public record ProgramSource(ExpandedShader vertex, ExpandedShader fragment) {
    private static final ShaderFile PASS_HEADER = new ShaderFile("pass", "#include <pass>", false, true);

    private static final Pattern MAIN = Pattern.compile("\\bmain(?=\\s*\\()");

    /** What WebGL and old drivers had to be asked for is part of GLSL 3.30, and a directive cannot follow our header. */
    private static final Pattern EXTENSION = Pattern.compile("^\\s*#\\s*extension\\b.*");

    /**
     * @param variant defines, to which those of the shader's traits are added
     * @throws ShaderFailure if the source has an error that needs no compiler to find
     */
    public static ProgramSource of(ShaderCode code, Map<String, String> variant) {
        ShaderReflection reflection = code.reflection();
        reflection.check();
        Dialect dialect = reflection.dialect().orElseThrow();
        Map<String, String> defines = definesOf(reflection, variant);
        ShaderLibrary library = code.library(reflection.has(ShaderTrait.TRANSPARENT), name -> {});
        ShaderFile main = code.mainFile();
        ShaderFile vertex = code.vertexName(dialect)
                .flatMap(code::file)
                .orElseGet(() -> builtIn(
                        switch (dialect) {
                            case MATERIAL -> "materials/voxel.vert";
                            case ISF -> "hosts/isf.vert";
                            default -> "passes/fullscreen.vert";
                        }));
        List<ShaderFile> before = switch (dialect) {
            case SHADERTOY -> List.of(builtIn("hosts/shadertoy.glsl"));
            case ISF ->
                List.of(
                        builtIn("hosts/isf.glsl"),
                        new ShaderFile("INPUTS", reflection.isf().orElseThrow().declarations(), false, true));
            default -> reflection.passes().isEmpty() ? List.of() : List.of(PASS_HEADER);
        };
        List<ShaderFile> after = switch (dialect) {
            case MATERIAL -> List.of();
            case GENERATOR -> List.of(builtIn("hosts/generator.glsl"));
            default -> List.of(builtIn("hosts/effect.glsl"));
        };
        ExpandedShader first = Preprocessor.expand(
                dialect == Dialect.SHADERTOY ? List.of() : before,
                vertex,
                List.of(),
                Maps.with(defines, "IS_VERTEX", "1"),
                library);
        ExpandedShader second = Preprocessor.expand(before, main, after, defines, library);
        if (!reflection.passes().isEmpty()) {
            return renamed(
                    PassSource.ofMain(first, reflection.passes()),
                    PassSource.ofMain(dialect == Dialect.EFFECT ? wrapped(second) : second, reflection.passes()));
        }
        return switch (dialect) {
            case MATERIAL, GENERATOR -> renamed(first, second);
            case EFFECT -> renamed(first, wrapped(second));
            case SHADERTOY ->
                new ProgramSource(
                        first, ReservedNames.renamed(wrapped(imported(second))).rewriting(Shadertoy::adapt));
            case ISF ->
                renamed(OldGlsl.modernize(imported(first), true), wrapped(OldGlsl.modernize(imported(second), false)));
        };
    }

    /** The fragment or compute shader of one of a shader's passes. */
    public static ExpandedShader ofPass(ShaderCode code, UserPass pass) {
        ExpandedShader whole = Preprocessor.expand(
                List.of(PASS_HEADER),
                code.mainFile(),
                List.of(),
                definesOf(code.reflection(), Map.of()),
                code.library(false, name -> {}));
        return ReservedNames.renamed(PassSource.of(
                pass,
                code.reflection().passes(),
                whole,
                builtIn("hosts/pass.glsl").lines()));
    }

    /** The vertex shader of a full-screen pass. */
    public static ExpandedShader coveringVertex() {
        return Preprocessor.expand(builtIn("passes/fullscreen.vert"), Map.of(), BuiltInShaders.LIBRARY);
    }

    private static Map<String, String> definesOf(ShaderReflection reflection, Map<String, String> variant) {
        Map<String, String> defines = new HashMap<>(variant);
        defines.put("IS_" + reflection.dialect().orElseThrow(), "1");
        reflection.traits().forEach(trait -> defines.put("FACET_" + trait, "1"));
        return defines;
    }

    private static ProgramSource renamed(ExpandedShader vertex, ExpandedShader fragment) {
        return new ProgramSource(ReservedNames.renamed(vertex), ReservedNames.renamed(fragment));
    }

    /** The host's {@code main} calls the user's, and then tidies the result. */
    private static ExpandedShader wrapped(ExpandedShader shader) {
        return shader.rewriting(line -> MAIN.matcher(line).replaceAll("effectMain"));
    }

    private static ExpandedShader imported(ExpandedShader shader) {
        return ZeroedVariables.in(
                shader.rewriting(line -> EXTENSION.matcher(line).replaceAll("")));
    }

    private static ShaderFile builtIn(String path) {
        return BuiltInShaders.LIBRARY.file(path);
    }
}
