package facet.render;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.render.frame.Frame;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Drivers;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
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
            throw new AssertionError(message);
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

    private Shown show(Document document) throws InterruptedException {
        loop.show(RenderRequest.withOverlays(document, SIZE, ViewMode.FINAL), 0);
        return next();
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
