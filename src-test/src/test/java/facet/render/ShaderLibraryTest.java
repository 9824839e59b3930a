package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.UserFiles;
import facet.model.param.Rgb;
import facet.model.shader.BuiltInShaders;
import facet.model.shader.ShaderFile;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.testing.Project;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    private Program compile(String fragment) {
        return renderer.gpu().compile(FULLSCREEN, new ShaderFile("mine.frag", fragment, false), Map.of());
    }
}
