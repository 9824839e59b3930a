package facet.app.feature.play.sound;

import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Threads;
import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.play.Simulation;
import facet.model.play.game.Game;
import facet.model.play.section.Games;
import facet.model.play.sound.mix.AudioBlock;
import facet.model.play.sound.mix.SoundEngine;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/**
 * Sends the sum of some engines to a device, on a thread of its own. The device is open only while there is sound, and
 * for a moment after. With no device, the engines go on at the same pace unheard.
 */
public final class SoundOutput {
    /** The blocks that the scope shows. */
    private static final int SCOPE_BLOCKS = 4;

    private static final int LINGER_BLOCKS = 2 * AudioBlock.RATE / AudioBlock.FRAMES;
    /** The thread ends after this long with nothing to do. */
    private static final long REST_SECONDS = 10;

    private final Threads threads;
    private final Consumer<String> problems;
    private final Supplier<Optional<AudioDevice>> devices;
    private final List<SoundEngine> engines = new CopyOnWriteArrayList<>();
    /** Those that fade out in their next block, and are then dropped. */
    private final Queue<SoundEngine> leaving = new ConcurrentLinkedQueue<>();

    private final AtomicBoolean woken = new AtomicBoolean();
    private final Executor audio = new ThreadPoolExecutor(
            0, 1, REST_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), SoundOutput::thread);
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper missing = new ReadOnlyBooleanWrapper();
    private volatile List<AudioBlock> latest = List.of();

    /** @param problems hears of a sound that cannot be played, on any thread */
    public SoundOutput(Threads threads, Consumer<String> problems, Supplier<Optional<AudioDevice>> devices) {
        this.threads = threads;
        this.problems = problems;
        this.devices = devices;
    }

    /** Lets whatever is played be heard through the system's device. */
    public static SoundOutput forPlay(PlayViewModel play, Threads threads) {
        SoundOutput output = new SoundOutput(threads, play.diagnostics()::error, AudioDevice::system);
        output.serve(play);
        return output;
    }

    /** Each start gets an engine of its own, so Stop and Restart leave nothing behind, not even an echo. */
    public void serve(PlayViewModel play) {
        play.soundThrough(() -> new SoundEngine(Games.NONE, threads.workers(), problems));
        play.simulationProperty().addListener((property, before, after) -> {
            engineOf(before).ifPresent(this::disconnect);
            engineOf(after).ifPresent(this::connect);
        });
        play.pausedProperty().subscribe(paused -> engineOf(play.simulation()).ifPresent(engine -> engine.hold(paused)));
        running.subscribe(any -> play.diagnostics().stat("Audio", state()));
    }

    /** An engine that is heard from now on. */
    public SoundEngine engine(Game game) {
        SoundEngine engine = new SoundEngine(game, threads.workers(), problems);
        connect(engine);
        return engine;
    }

    /** True while blocks are being made. For the UI thread. */
    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** True if no device could be opened for the last sound. For the UI thread. */
    public ReadOnlyBooleanProperty missingProperty() {
        return missing.getReadOnlyProperty();
    }

    /** The device's state, for reports. */
    public String state() {
        return missing.get() ? "no device" : running.get() ? "open" : "idle";
    }

    /** What has just been sent, oldest first. */
    public List<AudioBlock> latest() {
        return latest;
    }

    public int voices() {
        return engines.stream().mapToInt(SoundEngine::voices).sum();
    }

    private static Optional<SoundEngine> engineOf(Optional<Simulation> playing) {
        return playing.map(simulation -> simulation.services().speaker())
                .filter(SoundEngine.class::isInstance)
                .map(SoundEngine.class::cast);
    }

    private void connect(SoundEngine engine) {
        engine.onOrder(this::wake);
        engines.add(engine);
        engine.prepare();
        wake();
    }

    private void disconnect(SoundEngine engine) {
        engine.hold(true);
        leaving.add(engine);
        wake();
    }

    private void wake() {
        if (woken.compareAndSet(false, true)) {
            audio.execute(() -> {
                woken.set(false);
                try {
                    sound();
                } catch (RuntimeException e) {
                    problems.accept(FacetException.describe(e));
                }
            });
        }
    }

    /** Until there has been nothing to hear for a while. */
    private void sound() {
        AudioBlock block = new AudioBlock();
        if (!mix(block)) {
            return;
        }
        Optional<AudioDevice> real = devices.get();
        AudioDevice device = real.orElseGet(AudioDevice::silent);
        threads.ui().execute(() -> {
            missing.set(real.isEmpty());
            running.set(true);
        });
        try {
            for (int quiet = 0; quiet < LINGER_BLOCKS; quiet = mix(block) ? 0 : quiet + 1) {
                if (!device.write(block)) {
                    device.close();
                    device = AudioDevice.silent();
                    threads.ui().execute(() -> missing.set(true));
                }
                latest = Lists.append(latest.subList(latest.size() < SCOPE_BLOCKS ? 0 : 1, latest.size()), block);
                block = new AudioBlock();
            }
        } finally {
            device.close();
            latest = List.of();
            threads.ui().execute(() -> running.set(false));
        }
    }

    private boolean mix(AudioBlock block) {
        List<SoundEngine> gone = List.copyOf(leaving);
        boolean any = false;
        for (SoundEngine engine : engines) {
            any |= engine.addTo(block);
        }
        engines.removeAll(gone);
        leaving.removeAll(gone);
        return any;
    }

    private static Thread thread(Runnable job) {
        Thread thread = new Thread(job, "facet-audio");
        thread.setDaemon(true);
        return thread;
    }
}
