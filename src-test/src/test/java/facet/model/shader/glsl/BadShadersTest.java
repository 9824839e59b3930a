package facet.model.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.shader.Gallery;
import facet.model.shader.ProgramSource;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderReader;
import facet.model.shader.ShaderRole;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BadShadersTest {
    @TempDir
    Path folder;

    @Test
    void includesThatDoubleAtEachLevelStopAtTheLimit() {
        IntStream.range(0, 30).forEach(i -> write(i + ".glsl", ("#include \"" + (i + 1) + ".glsl\"\n").repeat(2)));
        write("30.glsl", "float x;");
        assertThat(firstError("#include \"0.glsl\"")).contains("pass the limit of 100,000 lines or 8 MB");
    }

    @Test
    void loopsStopAtTheLimitInLinesAndInCharacters() {
        assertThat(firstError("#pragma loop_start 999\n#pragma loop_start 999\nx\n#pragma loop_end\n#pragma loop_end"))
                .isEqualTo("main.frag:2: error: the loop unrolls past the limit of 100,000 lines or 8 MB");
        assertThat(firstError("#pragma loop_start 9000\n" + "x".repeat(9000) + "\n#pragma loop_end"))
                .contains("unrolls past the limit");
    }

    @Test
    void aCycleIsFoundHoweverItsPathsAreSpelt() {
        write("lib/a.glsl", "#include \"..\\lib\\.\\b.glsl\"");
        write("lib/b.glsl", "\n#include \"../main.frag\"");
        assertThat(firstError("#include \"lib/a.glsl\""))
                .isEqualTo(
                        "lib/b.glsl:2: error: includes form a cycle: main.frag → lib/a.glsl → lib/b.glsl → main.frag");
    }

    @Test
    void aLibraryNameCannotLeadOutOfTheLibrary() {
        assertThat(firstError("#include <../passes/tonemap>")).contains("main.frag:2: error: cannot find the include");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; i < 8; ) { x += 1.0; }",
                "for (int i = 0; i < 8; i) { x += 1.0; }",
                "for (int i = 0; i <= n; i--) { x += float(i); }",
                "for (float t = 1.0; t > 0.0; ++t) x += t;",
                "for (;;) { x += 1.0; }",
                "for (int i = 0; i < N; ) { x += sin(x); }\n#define N 8\n#define SAME(a, b) a == b\n",
                "while (true) { x += 1.0; }"
            })
    void aLoopThatPlainlyNeverEndsIsRefused(String loop) {
        assertThat(firstError("void f() {\n" + loop + "\n}")).isEqualTo("main.frag:3: error: this loop never ends");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; i < 8; i++) { x += 1.0; }",
                "for (int i = 8; i >= 0; --i) { x += 1.0; }",
                "for (int i = 0; i < 8; ) { i += 2; }",
                "for (int i = 0; i < n; ) { n--; }",
                "for (float t = 1.0; t < 9.0; t *= 2.0) x += t;",
                "for (int i = 0; i++ < 8; ) x += 1.0;",
                "for (;;) if (x < 1.0) x += 1.0; else break;",
                "while (true) { if (x > 1.0) { return; } }",
                "for (uint i = 7u; i < 8u; i--) x += 1.0;",
                "for (int i = 0; i < 0; i--) x += 1.0;",
                "for (float t = 0.0; t < p.x; ) { p -= 1.0; }",
                "for (float t = 0.0; t < p.x; ) { p[0]--; }",
                "for (int i = 0; i < 8; ) { (i)++; }",
                "for (float t = 0.0; t < 8.0; ) { modf(x += 1.0, t); }",
                "for (int i = 0; i < n; ) { less(); } } void less() { n--;",
                "#if 0\nfor (;;) {}\n#endif",
                "#define STOP \\\n  break\nfor (;;) { STOP; }",
                "#define j i\nfor (int i = 0; i < 8; j++) {}",
                "#define EVER for (;;)\n}\nvoid g() { EVER { break; }",
                "for (int i = 0; i < 8; ) { next(i); } } void next(inout int i) { i++;"
            })
    void aLoopThatMayEndPasses(String loop) {
        assertThat(firstError("void f() {\n" + loop + "\n}")).isEmpty();
    }

    @Test
    void mangledSourcesGiveDiagnosticsAndNeverACrash() {
        Random random = new Random(4);
        List<String> sources = Lists.append(
                Gallery.ALL.stream()
                        .map(item -> item.copyAs("m").mainFile().text())
                        .toList(),
                "/*{\"INPUTS\": [{\"NAME\": \"a\", \"TYPE\": \"long\", \"VALUES\": [1, 2], \"DEFAULT\": 2}, {\"NAME\": \"c\", \"TYPE\": \"color\", \"DEFAULT\": [1, 0]}],"
                        + "\"PASSES\": [{\"TARGET\": \"t\", \"WIDTH\": \"floor($WIDTH / $a)\"}], \"IMPORTED\": {}}*/ void main() { float x, y; }");
        String marks = "(){}[];,=\"#@/*-.e0\n\\";
        int refused = 0;
        for (int run = 0; run < 600; run++) {
            StringBuilder text =
                    new StringBuilder(sources.get(run % 2 == 0 ? sources.size() - 1 : random.nextInt(sources.size())));
            for (int change = 0; change < 3; change++) {
                int at = random.nextInt(Math.min(700, text.length()));
                text.replace(at, at + random.nextInt(4), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            try {
                Shader shader = Shader.of("m", ShaderCode.of(ShaderRole.values()[run % 3], "m.frag", text.toString()));
                assertThat(shader.withValues(shader.snapshot()).snapshot()).isEqualTo(shader.snapshot());
                ProgramSource.of(shader.code(), Map.of());
            } catch (ShaderFailure e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 590);
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(
            strings = {
                "for(",
                "for(;;){break;",
                "for(int i=0;i<2;i++)x++;",
                "{float a,",
                "struct a{",
                "#define ",
                "*",
                "\""
            })
    void aVeryLongLineIsReadQuickly(String piece) {
        String line = piece.repeat(100_000);
        for (String source :
                List.of("void mainImage(out vec4 c, vec2 p) {}\n" + line, "/*{}" + line + "x*/ void main() {}")) {
            try {
                assertThat(ProgramSource.of(ShaderCode.of(ShaderRole.EFFECT, "e.fs", source), Map.of())
                                .fragment()
                                .text())
                        .hasSizeGreaterThan(line.length());
            } catch (ShaderFailure e) {
                assertThat(e).hasMessageContaining("in the ISF header");
            }
        }
    }

    @Test
    @Timeout(60)
    void manyIncludesAreReadQuickly() {
        StringBuilder main = new StringBuilder();
        for (int i = 0; i < 190; i++) {
            write(i + ".glsl", "float twice(float x) { return 2.0 * x; }\n".repeat(400));
            main.append("#include \"").append(i).append(".glsl\"\n");
        }
        assertThat(firstError(main.toString())).isEmpty();
    }

    private void write(String name, String text) {
        folder.resolve(name).toFile().getParentFile().mkdirs();
        UserFiles.writeText(folder.resolve(name), text);
    }

    private String firstError(String declarations) {
        write("main.frag", Scripts.material(declarations, ""));
        return ShaderReader.read(folder.resolve("main.frag"), Optional.of(ShaderRole.MATERIAL), Monitor.NONE)
                .reflection()
                .diagnostics()
                .stream()
                .map(Diagnostic::toString)
                .findFirst()
                .orElse("");
    }
}
