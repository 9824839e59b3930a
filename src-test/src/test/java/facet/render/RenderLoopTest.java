package facet.render;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.render.frame.EditorOverlays;
import facet.render.frame.Frame;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Drivers;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The render thread, as a viewport uses it. */
@Tag("slow")
class RenderLoopTest {
    private static final Size SIZE = new Size(400, 300);
    private static final Document BLOCK = Scripts.document(
            "voxel.box from=0,0,0 to=39,7,39 color=#ff0000",
            "set view.fit=false view.target=20,4,20 view.distance=110");

    private final BlockingQueue<Shown> shown = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> failures = new LinkedBlockingQueue<>();
    private final AtomicBoolean losingContext = new AtomicBoolean();
    private volatile boolean losingEveryContext;
    private final RenderLoop loop = new RenderLoop(new RenderLoop.Sink() {
        private ByteBuffer pixels;

        @Override
        public ByteBuffer acquire(Size size) {
            pixels = ByteBuffer.allocateDirect(4 * size.pixels());
            if (losingEveryContext) {
                Drivers.loseContext();
            }
            return pixels;
        }

        @Override
        public void publish(RenderLoop.DrawnFrame drawn) {
            int[] argb = new int[drawn.size().pixels()];
            pixels.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(argb);
            if (losingContext.getAndSet(false)) {
                Drivers.loseContext();
            }
            shown.add(new Shown(drawn, argb));
        }

        @Override
        public void failed(String message) {
            failures.add(message);
        }

        @Override
        public void warn(String message) {
            failures.add(message);
        }
    });

    private record Shown(RenderLoop.DrawnFrame drawn, int[] argb) {}

    @AfterEach
    void close() {
        loop.close();
        assertThat(failures).isEmpty();
    }

    @Test
    void aLostContextIsReplacedAndThePictureIsTheSame() throws InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        loop.setRefining(false);
        int[] before = show(BLOCK).argb();
        losingContext.set(true);
        show(Scripts.on(BLOCK, "set view.yaw=80"));
        assertThat(show(BLOCK).argb()).isEqualTo(before);
    }

    @Test
    void aShotThatLosesTwoContextsIsReportedAndTheNextIsDrawn() throws InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        loop.setRefining(false);
        int[] before = show(BLOCK).argb();
        losingEveryContext = true;
        loop.show(RenderRequest.of(Scripts.on(BLOCK, "set view.yaw=80"), SIZE, ViewMode.FINAL), 0);
        assertThat(failures.poll(40, TimeUnit.SECONDS)).startsWith("the graphics driver");
        losingEveryContext = false;
        assertThat(show(BLOCK).argb()).isEqualTo(before);
    }

    @Test
    void aShotThatCannotBeDrawnIsReportedAndTheNextIsDrawn() throws InterruptedException {
        loop.setRefining(false);
        loop.show(RenderRequest.of(BLOCK, new Size(100_000, 1), ViewMode.FINAL), 0);
        assertThat(failures.poll(40, TimeUnit.SECONDS)).contains("draws at most");
        assertThat(show(BLOCK).drawn().isWhole()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"voxel.box from=20,7,20 to=21,7,21 mode=paint entry=45", "voxel.face at=39,7,39 side=+y entry=45"
            })
    void aSmallEditShowsAsAPatchThatLooksLikeTheWholeFrameAfterIt(String edit) throws InterruptedException {
        loop.setRefining(false);
        int[] before = show(BLOCK).argb();
        Shown patch = show(Scripts.on(BLOCK, edit));
        Shown whole = next();

        assertThat(patch.drawn().patched()).isTrue();
        assertThat(patch.drawn().stats().passes()).isEmpty();
        assertThat(whole.drawn().isWhole()).isTrue();
        assertThat(differing(before, whole.argb())).isGreaterThan(5);
        assertThat(differing(patch.argb(), whole.argb())).isZero();
    }

    @Test
    void aLargeEditOrAnotherCameraIsDrawnWhole() throws InterruptedException {
        loop.setRefining(false);
        show(BLOCK);
        Document painted = Scripts.on(BLOCK, "voxel.box from=0,7,0 to=39,7,39 mode=paint entry=45");
        assertThat(show(painted).drawn().isWhole()).isTrue();
        assertThat(show(Scripts.on(painted, "voxel.face at=9,7,9 side=+y entry=5", "set view.yaw=40"))
                        .drawn()
                        .isWhole())
                .isTrue();
    }

    @Test
    void aPictureWhoseSamplesWereCutShortRefinesToTheSameAsAnExport() throws InterruptedException {
        Size small = new Size(160, 120);
        RenderRequest turned = RenderRequest.of(Scripts.on(BLOCK, "set view.yaw=80"), small, ViewMode.FINAL);
        loop.show(RenderRequest.of(BLOCK, small, ViewMode.FINAL), 0);
        assertThat(List.of(next().drawn().samples(), next().drawn().samples())).containsExactly(0, Frame.SMOOTH_FROM);
        loop.show(turned, 0);
        Shown last = next();
        while (!last.drawn().settled() || !last.drawn().request().equals(turned)) {
            last = next();
        }

        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Picture export = renderer.picture(turned, last.drawn().samples(), Monitor.NONE);
            assertThat(last.argb())
                    .isEqualTo(IntStream.range(0, small.pixels())
                            .map(at -> export.argb(at % small.width(), at / small.width()))
                            .toArray());
        }
    }

    @Test
    void aTracedPictureThatIsInterruptedEndsAsAnExportDoesAndPostValuesKeepIt() throws InterruptedException {
        Document scene = Scripts.on(BLOCK, "set render.engine=traced render.viewportSamples=12");
        RenderRequest request = live(scene);
        loop.show(request, 0);
        assertThat(next().drawn().traced()).isFalse();
        Shown last = next();
        assertThat(last.drawn().samples()).isEqualTo(4);
        for (int at = 0; !last.drawn().settled(); at++) {
            // Each request breaks the tracing off, wherever it is.
            Thread.sleep(at % 2 == 0 ? 0 : 170 + at);
            loop.show(request, 0);
            last = next();
        }

        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Picture export = renderer.picture(RenderRequest.of(scene, SIZE, ViewMode.FINAL), 12, Monitor.NONE);
            assertThat(last.argb()).isEqualTo(export.pixels().toArray());
        }
        for (String post : List.of("post.tonemap.exposure=2", "post.toon.enabled=true", "render.denoise=false")) {
            RenderRequest tuned = live(Scripts.on(scene, "set " + post));
            loop.show(tuned, 0);
            List<Shown> all = until(each -> each.request().equals(tuned) && each.settled());
            assertThat(all).allMatch(each -> each.drawn().samples() == 12);
            assertThat(all.get(all.size() - 1).argb()).as(post).isNotEqualTo(last.argb());
        }
    }

    @Test
    void anEditChangesOnlyItsOwnPixelsOfATracedPictureUntilThatIsTracedAgain() throws InterruptedException {
        Document scene = Scripts.on(BLOCK, "set render.engine=traced render.viewportSamples=4");
        loop.show(live(scene).with(EditorOverlays.NONE), 0);
        until(RenderLoop.DrawnFrame::settled);
        Shown before = show(live(scene).with(EditorOverlays.NONE));

        Shown patch = show(live(Scripts.on(scene, "voxel.face at=20,7,20 side=+y entry=45"))
                .with(EditorOverlays.NONE));

        assertThat(patch.drawn().patched()).isTrue();
        assertThat(differing(before.argb(), patch.argb())).isBetween(5L, 60L);
        assertThat(next().drawn()).matches(drawn -> drawn.traced() && drawn.isWhole());
    }

    @Test
    void theRasterPicturesOfADarkRoomBecomeAsDarkAsItsTracedOne() throws InterruptedException {
        Document room = Scripts.on(
                Document.EMPTY,
                "voxel.box from=-9,-9,-9 to=9,9,9 color=#c0c0c0",
                "voxel.hollow",
                "add.light kind=point position=0,0,0 intensity=0.1 radius=40",
                "set view.fit=false view.target=0,0,0 view.distance=4 render.viewportSamples=4");
        Shown daylit = show(live(room));
        Shown traced = next();

        Shown turned = show(live(Scripts.on(room, "set view.yaw=31")));

        assertThat(turned.drawn().traced()).isFalse();
        assertThat(Math.abs(green(turned) - green(traced))).isLessThan(0.4 * Math.abs(green(daylit) - green(traced)));
    }

    @Test
    void aSceneThatIsTooLargeToTraceIsDrawnRasterWithAMessage() throws InterruptedException {
        Document scene = PathTracerTest.tooLarge();
        loop.show(
                RenderRequest.of(Scripts.on(scene, "set shadows.mapSize=256"), new Size(32, 24), ViewMode.FINAL)
                        .at(new FrameTime(0, true)),
                0);

        assertThat(until(RenderLoop.DrawnFrame::settled))
                .noneMatch(each -> each.drawn().traced());
        assertThat(failures.poll()).contains("raster light").contains("too large to trace");
    }

    @Test
    void particlesMoveOverTracedLightWithoutItsSamplesAndGetSmoothAtRest() throws InterruptedException {
        Document scene = Scripts.on(
                BLOCK,
                "set render.engine=traced render.viewportSamples=8",
                "add.emitter preset=fire running=true position=20,8,20 scale=4,4,4");
        loop.show(live(scene), 0);
        until(RenderLoop.DrawnFrame::settled);

        Shown moved = show(live(scene).at(new FrameTime(1, true)));
        Shown smooth = next();

        assertThat(moved.drawn().samples()).isEqualTo(8);
        assertThat(moved.drawn().stats().passes()).doesNotContainKey("accumulate");
        assertThat(smooth.drawn().settled()).isTrue();
        assertThat(smooth.drawn().stats().passes()).containsKey("accumulate");
    }

    private static RenderRequest live(Document document) {
        return RenderRequest.of(document, SIZE, ViewMode.FINAL).at(new FrameTime(0, true));
    }

    private static double green(Shown picture) {
        return Arrays.stream(picture.argb())
                .map(pixel -> pixel >> 8 & 255)
                .average()
                .orElseThrow();
    }

    /** All that is shown up to such a picture. */
    private List<Shown> until(Predicate<RenderLoop.DrawnFrame> wanted) throws InterruptedException {
        List<Shown> all = new ArrayList<>(List.of(next()));
        while (!wanted.test(all.get(all.size() - 1).drawn())) {
            all.add(next());
        }
        return all;
    }

    private Shown show(RenderRequest request) throws InterruptedException {
        loop.show(request, 0);
        return next();
    }

    private Shown show(Document document) throws InterruptedException {
        return show(RenderRequest.withOverlays(document, SIZE, ViewMode.FINAL));
    }

    private Shown next() throws InterruptedException {
        return requireNonNull(shown.poll(40, TimeUnit.SECONDS), "no picture came");
    }

    /** The pixels that differ by more than the dither does. */
    private static long differing(int[] first, int[] second) {
        return IntStream.range(0, first.length)
                .filter(at -> IntStream.of(0, 8, 16)
                        .anyMatch(shift -> Math.abs((first[at] >> shift & 255) - (second[at] >> shift & 255)) > 6))
                .count();
    }
}
