package facet.app.feature.play.sound;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Jobs;
import facet.app.session.Log;
import facet.app.session.Threads;
import facet.model.base.report.Diagnostics;
import facet.model.document.Document;
import facet.model.play.sound.mix.AudioBlock;
import facet.testing.Listening;
import facet.testing.Scripts;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class SoundOutputTest {
    private final Threads threads = new Threads(Runnable::run, Runnable::run);
    private final Diagnostics diagnostics = new Diagnostics("Test");

    @Test
    void pauseHoldsThePlayedScenesSoundAndStopEndsIt() throws InterruptedException {
        SynchronousQueue<Float> levels = new SynchronousQueue<>();
        CountDownLatch closed = new CountDownLatch(1);
        // The test takes each block in turn, so it sets the pace.
        AudioDevice device = new AudioDevice() {
            @Override
            public boolean write(AudioBlock block) {
                try {
                    return levels.offer(block.peak(), 20, TimeUnit.SECONDS);
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }

            @Override
            public void close() {
                closed.countDown();
            }
        };
        Document scene = Scripts.document("add.sound name=hum loop=true", "sound.tone duration=9 attack=0");
        PlayViewModel play = new PlayViewModel(new Jobs(threads, new Log(threads.ui())), diagnostics, () -> scene);
        new SoundOutput(threads, diagnostics::error, () -> Optional.of(device)).serve(play);
        play.start();
        play.simulation().orElseThrow().services().speaker().play("hum", 1, 0);
        assertThat(after(levels, 5)).isPositive();
        play.pausedProperty().set(true);
        assertThat(after(levels, 5)).isZero();
        play.pausedProperty().set(false);
        assertThat(after(levels, 5)).isPositive();
        play.stop();
        assertThat(after(levels, 5)).isZero();
        while (closed.getCount() > 0) {
            assertThat(levels.poll(10, TimeUnit.MILLISECONDS)).isIn(null, 0f);
        }
        assertThat(diagnostics.report().ok()).isTrue();
    }

    @Test
    void withNoDeviceSoundsStillRunTheirCourse() throws InterruptedException {
        SoundOutput output = new SoundOutput(threads, diagnostics::error, Optional::empty);
        output.engine(Listening.game(Listening.DRY)).play("alarm", 1, 0);
        waitFor(() -> output.latest().stream().anyMatch(block -> block.peak() > 0));
        waitFor(() -> output.voices() == 0);
        assertThat(output.state()).isEqualTo("no device");
    }

    private static float after(SynchronousQueue<Float> levels, int blocks) throws InterruptedException {
        float last = 0;
        for (int i = 0; i < blocks; i++) {
            last = requireNonNull(levels.poll(20, TimeUnit.SECONDS));
        }
        return last;
    }

    private static void waitFor(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).isLessThan(4000);
            Thread.sleep(5);
        }
    }
}
