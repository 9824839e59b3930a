package facet.model.play.sound.mix;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.param.NumberType;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.Tunes;
import facet.model.play.sound.file.AudioFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Renders a sound or a tune with no device, as fast as it can. The same values always give the same samples. */
public final class Recorder {
    public static final NumberType SECONDS = new NumberType(0.01, 600, 0.1);

    /** More than the longest tune or file takes. */
    private static final double LONGEST = 900;

    private static final double FADE_SECONDS = 0.02;

    private Recorder() {}

    /**
     * A sound once, or a tune once through, and then what the delay and the reverb make of it.
     *
     * @param seconds an exact length instead, for which tunes and loops go round
     */
    public static Recording of(Game game, GameItem item, OptionalDouble seconds, Monitor monitor) {
        return seconds.isPresent()
                ? faded(take(started(game, item, monitor), seconds.getAsDouble(), monitor))
                : once(game, item, LONGEST, monitor);
    }

    /** Once through with its echoes, but for no longer than so many seconds. */
    public static Recording once(Game game, GameItem item, double limit, Monitor monitor) {
        boolean isTune = item.kind().equals(Sounds.TUNES);
        SoundEngine engine = started(isTune ? game : game.with(item.with(SoundEffects.LOOP, false)), item, monitor);
        List<AudioBlock> blocks = new ArrayList<>();
        double notes = isTune ? Math.min(limit, (Tunes.steps(item) - 0.5) * Tunes.stepSeconds(item)) : 0;
        run(engine, notes, blocks, monitor);
        engine.endTune();
        run(engine, limit - notes, blocks, monitor);
        while (blocks.size() > 1 && blocks.get(blocks.size() - 1).peak() < AudioBlock.SILENCE) {
            blocks.remove(blocks.size() - 1);
        }
        return joined(blocks, blocks.size() * AudioBlock.FRAMES);
    }

    /** The next seconds of an engine. Its clock goes on by whole blocks. */
    public static Recording take(SoundEngine engine, double seconds, Monitor monitor) {
        List<AudioBlock> blocks = new ArrayList<>();
        run(engine, seconds, blocks, monitor);
        return joined(blocks, (int) Math.round(seconds * AudioBlock.RATE));
    }

    private static SoundEngine started(Game game, GameItem item, Monitor monitor) {
        SoundEngine engine = new SoundEngine(game, Runnable::run, monitor::warn);
        // The engine would only report a file that cannot be decoded, and go on without it.
        try {
            item.file().ifPresent(file -> AudioFiles.decode(file, monitor));
        } catch (FacetException e) {
            throw e.at(item.path());
        }
        if (item.kind().equals(Sounds.TUNES)) {
            engine.startTune(item.name());
        } else {
            engine.play(item.name(), 1, 0);
        }
        return engine;
    }

    /** For so long, or until there is nothing more. */
    private static void run(SoundEngine engine, double seconds, List<AudioBlock> blocks, Monitor monitor) {
        boolean more = true;
        for (int frame = 0; more && frame < seconds * AudioBlock.RATE; frame += AudioBlock.FRAMES) {
            monitor.progress(frame / (seconds * AudioBlock.RATE));
            AudioBlock block = new AudioBlock();
            more = engine.addTo(block);
            blocks.add(block);
        }
    }

    private static Recording joined(List<AudioBlock> blocks, int frames) {
        Recording all = new Recording(new float[frames], new float[frames]);
        for (int n = 0; n < blocks.size() && n * AudioBlock.FRAMES < frames; n++) {
            int length = Math.min(AudioBlock.FRAMES, frames - n * AudioBlock.FRAMES);
            System.arraycopy(blocks.get(n).left, 0, all.left(), n * AudioBlock.FRAMES, length);
            System.arraycopy(blocks.get(n).right, 0, all.right(), n * AudioBlock.FRAMES, length);
        }
        return all;
    }

    /** So that a recording that is cut off does not end with a click. */
    private static Recording faded(Recording fresh) {
        int length = (int) Math.min(fresh.frames() / 4.0, FADE_SECONDS * AudioBlock.RATE);
        for (int i = 0; i < length; i++) {
            fresh.left()[fresh.frames() - 1 - i] *= (float) i / length;
            fresh.right()[fresh.frames() - 1 - i] *= (float) i / length;
        }
        return fresh;
    }
}
