package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.shader.ProgramSource;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.shader.glsl.CountedLoops;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Compute;
import facet.render.gl.Size;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.Cli;
import facet.testing.Drivers;
import facet.testing.Jvm;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' loops end within a budget, and passing it is an error at the user's line. */
class LoopBudgetTest extends RendererTestBase {
    private static final Size SMALL = new Size(16, 12);
    private static final Document PLAIN =
            Scripts.document(Scripts.BLOCK, "add.primitive shape=cube", TestScenes.DARK, "set shadows.mapSize=256");
    private static final String PASSED = ": error: this loop, or one around it, passes the budget of 32,000 rounds";
    private static final String COUNT = "uniform int n = 40000; float s = 0.0;";
    private static final String LOOP = "for (int i = 0; i < n; i++) s += 1.0;";

    @TempDir
    Path folder;

    @Test
    void theWholeBudgetCanBeUsedAndNoMore() {
        Document looping = effect("", LOOP);
        assertThat(Pictures.middle(draw(looping, "set shaders.long.n=32000")).packed())
                .isEqualTo(0xffffff);
        // Twice, since what was drawn wrongly must not be taken for done.
        for (int i = 0; i < 2; i++) {
            assertFails(Scripts.on(looping, "set shaders.long.n=32001"), "long.frag:5");
        }
    }

    @Test
    void everyWayToWriteALoopIsCounted() {
        assertFails(effect("", "while (bool more = s < float(n)) { s++; if (s > 9.0) continue; }"), "long.frag:5");
        assertFails(effect("void f() { do s++; while (s >= 0.0 || n < 0); }", "f();"), "long.frag:3");
        assertFails(
                effect("", "for (int i = 0, j = 0; i < 200; i++) for (j = 0; j < n / 200; j++) s++;"), "long.frag:5");
        assertFails(effect("#define TIMES(k) for (int i = 0; \\\n i < (k); i++)", "TIMES(n) s++;"), "long.frag:3");
        assertFails(effect("#define W while", "W (s < float(n)) s++; discard;"), "long.frag:5");
        assertFails(effect("#include <noise_value>", "s = fbmValue(vUv.xyx, n);"), "long.frag:3");
    }

    @Test
    void shadersFromTheWebAreCountedAndALoopThatCannotBeIsRefused() {
        assertFails(
                Scripts.withShader(
                        PLAIN,
                        ShaderRole.EFFECT,
                        "toy",
                        COUNT + "\nvoid mainImage(out vec4 c, vec2 p) {" + LOOP + " c = vec4(s); }"),
                "toy.frag:2");
        assertFails(
                Scripts.withShader(
                        PLAIN,
                        ShaderRole.EFFECT,
                        "isf",
                        "/*{}*/\n" + COUNT + "\nvoid main() {" + LOOP + " gl_FragColor = vec4(s); }"),
                "isf.frag:3");
        assertThatThrownBy(() -> draw(effect("#define HEAD (int i = 0; i < n; i++)", "for HEAD s++;")))
                .hasMessageStartingWith("long.frag:5: error: a macro splits this loop");
    }

    @Test
    void countingChangesNoMeaningAndNoMessage() {
        Document branching = effect("", "if (n < 0) for (int i = 0; i < 2; i++) s--; else s = float(n);");
        assertThat(Pictures.middle(draw(branching)).packed()).isEqualTo(0xffffff);
        assertThat(OffscreenShaderService.check(codeOf(effect("", LOOP + "\ns = missing;"))))
                .first()
                .extracting(Diagnostic::line)
                .isEqualTo(6);
        assertThat(CountedLoops.areIn(ProgramSource.of(
                                codeOf(effect("#include <noise_simplex>", "s = noiseSimplex(vUv.xyx);")), Map.of())
                        .fragment()))
                .isFalse();
    }

    @Test
    void passesAndGeneratorsAreCounted() {
        assertFails(
                effect(
                        "#pragma image a size=4\n#pragma start go writes=a\nvoid go() {" + LOOP + " outA = vec4(s); }",
                        ""),
                "long.frag:5");
        Document generating = Scripts.withShader(
                PLAIN,
                ShaderRole.GENERATOR,
                "long",
                "#include <sdf>\n" + COUNT + "\nSDFResult D(vec3 p) {" + LOOP
                        + " return SDFResult(s, p, 0.0, vec4(1.0)); }");
        assertThatThrownBy(() -> Scripts.on(generating, "voxel.generate generator=long"))
                .hasMessageContaining("long.frag:3" + PASSED);
    }

    @Test
    void computePassesAreCounted() {
        assumeTrue(Compute.isAvailable());
        assertFails(
                effect(
                        "#pragma buffer a count=99\n#pragma start go compute writes=a\nvoid go() { while (s >= 0.0) { barrier(); s++; } outA[0] = s; }",
                        ""),
                "long.frag:5");
    }

    @Test
    void theSoftwareDriversOwnLimitNeverGivesAWrongPicture() {
        // Each pixel makes 30,000 rounds, but its neighbours make theirs in other loops.
        Document diverging = effect(
                "",
                "for (int turn = 0; turn < 4; turn++) for (int i = 0; i < (turn == int(gl_FragCoord.x) % 4 ? n : 0); i++) s++;");
        try {
            assertThat(Pictures.count(draw(diverging, "set shaders.long.n=30000"), 0xffffff))
                    .isEqualTo(SMALL.pixels());
        } catch (ShaderFailure e) {
            assertThat(e).hasMessageContaining("long.frag:5: error: the driver ended this loop");
        }
    }

    @Test
    void aViewportShowsMagentaUntilAValueChanges() {
        renewRenderer();
        Document looping = effect("", LOOP);
        Picture broken =
                picture(RenderRequest.of(looping, SMALL, ViewMode.FINAL).at(new FrameTime(0, true)));
        assertThat(Pictures.middle(broken).channel(1))
                .isLessThan(Pictures.middle(broken).channel(0));
        assertThat(renderer.overruns())
                .singleElement()
                .matches(overrun -> overrun.error().line() == 5);
        RenderRequest mended = RenderRequest.of(Scripts.on(looping, "set shaders.long.n=9"), SMALL, ViewMode.FINAL);
        assertThat(Pictures.middle(picture(mended.at(new FrameTime(0, true)))).packed())
                .isEqualTo(0xffffff);
    }

    @Test
    void bothStagesOfAMaterialAreCountedWithAndWithoutStorageBuffers() throws Exception {
        // The command line makes a context of its own on this thread.
        renderer.close();
        try {
            assertThat(Materials.run(folder)).isEqualTo(Materials.WANTED);
        } finally {
            openRenderer();
        }
        ProcessBuilder old = Jvm.running(Materials.class, List.of("-XX:TieredStopAtLevel=1"), folder);
        old.environment().putAll(Drivers.heldTo("4.1"));
        assertThat(new String(old.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(Materials.WANTED);
    }

    /** Renders a material from the command line with each stage past the budget, and then with neither. */
    static final class Materials {
        static final String WANTED = "1 m.vert:5 false, 1 inner.glsl:2 false, 0  true, ";

        private Materials() {}

        public static void main(String[] args) throws IOException {
            System.out.print(run(Path.of(args[0])));
        }

        static String run(Path folder) throws IOException {
            Files.writeString(
                    folder.resolve("m.vert"),
                    "#include <vert_h>\nuniform int v = 1;\nvoid main() {\n#include <vert_in>\n"
                            + "for (int i = 0; i < v; i++) outPos.x += 1e3;\noutPos.x -= 1e3;\n#include <vert_out>\n}");
            Files.writeString(
                    folder.resolve("inner.glsl"),
                    "for (int i = 0; i < 2; i++) s++;\n" + LOOP + "\nif (s > 99.0) discard;");
            Path material =
                    Files.writeString(folder.resolve("m.frag"), Scripts.material(COUNT, "#include \"inner.glsl\""));
            Path png = folder.resolve("out.png");
            Files.deleteIfExists(png);
            Path block = Cli.blockIn(folder);
            StringBuilder told = new StringBuilder();
            for (int[] rounds : new int[][] {{40_000, 1}, {1, 40_000}, {1, 1}}) {
                Cli.Result result = Cli.facet(
                        "render",
                        block,
                        "-o",
                        png,
                        "--size",
                        "16x12",
                        "--view",
                        "albedo",
                        "--material",
                        material,
                        "--set",
                        "material.v=" + rounds[0],
                        "--set",
                        "material.n=" + rounds[1]);
                String place = result.err().replaceAll("(?s).*[/\\\\]|" + PASSED + ".*", "");
                told.append(result.status() + " " + place + " " + Files.exists(png) + ", ");
            }
            return told.toString();
        }
    }

    /** The declarations are on line 3, and the statements two lines after their end. */
    private static Document effect(String declarations, String statements) {
        return Scripts.withShader(
                PLAIN,
                ShaderRole.EFFECT,
                "long",
                "#include <post_h>\n" + COUNT + "\n" + declarations + "\nvoid main() {\n" + statements
                        + "\noutColor = vec4(vec3(s == float(n)), 1.0);\n}");
    }

    private static ShaderCode codeOf(Document document) {
        return document.shaders().get("long").code();
    }

    private Picture draw(Document document, String... lines) {
        return picture(RenderRequest.of(Scripts.on(document, lines), SMALL, ViewMode.FINAL));
    }

    private void assertFails(Document document, String place) {
        assertThatThrownBy(() -> draw(document)).hasMessageStartingWith(place + PASSED);
    }
}
