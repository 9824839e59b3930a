package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.render.selftest.SelfTestScene;
import facet.render.selftest.SelfTestScenes;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** With no room, passes share every texture that they can, as they do in a large picture. */
@Tag("slow")
class SharedTexturesTest {
    private static final Size SIZE = new Size(96, 72);
    private static final long ENDLESS = Long.MAX_VALUE;
    private static final Document SCENE = Scripts.on(
            RendererTestBase.CORNER,
            "voxel.box from=14,1,12 to=17,5,13 color=#80d0ff",
            "add.light kind=spot position=16,12,20 target=10,1,8",
            "add.emitter preset=fire name=Fire running=true interval=0.1 position=4,2,14",
            "node.activate node=Model",
            "set palette.81.roughness=0.2 palette.82.transparency=0.6 shadows.mapSize=256 time.seconds=0.5",
            "set fog.enabled=true post.shafts.enabled=true post.toon.enabled=true post.dof.enabled=true",
            "set post.edge.enabled=true post.vignette.enabled=true overlay.grid.enabled=true");

    private final ByteBuffer pixels = ByteBuffer.allocateDirect(4 * SIZE.pixels());

    @Test
    void everyPassDrawsTheSame() {
        try (Renderer sharing = new Renderer(Monitor.NONE, 0)) {
            for (SelfTestScene scene : SelfTestScenes.drawable()) {
                assertThat(Pictures.changed(scene.draw(sharing, scene.document()), scene.reference(), 5))
                        .as(scene.name())
                        .isLessThan(0.002);
            }
        }
    }

    @Test
    void aSittingShowsTheSamePicturesAndKeepsTheSameSamples() {
        List<String> edits = List.of(
                "post.bloom.strength=2",
                "post.tonemap.exposure=2",
                "post.dof.blurSize=2",
                "post.edge.mix=0.3",
                "post.vignette.enabled=false",
                "post.toon.levels=2",
                "post.ssr.intensity=0.3",
                "fog.density=2",
                "sun.color=#ff8000",
                "time.seconds=0.7",
                "overlay.grid.opacity=1",
                "sky.background=transparent");
        Function<Renderer, List<Object>> sitting = renderer -> {
            Random random = new Random(1);
            List<Object> seen = new ArrayList<>();
            for (int step = 0; step < 60; step++) {
                RenderRequest request = RenderRequest.withOverlays(
                        Scripts.on(SCENE, "set " + edits.get(random.nextInt(step % 10 == 0 ? edits.size() : 5))),
                        SIZE,
                        step % 7 == 0 ? ViewMode.values()[random.nextInt(ViewMode.values().length)] : ViewMode.FINAL);
                if (request.view().isLit() && random.nextBoolean()) {
                    renderer.refine(request);
                }
                seen.add(List.of(step, renderer.draw(request, pixels), pixels.hashCode()));
            }
            return seen;
        };
        assertThat(with(0, sitting)).isEqualTo(with(ENDLESS, sitting));
    }

    @Test
    void sharingSavesAThirdOfTheMemoryAndAWarmFrameAllocatesNothing() {
        Function<Renderer, Long> held = renderer -> {
            Size large = new Size(320, 240);
            ByteBuffer picture = ByteBuffer.allocateDirect(4 * large.pixels());
            long allocations = 0;
            for (int yaw = 0; yaw < 4; yaw++) {
                allocations = renderer.gpu().memory().allocations();
                RenderRequest request =
                        RenderRequest.withOverlays(Scripts.on(SCENE, "set view.yaw=" + yaw), large, ViewMode.FINAL);
                renderer.draw(request, picture);
                renderer.refine(request);
                renderer.draw(request, picture);
            }
            assertThat(renderer.gpu().memory().allocations()).isEqualTo(allocations);
            return renderer.gpu().memory().bytes();
        };
        assertThat(with(0, held)).isLessThan(with(ENDLESS, held) * 2 / 3);
    }

    @Test
    void theTexturesOfAnEffectAreFreedAWhileAfterItIsSwitchedOff() {
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            RenderRequest plain = RenderRequest.of(RendererTestBase.CORNER, SIZE, ViewMode.FINAL);
            renderer.draw(plain, pixels);
            long before = renderer.gpu().memory().bytes();
            renderer.draw(plain.showing(Scripts.on(plain.document(), "set post.dof.enabled=true")), pixels);
            renderer.draw(plain, pixels);
            assertThat(renderer.gpu().memory().bytes()).isGreaterThan(before);
            IntStream.range(0, 100).forEach(frame -> renderer.draw(plain, pixels));
            assertThat(renderer.gpu().memory().bytes()).isEqualTo(before);
        }
    }

    @Test
    void aPatchIsDrawnOnlyWhileThePictureHoldsWhatItReads() {
        Size size = new Size(400, 300);
        Document far = Scripts.on(
                SCENE, "node.delete node=Fire", "set post.dof.enabled=false view.fit=false view.distance=150");
        Function<Renderer, Boolean> patches = renderer -> {
            renderer.start(RenderRequest.withOverlays(far, size, ViewMode.FINAL));
            Document painted = Scripts.on(far, "voxel.face at=2,0,2 side=+y entry=45");
            return renderer.startPatch(RenderRequest.withOverlays(painted, size, ViewMode.FINAL))
                    .isPresent();
        };
        assertThat(with(ENDLESS, patches)).isTrue();
        assertThat(with(0, patches)).isFalse();
    }

    private static <T> T with(long room, Function<Renderer, T> work) {
        try (Renderer renderer = new Renderer(Monitor.NONE, room)) {
            return work.apply(renderer);
        }
    }
}
