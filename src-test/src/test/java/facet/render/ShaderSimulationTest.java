package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.shader.Gallery;
import facet.model.shader.ShaderRole;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderSimulationTest extends RendererTestBase {
    @Test
    void aBlinkerTurnsAndIsBackAfterTwoSteps() {
        Document life = Scripts.on(
                shown("life", "vec3(texture(cells, vUv).r)"), "set shaders.S.pattern=Blinker shaders.S.size=16");
        Picture start = state(life, 0, 16);
        assertThat(Pictures.count(start, 0xffffff)).isEqualTo(12);
        assertThat(Pictures.count(state(life, 1, 16), 0xffffff)).isEqualTo(12);
        assertThat(Pictures.changed(start, state(life, 1, 16), 0)).isEqualTo(16 / 256.0);
        assertThat(Pictures.changed(start, state(life, 2, 16), 0)).isZero();
        assertThat(Pictures.changed(start, state(Scripts.on(life, "set shaders.S.stepsPerFrame=2"), 1, 16), 0))
                .isZero();
    }

    @Test
    void aCentredRippleSpreadsAndStaysSymmetric() {
        Document pond = Scripts.on(
                shown("ripple", "vec3(0.5 + 2.0 * texture(pond, vUv).r)"),
                "set shaders.S.rain=0 shaders.S.size=64 shaders.S.damping=0");
        Picture late = state(pond, 300, 64);
        assertThat(Pictures.changed(state(pond, 0, 64), late, 8)).isGreaterThan(0.3);
        for (int y = 0; y < 64; y++) {
            for (int x = 0; x < 64; x++) {
                assertThat(List.of(late.argb(63 - x, y), late.argb(x, 63 - y), late.argb(y, x)))
                        .containsOnly(late.argb(x, y));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind=0", "timeStep=0.04", "damping=0"})
    void theClothsCornersStayPutWhileItsMiddleSags(String value) {
        Document cloth = Scripts.on(
                shown("cloth", "texture(knots, vUv).xyz * vec3(1, -1, 1)"),
                "set shaders.S.wind=0",
                "set shaders.S." + value);
        Picture start = state(cloth, 0, 32);
        Picture late = state(cloth, 180, 32);
        for (int corner = 0; corner < 4; corner++) {
            assertThat(late.argb(corner % 2 * 31, corner / 2 * 31))
                    .isEqualTo(start.argb(corner % 2 * 31, corner / 2 * 31));
        }
        assertThat(Pictures.middle(start).channel(1)).isZero();
        assertThat(Pictures.middle(late).channel(1) / 255.0).isBetween(0.15, 0.45);
    }

    @ParameterizedTest
    @ValueSource(strings = {"life", "ripple", "cloth"})
    void playingResettingAndExportingASavedCopyAgreeAndAPauseChangesNothing(String id, @TempDir Path folder) {
        Document scene = worn(id);
        Picture start = live(scene, 0);
        live(scene, 7);
        Picture played = live(scene, 30);
        assertThat(Pictures.changed(start, played, 8)).isGreaterThan(0.002);
        assertThat(work(RenderRequest.of(scene, SIZE, ViewMode.FINAL).at(new FrameTime(0.5, true)))
                        .drawCalls())
                .isZero();
        assertThat(Pictures.changed(start, live(scene, 0), 0)).isZero();
        assertThat(Pictures.changed(played, live(scene, 30), 0)).isZero();

        Formats.write(scene.withTime(0.5), folder.resolve("s.facet"), Monitor.NONE);
        renewRenderer();
        assertThat(Pictures.changed(played, picture(Formats.read(folder.resolve("s.facet"), Monitor.NONE)), 0))
                .isZero();
    }

    @Test
    void onlyAValueThatTheStepsReadStartsItAgain() {
        Document scene = Scripts.on(worn("life"), "set shaders.S.size=16 time.seconds=5");
        picture(scene);
        assertThat(work(RenderRequest.of(Scripts.on(scene, "set shaders.S.alive=#ff0000"), SIZE, ViewMode.FINAL))
                        .drawCalls())
                .isBetween(1L, 99L);
        assertThat(work(RenderRequest.of(Scripts.on(scene, "set shaders.S.seed=2"), SIZE, ViewMode.FINAL))
                        .drawCalls())
                .isGreaterThan(300);
    }

    @Test
    void aViewportDrawsWhileASimulationIsFarBehind() {
        RenderRequest request =
                RenderRequest.of(worn("life"), SIZE, ViewMode.FINAL).at(new FrameTime(86_400, true));
        assertThat(Pictures.changed(picture(request), picture(request), 0)).isPositive();
        assertThat(renderer.isCatchingUp(request)).isTrue();
    }

    private Picture live(Document document, int frame) {
        RenderRequest request = RenderRequest.of(document, SIZE, ViewMode.FINAL).at(new FrameTime(frame / 60.0, true));
        Picture picture = picture(request);
        return renderer.isCatchingUp(request) ? live(document, frame) : picture;
    }

    private Picture state(Document document, int frame, int side) {
        return picture(RenderRequest.of(document.withTime(frame / 60.0), new Size(side, side), ViewMode.FINAL));
    }

    private static Document worn(String id) {
        return Scripts.document(
                "voxel.box from=0,0,0 to=15,7,15", "shader.new name=S template=" + id, "shader.assign shader=S");
    }

    /** A simulation of the gallery as an effect, whose picture is its state. */
    private static Document shown(String id, String color) {
        String material = Gallery.get(id).copyAs("S").mainFile().text();
        String passes = material.substring(0, material.indexOf("void main")).replace("frag_h", "post_h");
        return Scripts.withShader(
                Scripts.EMPTY, ShaderRole.EFFECT, "S", passes + "void main() { outColor.rgb = " + color + "; }");
    }
}
