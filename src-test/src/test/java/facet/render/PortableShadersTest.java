package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.shader.ProgramSource;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.RelaxedGlsl;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.Drivers;
import facet.testing.Glslang;
import facet.testing.Jvm;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' shaders that one compiler takes and another refuses. Each draws a grey of 0.2. */
class PortableShadersTest extends RendererTestBase {
    private static final String GREY = "#333333";

    /** Each pixel takes another half there and back. The constants have a tie, both ends of each range and both signs. */
    private static final String PACKING =
            toy("""
            float whole(int n) { if (n > 0) return n; else return 0; }
            vec2 pair() { return ivec2(1, 2); }
            bool packs() {
              uint bits = (uint(gl_FragCoord.x) * 273u + uint(gl_FragCoord.y) * 7u) % 0x7c01u * 0x10001u | 0x8000u;
              return packHalf2x16(unpackHalf2x16(bits)) == bits
                  && packHalf2x16(vec2(1.0, -2.5)) == 0xc1003c00u && packHalf2x16(vec2(2049.0, 65504.0)) == 0x7bff6800u
                  && unpackHalf2x16(0x0001c100u) == vec2(-2.5, exp2(-24.0)) && isinf(unpackHalf2x16(0x7c00u).x)
                  && packUnorm2x16(vec2(0.2, 7.0)) == 0xffff3333u && packSnorm2x16(vec2(-3.0, 0.25)) == 0x20008001u
                  && distance(unpackUnorm2x16(0xffff3333u), vec2(0.2, 1.0)) < 1e-6
                  && distance(unpackSnorm2x16(0x7fff8000u), vec2(-1.0, 1.0)) < 1e-6;
            }""", "for (int i = 0; i < 2; i++) O += packs() ? whole(1) * pair().y / 20.0 : 1.0;");

    private static final String UNSIGNED = toy(
            "uint twice(uint n) { return n * 2; }\nuint one() { return 1; }",
            "uint precise = 1; O += float(twice(precise) & 3 * one()) / 10.0;");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "float noise2(vec2 p) { return .2; }\nvoid mainImage(out vec4 O, vec2 I) { O += noise2(I); }",
                "#include <post_h>\nfloat noise3(vec3);\nvoid main() { outColor = vec4(noise3(vec3(1))); }\nfloat noise3(in vec3 p) { return .2; }",
                "#include <post_h>\nvoid main() { float noise1 = noise1(1.); outColor = vec4(.2); }",
                "/*{\"INPUTS\": [{\"NAME\": \"a_facet_b\", \"TYPE\": \"float\", \"DEFAULT\": 0.2}]}*/\nvoid main() { gl_FragColor = vec4(vec3(a_facet_b), 1.); }",
                "vec3 texture2D(sampler2D s, vec2 p) { return vec3(.2 * texture(s, p).a); }\nvoid mainImage(out vec4 O, vec2 I) { O.rgb = texture2D(iChannel0, I); }",
                "/*{\"INPUTS\": [{\"NAME\": \"image2D\", \"TYPE\": \"float\", \"DEFAULT\": 0.2}]}*/\nvoid main() { float case = image2D; gl_FragColor = vec4(case, case, case, 1.); }",
                "#define A(x) \\\n  x * \\\n  2.\nvoid mainImage(out vec4 O, vec2 I) { O +\\\n= A(.1) \\\n + 0.; }",
                "float f(uint n) { return 1.; }\nfloat f(float x) { return .2; }\nvoid mainImage(out vec4 O, vec2 I) { O += f(1); }"
            })
    void whatDrawsHerePassesTheReferenceCompiler(String source) {
        assertThat(Pictures.middle(picture(scene(source)))).hasToString(GREY);
        assertThat(Glslang.errorsIn(Map.of("frag", fragmentOf(source).text()), folder))
                .isEmpty();
    }

    @Test
    void theSecondTryPassesTheReferenceCompiler() {
        assertThat(Glslang.errorsIn(
                        Map.of(
                                "frag",
                                RelaxedGlsl.of(fragmentOf(PACKING), false).text()),
                        folder))
                .isEmpty();
        assertThat(Glslang.errorsIn(
                        Map.of(
                                "frag",
                                RelaxedGlsl.of(fragmentOf(UNSIGNED), true).text()),
                        folder))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "4.5, ''",
        "4.1, -GL_ARB_shading_language_packing -GL_ARB_shading_language_420pack",
        "3.3, -GL_ARB_shading_language_packing"
    })
    void packingAndConversionsWorkOnEachVersion(String gl, String lacking) throws IOException {
        ProcessBuilder other = Jvm.running(PortableShadersTest.class, List.of());
        other.environment().putAll(Drivers.heldTo(gl));
        other.environment().put("MESA_EXTENSION_OVERRIDE", lacking);
        assertThat(Texts.decode(
                        other.redirectErrorStream(true).start().getInputStream().readAllBytes()))
                .endsWith("[333333][333333]");
    }

    /** Prints all the colours of each picture. */
    public static void main(String[] args) {
        PortableShadersTest test = new PortableShadersTest();
        openRenderer();
        for (String source : List.of(PACKING, UNSIGNED)) {
            System.out.print(test.picture(scene(source))
                    .pixels()
                    .distinct()
                    .mapToObj(argb -> "%06x".formatted(argb & 0xffffff))
                    .toList());
        }
        closeRenderer();
    }

    @Test
    void errorsKeepTheirLinesAndNamesAndAreOnlyThoseThatEveryHostHas() {
        String source = "#define A \\\n 1\nfloat f() { return A; }\nfloat g() { return vec2(1); }\n"
                + toy("", "float a = 1. + \\\n sample;");
        assertThat(OffscreenShaderService.check(ShaderCode.of(ShaderRole.EFFECT, "e.frag", source)))
                .filteredOn(Diagnostic::error)
                .map(Diagnostic::toString)
                .anyMatch(message -> message.startsWith("e.frag:4: "))
                .anyMatch(message -> message.startsWith("e.frag:7: ") && message.contains("`sample' undeclared"))
                .noneMatch(message -> message.startsWith("e.frag:3: "));
    }

    @Test
    void theLibraryIsDefinedForNegativeColoursAndFlatFields() {
        Document edges = scene("""
                #include <post_h>
                #include <rm_normal>
                uniform float zero;
                SDFResult D(vec3 p) { return SDFResult(zero + 1.0, p, 0.0, vec4(0.0)); }
                void main() { outColor.rg = vec2(-4.0 * srgbToLinear(vec3(zero - 0.646)).r, 0.2 * length(N(vec3(0.0), 1.0))); }""");
        assertThat(Pictures.middle(picture(edges))).hasToString("#333300");
    }

    @Test
    void theMouseButtonIsHeldAndWasNotJustPressed() {
        Document held = scene(toy("", "O.rgb = vec3(iMouse.z, -iMouse.w, iMouse.w) / iResolution.xyy;"));
        assertThat(Pictures.middle(picture(held, "set shaders.e.iMouse=0.2,0.6")))
                .hasToString("#339900");
    }

    private static String toy(String functions, String body) {
        return functions + "\nvoid mainImage(out vec4 O, vec2 I) { " + body + " }";
    }

    private static Document scene(String source) {
        return Scripts.withShader(Scripts.document(Scripts.BLOCK, TestScenes.DARK), ShaderRole.EFFECT, "e", source);
    }

    private static ExpandedShader fragmentOf(String source) {
        return ProgramSource.of(ShaderCode.of(ShaderRole.EFFECT, "e.frag", source), Map.of())
                .fragment();
    }
}
