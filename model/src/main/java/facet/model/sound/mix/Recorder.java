package facet.model.sound.mix;

import java.util.ArrayList;
import facet.model.sound.file.AudioFiles;
import facet.model.sound.Effects;
import facet.model.base.FacetException;
import facet.model.game.Game;
import facet.model.game.Item;
import java.util.List;
import facet.model.base.Monitor;
import facet.model.param.NumberType;
import java.util.OptionalDouble;
import facet.model.sound.Sounds;
import facet.model.sound.Tunes;

/** Renders a sound or a tune with no device, as fast as it can. The same values always give the same samples. */
public final class Recorder {
    public static final NumberType SECONDS = new NumberType(0.01, 600, 0.1);

    private static final double FADE_SECONDS = 0.02;

    private Recorder() {}

    /**
     * A sound once, or a tune once through, and then what the delay and the reverb make of it.
     *
     * @param seconds an exact length instead, for which tunes and loops go round
     */
    public static Recording of(Game game, Item item, OptionalDouble seconds, Monitor monitor) {
        boolean isTune = item.kind().equals(Sounds.TUNES);
        Game played = isTune || seconds.isPresent() ? game : game.with(item.with(Effects.LOOP, false));
        SoundEngine engine = new SoundEngine(played, Runnable::run, monitor::warn);
        if (isTune) {
            engine.startTune(item.name());
        } else {
            try {
                item.file().ifPresent(file -> AudioFiles.decode(file, monitor));
            } catch (FacetException e) {
                throw e.at(item.path());
            }
            engine.play(item.name(), 1, 0);
        }
        if (seconds.isPresent()) {
            return faded(take(engine, seconds.getAsDouble(), monitor));
        }
        List<Block> blocks = new ArrayList<>();
        if (isTune) {
            run(engine, (Tunes.steps(item) - 0.5) * Tunes.stepSeconds(item), blocks, monitor);
            engine.endTune();
        }
        run(engine, SECONDS.max(), blocks, monitor);
        while (blocks.size() > 1 && blocks.get(blocks.size() - 1).peak() < Block.SILENCE) {
            blocks.remove(blocks.size() - 1);
        }
        return joined(blocks, blocks.size() * Block.FRAMES);
    }

    /** The next seconds of an engine. Its clock goes on by whole blocks. */
    public static Recording take(SoundEngine engine, double seconds, Monitor monitor) {
        List<Block> blocks = new ArrayList<>();
        run(engine, seconds, blocks, monitor);
        return joined(blocks, (int) Math.round(seconds * Block.RATE));
    }

    /** For so long, or until there is nothing more. */
    private static void run(SoundEngine engine, double seconds, List<Block> blocks, Monitor monitor) {
        boolean more = true;
        for (int frame = 0; more && frame < seconds * Block.RATE; frame += Block.FRAMES) {
            monitor.progress(frame / (seconds * Block.RATE));
            Block block = new Block();
            more = engine.addTo(block);
            blocks.add(block);
        }
    }

    private static Recording joined(List<Block> blocks, int frames) {
        Recording all = new Recording(new float[frames], new float[frames]);
        for (int n = 0; n < blocks.size() && n * Block.FRAMES < frames; n++) {
            int length = Math.min(Block.FRAMES, frames - n * Block.FRAMES);
            System.arraycopy(blocks.get(n).left, 0, all.left(), n * Block.FRAMES, length);
            System.arraycopy(blocks.get(n).right, 0, all.right(), n * Block.FRAMES, length);
        }
        return all;
    }

    /** So that a recording that is cut off does not end with a click. */
    private static Recording faded(Recording fresh) {
        int length = (int) Math.min(fresh.frames() / 4.0, FADE_SECONDS * Block.RATE);
        for (int i = 0; i < length; i++) {
            fresh.left()[fresh.frames() - 1 - i] *= (float) i / length;
            fresh.right()[fresh.frames() - 1 - i] *= (float) i / length;
        }
        return fresh;
    }
}
