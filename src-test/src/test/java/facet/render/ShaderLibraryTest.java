package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.UserFiles;
import facet.model.param.Rgb;
import facet.model.shader.ShaderRole;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.LibraryIndex;
import facet.model.shader.glsl.Preprocessor;
import facet.model.shader.glsl.ShaderFile;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShaderLibraryTest extends RendererTestBase {
    private static final ShaderFile FULLSCREEN = BuiltInShaders.LIBRARY.file("passes/fullscreen.vert");

    static List<String> modules() throws IOException {
        try (Stream<Path> files =
                Files.list(Project.ROOT.resolve("shaders/src/main/resources/facet/shaders/modules"))) {
            return files.map(UserFiles::stem).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleCompilesAlone(String module) {
        assertThat(compile("#include <" + module + ">\nvoid main() {}")).isNotNull();
    }

    @Test
    void theDriversErrorIsReportedAtTheAuthorsLine() {
        assertThatThrownBy(
                        () -> compile(
                                "#include <light>\n#include <post_h>\nvoid main() {\n#pragma loop_start 3\noutColor.r += 1.0;\n#pragma loop_end\noutColor = missing;\n}"))
                .hasMessageStartingWith("mine.frag:7: error:");
    }

    /** Mesa lets this pass, and a stricter driver refuses to link. */
    @Test
    void theGroundsVertexShaderDeclaresEveryInputOfAMaterial() {
        assertThat(declared("out", "passes/surface/plane.vert")).containsAll(declared("in", "internal/surface.glsl"));
    }

    private static List<String> declared(String direction, String path) {
        return Pattern.compile("\\b" + direction + " (\\w+ \\w+);")
                .matcher(BuiltInShaders.LIBRARY.file(path).text())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void hsvGoesThereAndBack() {
        Program program = compile(
                "#include <post_h>\nvoid main() { vec3 hsv = rgb2hsv(vec3(0.2, 0.4, 0.8)); outColor = gl_FragCoord.x < 1.0 ? vec4(hsv, 1.0) : vec4(hsv2rgb(hsv), 1.0); }");
        Texture target = new Texture(TextureFormat.RGBA8).resize(new Size(2, 1));
        Gpu gpu = renderer.gpu();
        gpu.use(program);
        gpu.drawInto(List.of(target));
        gpu.apply(DrawState.FULLSCREEN);
        gpu.drawGenerated(1);
        ByteBuffer pixels = ByteBuffer.allocateDirect(8).order(ByteOrder.LITTLE_ENDIAN);
        gpu.read(target, pixels);
        assertThat(List.of(new Rgb(pixels.getInt(0)), new Rgb(pixels.getInt(4))))
                .containsExactly(Rgb.of(156, 191, 204), Rgb.of(51, 102, 204));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sdSphere(vec3(3, 4, 0), 1.0)                                        | 4",
                "sdBox(vec3(4, 6, 0), vec3(1, 2, 3))                                 | 5",
                "sdBox(vec3(0), vec3(1, 2, 3))                                       | -1",
                "sdRoundBox(vec3(3, 0, 0), vec3(2), 1.0)                             | 1",
                "sdTorus(vec3(0, 4, 0), 3.0, 1.0)                                    | 4",
                "sdCapsule(vec3(0, 5, 0), vec3(0), vec3(0, 2, 0), 1.0)               | 2",
                "sdCylinder(vec3(0, 5, 5), 1.0, 2.0)                                 | 5",
                "sdCone(vec3(0, 6, 0), 3.0, 4.0)                                     | 2",
                "sdCone(vec3(0, 3, 0), 3.0, 4.0)                                     | -0.6",
                "sdPyramid(vec3(0, 3, 0), 3.0, 4.0)                                  | -0.6",
                "sdPlane(vec3(9, 5, 9), vec3(0, 1, 0), 2.0)                          | 3",
                "opSubtraction(-1.0, -2.0) + opIntersection(1.0, 3.0) + opUnion(1.0, 3.0) | 6",
                "opSmoothUnion(1.0, 1.0, 2.0)                                        | 0.5",
                "opSmoothIntersection(1.0, 9.0, 2.0) + opSmoothSubtraction(-1.0, 1.0, 2.0) | 8.5",
                "opRepeat(vec3(9), vec3(4)).x + opRepeat(vec3(9), vec3(4), vec3(1)).x | 6",
                "(rotate(PI / 2.0) * vec2(1, 0)).y + (rotateY(PI / 2.0) * vec3(0, 0, 1)).x | 2",
                "(rotateX(PI / 2.0) * vec3(0, 1, 0)).z + (rotateZ(PI / 2.0) * vec3(1, 0, 0)).y | 2",
                "unpackDepth(packDepth(0.123456)) * 1000.0                           | 123.456",
                "unpackPair(packPair(0.2, 1.0)).x + unpackPair(packPair(1.0, 0.4)).y | 0.6",
                "N(vec3(3, 4, 0), 0.01).y                                            | 0.8"
            })
    void aFunctionGivesItsKnownValue(String call, double expected) {
        assertThat(holdsEverywhere("abs(" + call + " - float(" + expected + ")) < 0.002"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noiseValue(P) | 0",
                "noiseValue(P.xy) | 0",
                "fbmValue(P, 3) | 0",
                "noiseSimplex(P) | -1",
                "fbmSimplex(P.xy, 3) | -1",
                "noiseCyclic(P).x | -1",
                "fbmCyclic(P, 3).y | -1",
                "noiseCellular(P).x / 1.3 | 0"
            })
    void aNoiseKeepsToItsRangeUsesMuchOfItAndHasNoJumps(String call, double least) {
        String here = "(" + call.replace("P", "place") + ")";
        String near = "(" + call.replace("P", "(place + 0.002)") + ")";
        assertThat(holdsEverywhere(
                        here + " >= " + least + " && " + here + " <= 1.0 && abs(" + here + " - " + near + ") < 0.04"))
                .isTrue();
        assertThat(holdsEverywhere(here + " < " + (least + 0.65 * (1 - least)))).isFalse();
        assertThat(holdsEverywhere(here + " > " + (least + 0.3 * (1 - least)))).isFalse();
    }

    /** At 43,200 values of {@code place}, on both sides of the origin. */
    private boolean holdsEverywhere(String condition) {
        String source = LibraryIndex.ALL.stream()
                        .filter(include -> include.file().once())
                        .map(include -> "#include <" + include.name() + ">\n")
                        .collect(Collectors.joining())
                + "#include <post_h>\nSDFResult D(vec3 p) { return SDFResult(length(p), p, 0.0, vec4(0.0)); }\n"
                + "void main() { vec3 place = vec3(vUv, vUv.x * vUv.y) * 41.3 - 20.0; outColor = vec4(" + condition
                + "); }";
        return Pictures.count(picture(Scripts.withShader(Scripts.EMPTY, ShaderRole.EFFECT, "e", source)), 0xffffff)
                == SIZE.pixels();
    }

    private Program compile(String fragment) {
        return renderer.gpu()
                .link(
                        Preprocessor.expand(FULLSCREEN, Map.of(), BuiltInShaders.LIBRARY),
                        Preprocessor.expand(
                                new ShaderFile("mine.frag", fragment, false), Map.of(), BuiltInShaders.LIBRARY));
    }
}
