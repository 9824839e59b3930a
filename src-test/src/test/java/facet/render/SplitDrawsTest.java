package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.shader.ShaderRole;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Compute;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Draws that could take a GPU seconds are split, and the picture stays the same. */
class SplitDrawsTest extends RendererTestBase {
    private static final Size WIDE = new Size(640, 360);
    private static final Document PLAIN = Scripts.document(Scripts.BLOCK, "set shadows.mapSize=256");

    /** Only a few pixels make the rounds, so the test is quick. Facet cannot know that. */
    private static final String LOOP = """
            int wanted = int(gl_FragCoord.x) == 320 ? n : 1;
            float s = 0.0;
            for (int i = 0; i < wanted; i++) s += 1.0;
            vec3 verdict = s == float(wanted) ? vec3(0, 1, 0) : vec3(1, 0, 0);
            """;

    @Test
    void anEffectGetsMoreBandsAsItShowsThatItNeedsMoreRounds() {
        Document looping = Scripts.withShader(
                PLAIN,
                ShaderRole.EFFECT,
                "long",
                "#include <post_h>\nuniform int n = 9;\nvoid main() {\n" + LOOP + "outColor = vec4(verdict, 1.0);\n}");
        // Without storage buffers, each draw is tried first.
        int tries = Compute.isAvailable() ? 1 : 2;
        draw(looping, 1);
        assertThat(work(request(looping, "set shaders.long.n=4000")).drawCalls())
                .isEqualTo(tries);

        assertThat(Pictures.count(draw(Scripts.on(looping, "set shaders.long.n=32000"), 1), 0x00ff00))
                .isEqualTo(WIDE.pixels());
        // 640 × 360 × 32,000 rounds are seven times what one draw may take.
        assertThat(work(request(looping, "set shaders.long.n=31000")).drawCalls())
                .isEqualTo(7 * tries);
        assertThatThrownBy(() -> draw(Scripts.on(looping, "set shaders.long.n=32001"), 1))
                .hasMessageContaining("passes the budget of 32,000 rounds");
    }

    @Test
    void aMaterialThatWasCutShortStillGetsEverySample() {
        Document looping = Scripts.withShader(
                PLAIN,
                ShaderRole.MATERIAL,
                "long",
                Scripts.material("uniform int n = 9000;", LOOP + "outColor.rgb = verdict;"));
        Picture first = draw(looping, 3);
        assertThat(Pictures.changed(first, draw(Scripts.on(looping, "set shaders.long.n=1"), 3), 0))
                .isZero();
        assertThat(Pictures.middle(first).channel(1))
                .isGreaterThan(Pictures.middle(first).channel(0));
    }

    @Test
    void aComputePassRunsEachCellOnceThoughItIsDispatchedInParts() {
        assumeTrue(Compute.isAvailable());
        Document counting = Scripts.withShader(PLAIN, ShaderRole.EFFECT, "long", """
                #include <post_h>
                uniform int n = 30000;
                #pragma buffer cells type=uint count=200000
                #pragma pass count compute writes=cells
                void count() {
                  uint s = 0u;
                  for (int i = 0; i < (passIndex % 20000 == 0 ? n : 1); i++) s++;
                  atomicAdd(outCells[passIndex], s == 1u || s == uint(n) ? 1u : 9u);
                }
                void main() {
                  uint runs = cells[(int(gl_FragCoord.y) * 640 + int(gl_FragCoord.x)) % 200000];
                  outColor = vec4(0.0, float(runs == 1u), 0.0, 1.0);
                }""");
        assertThat(Pictures.count(draw(counting, 1), 0x00ff00)).isEqualTo(WIDE.pixels());
        assertThat(work(request(counting, "set shaders.long.n=29000")).drawCalls())
                .isEqualTo(6 + 1);
    }

    @Test
    void aGeneratorHasTheWholeBudgetAtOnce() {
        Document generating = Scripts.withShader(Scripts.EMPTY, ShaderRole.GENERATOR, "long", """
                #include <sdf>
                uniform int n = 31000;
                SDFResult D(vec3 p) {
                  float s = 0.0;
                  for (int i = 0; i < (distance(p, vec3(9.5)) < 0.1 ? n : 0); i++) s += 1.0;
                  return SDFResult(s == float(n) ? -1.0 : 1.0, p, 0.0, vec4(1.0));
                }""");
        Document generated = Scripts.on(generating, "voxel.generate generator=long from=0,0,0 to=31,31,31");
        assertThat(Scripts.cells(generated.activeModel())).hasSize(1);
    }

    @Test
    void cardsAreSplitOnlyWhenTheCameraIsAmongThem() {
        Document puffs = Scripts.document(
                "add.emitter count=400 capacity=400 size=30 life=9 gravity=0,0,0 velocity=0,0,0",
                "add.gpuEmitter count=400 size=30 life=9 stream=false",
                "set time.seconds=0.1 view.fit=false view.target=0,0,0 ground.enabled=false");
        long far = work(request(puffs, "set view.distance=3000")).drawCalls();
        FrameStats near = work(request(puffs, "set view.distance=20"));
        assertThat(near.drawCalls()).isGreaterThan(far + 1);
    }

    @Test
    void manyCopiesOfALargeMeshAreSplitAndLoseNoTriangle() {
        Document spheres = Scripts.document(IntStream.range(0, 200)
                .mapToObj(i -> "add.primitive shape=sphere latitude=96 longitude=96 position=0,0," + -i * 1e-4)
                .toArray(String[]::new));
        RenderRequest all = RenderRequest.of(Scripts.on(spheres, "set ground.enabled=false"), SIZE, ViewMode.ALBEDO);
        FrameStats stats = work(all);
        int each = all.scene().objects().meshes().get(0).skinned().bound().triangleCount();
        // The other call and the other triangle are the view's own.
        assertThat(stats.drawCalls()).isEqualTo(2 + 1);
        assertThat(stats.triangles()).isEqualTo(200L * each + 1);
        RenderRequest one =
                RenderRequest.of(all.document().withNodes(all.document().nodes().subList(0, 1)), SIZE, ViewMode.ALBEDO);
        assertThat(Pictures.changed(picture(all), picture(one), 2)).isLessThan(0.01);
    }

    private static RenderRequest request(Document document, String... lines) {
        return RenderRequest.of(Scripts.on(document, lines), WIDE, ViewMode.FINAL);
    }

    private Picture draw(Document document, int samples) {
        return renderer.picture(request(document), samples, Monitor.NONE);
    }
}
