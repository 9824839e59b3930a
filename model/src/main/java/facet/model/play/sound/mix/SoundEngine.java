package facet.model.play.sound.mix;

import static java.util.Objects.requireNonNull;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.sound.Ambience;
import facet.model.play.sound.Bus;
import facet.model.play.sound.BusSettings;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.Speaker;
import facet.model.play.sound.Tone;
import facet.model.play.sound.file.AudioFiles;
import facet.model.play.sound.file.Samples;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Makes a scene's sound, block by block, on an audio clock that only {@link #addTo} moves. That is for one thread. The
 * rest may be called from any other, and never waits for it: each call leaves an order for the next block.
 */
public final class SoundEngine implements Speaker {
    /** The step of a tune that is being played, counted from its start. */
    public record Beat(String tune, long step) {}

    private final Executor preparer;
    private final Consumer<String> problems;
    private final Queue<Runnable> orders = new ConcurrentLinkedQueue<>();
    private final Set<Bus> wanted = ConcurrentHashMap.newKeySet();
    private final Map<Bus, Ambience> ambiences = new ConcurrentHashMap<>();
    private final Map<Blob, CompletableFuture<Samples>> clips = new ConcurrentHashMap<>();
    private volatile Game asked;
    private volatile Runnable waker = () -> {};
    private volatile boolean held;
    private volatile int voiceCount;
    private volatile Optional<Beat> beat = Optional.empty();

    // These belong to the thread that makes the blocks.
    private final Voices voices = new Voices();
    private final Sequencer sequencer = new Sequencer();
    private final Map<Bus, BusStrip> strips = new EnumMap<>(Bus.class);
    private final Limiter limiter = new Limiter();
    private final AudioBlock master = new AudioBlock();
    private final AudioBlock heard = new AudioBlock();
    private Game game;
    private double volume;
    private long clock;

    /**
     * @param preparer decodes files and works out reverbs
     * @param problems hears what goes wrong after a call has returned, on any thread
     */
    public SoundEngine(Game game, Executor preparer, Consumer<String> problems) {
        this.asked = game;
        this.game = game;
        this.preparer = preparer;
        this.problems = problems;
        for (Bus bus : Bus.values()) {
            strips.put(bus, new BusStrip(bus.settings().mix(game)));
        }
    }

    /** Gets the reverbs ready, which otherwise waits for the first sound. */
    public void prepare() {
        List.of(Bus.values()).forEach(this::prepareReverb);
    }

    /** @param listener is called after each order, so that a resting audio thread can go on */
    public void onOrder(Runnable listener) {
        waker = listener;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // It is called at every step, mostly with the same object.
    public void follow(Game changed) {
        if (changed != asked) {
            asked = changed;
            wanted.forEach(this::prepareReverb);
            List<GameItem> sounds = changed.own(Sounds.EFFECTS);
            clips.keySet()
                    .retainAll(sounds.stream()
                            .flatMap(sound -> sound.file().stream())
                            .toList());
            sounds.forEach(this::clipOf);
            order(() -> take(changed));
        }
    }

    /**
     * Playing a loop again starts it again.
     *
     * @throws FacetException for an unknown sound or instrument
     */
    @Override
    public void play(String sound, double gain, double pan) {
        GameItem item = asked.item(Sounds.EFFECTS, sound);
        List<Tone> tones = SoundEffects.tones(asked, item);
        Optional<CompletableFuture<Samples>> clip = clipOf(item);
        SoundInstance cue = new SoundInstance(item, gain, pan);
        prepareReverb(item.get(SoundEffects.BUS));
        order(() -> {
            if (cue.loops()) {
                voices.stop(other -> other.sound().name().equals(sound), 0);
            }
            clip.ifPresent(samples -> voices.add(new Voice(cue, new ClipSource(samples, cue::loops), clock, 0)));
            voices.addTones(cue, tones, clock);
        });
    }

    /** With no fade, each tone takes its own release. */
    @Override
    public void stop(String sound, double fadeSeconds) {
        String known = asked.item(Sounds.EFFECTS, sound).name();
        order(() -> voices.stop(cue -> cue.sound().name().equals(known), fadeSeconds));
    }

    @Override
    public void startTune(String tune) {
        GameItem item = asked.item(Sounds.TUNES, tune);
        prepareReverb(Bus.MUSIC);
        order(() -> sequencer.start(item));
    }

    @Override
    public void stopTune() {
        order(() -> sequencer.stop(voices));
    }

    /** Begins no more notes, and lets those that have begun keep their length. */
    void endTune() {
        order(sequencer::end);
    }

    /** Plays one note on the music bus. */
    public void playNote(Tone note) {
        prepareReverb(Bus.MUSIC);
        order(() -> voices.add(SoundInstance.ofMusic(), note, clock));
    }

    /** Stops the tune and every voice. What the buses hold rings out. */
    public void stopAll(double fadeSeconds) {
        order(() -> {
            sequencer.stop(voices);
            voices.stop(cue -> true, fadeSeconds);
        });
    }

    /** While it is held it is silent, and its clock stands still. */
    public void hold(boolean still) {
        held = still;
        waker.run();
    }

    public Optional<Beat> beat() {
        return beat;
    }

    /** Those that are sounding or waiting for their time. */
    public int voices() {
        return voiceCount;
    }

    /** Adds the next block. Returns false if it is held, or has nothing more to be heard. */
    public boolean addTo(AudioBlock out) {
        for (Runnable order = orders.poll(); order != null; order = orders.poll()) {
            order.run();
        }
        double level = held ? 0 : game.get(Sounds.MASTER);
        boolean busy = !isSilent() && !(held && volume == 0);
        if (busy) {
            mix();
            heard.clear();
            heard.add(master, clock == 0 ? level : volume, level);
            limiter.apply(heard);
            out.add(heard, 1, 1);
            clock += AudioBlock.FRAMES;
        }
        volume = level;
        voiceCount = voices.count();
        beat = sequencer.beat();
        return busy;
    }

    private void mix() {
        sequencer.schedule(game, voices, clock);
        try {
            voices.goRound(game, clock);
        } catch (FacetException e) {
            problems.accept(FacetException.describe(e));
        }
        voices.addTo(bus -> strip(bus).input(), clock);
        master.clear();
        strips.values().forEach(strip -> strip.addTo(master));
    }

    private boolean isSilent() {
        return voices.isEmpty()
                && sequencer.beat().isEmpty()
                && strips.values().stream().noneMatch(BusStrip::isRinging);
    }

    private void take(Game changed) {
        boolean silent = isSilent();
        game = changed;
        volume = silent && !held ? changed.get(Sounds.MASTER) : volume;
        strips.forEach((bus, strip) -> strip.follow(bus.settings().mix(changed), silent));
        voices.follow(changed);
        sequencer.follow(changed);
    }

    private BusStrip strip(Bus bus) {
        return requireNonNull(strips.get(bus));
    }

    /** Of the many that a dragged slider asks for, those that are out of date before their turn are not made. */
    private void prepareReverb(Bus bus) {
        wanted.add(bus);
        BusSettings.Mix mix = bus.settings().mix(asked);
        Ambience ambience = mix.ambience();
        if (mix.reverb().send() > 0 && !ambience.equals(ambiences.put(bus, ambience))) {
            preparer.execute(() -> {
                if (ambience.equals(ambiences.get(bus))) {
                    Reverb made = new Reverb(ambience);
                    order(() -> strip(bus).use(made));
                }
            });
        }
    }

    private Optional<CompletableFuture<Samples>> clipOf(GameItem sound) {
        return sound.file()
                .map(file -> clips.computeIfAbsent(
                        file,
                        any -> CompletableFuture.supplyAsync(
                                () -> {
                                    try {
                                        return AudioFiles.decode(file, Monitor.NONE);
                                    } catch (FacetException e) {
                                        problems.accept(FacetException.describe(e.at(sound.path())));
                                        throw e;
                                    }
                                },
                                preparer)));
    }

    private void order(Runnable order) {
        orders.add(order);
        waker.run();
    }
}
