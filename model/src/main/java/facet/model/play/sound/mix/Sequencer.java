package facet.model.play.sound.mix;

import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.Tunes;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts a tune's notes at exact frames of the audio clock, a block before they are heard. */
final class Sequencer {
    private final SoundInstance cue = SoundInstance.ofMusic();
    private Optional<GameItem> tune = Optional.empty();
    private long next;
    /** The frame at which the last step began. It keeps its fraction, so the beat does not drift. */
    private double last = Double.NEGATIVE_INFINITY;

    /** Another tune takes over at the next step. The one that is playing goes on as it is. */
    void start(GameItem chosen) {
        next = tune.filter(playing -> playing.name().equals(chosen.name())).isPresent() ? next : 0;
        tune = Optional.of(chosen);
    }

    /** The notes that have begun keep their length. */
    void end() {
        tune = Optional.empty();
        last = Double.NEGATIVE_INFINITY;
    }

    void stop(Voices voices) {
        end();
        voices.stop(cue::equals, 0);
    }

    void follow(Game game) {
        tune = tune.flatMap(playing -> game.find(Sounds.TUNES, playing.name()));
    }

    Optional<SoundEngine.Beat> beat() {
        return tune.map(playing -> new SoundEngine.Beat(playing.name(), Math.max(0, next - 1)));
    }

    /** A step is longer than a block, so at most one begins within it. */
    void schedule(Game game, Voices voices, long clock) {
        tune.ifPresent(playing -> {
            double due = Math.max((double) clock, last + Tunes.stepSeconds(playing) * AudioBlock.RATE);
            if (due < clock + AudioBlock.FRAMES) {
                Stream.of(Tunes.lead(game, playing, next), Tunes.bass(game, playing, next))
                        .flatMap(Optional::stream)
                        .forEach(note -> voices.add(cue, note, (long) due));
                last = due;
                next++;
            }
        });
    }
}
