package facet.model.play.sound.mix;

import facet.model.play.game.Game;
import facet.model.play.sound.Bus;
import facet.model.play.sound.Envelope;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The voices that are sounding or waiting for their time, oldest first. */
final class Voices {
    /** Beyond this many, the oldest fades out at once. */
    static final int MOST = 96;

    private static final double SHORTEST_ROUND = 0.05;

    private final List<Voice> all = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();
    private final AudioBlock scratch = new AudioBlock();

    /** When the tones of a looping sound are next due. */
    private record Round(SoundInstance cue, long frame) {}

    int count() {
        return all.size();
    }

    boolean isEmpty() {
        return all.isEmpty() && rounds.isEmpty();
    }

    void add(Voice voice) {
        if (all.size() >= MOST) {
            Stream.concat(all.stream().filter(other -> !other.context().loops()), all.stream())
                    .filter(other -> !other.isStopped())
                    .findFirst()
                    .ifPresent(oldest -> oldest.stop(Envelope.EDGE));
            all.removeIf(Voice::isCancelled);
        }
        // Voices that fade for a long time could otherwise pile up.
        if (all.size() >= 2 * MOST) {
            all.remove(0);
        }
        all.add(voice);
    }

    void add(SoundInstance cue, Tone tone, long frame) {
        add(new Voice(cue, new ToneSource(tone), frame + Math.round(tone.offset() * AudioBlock.RATE), tone.pan()));
    }

    /** Starts the tones of a sound, and goes round if it loops. */
    void addTones(SoundInstance cue, List<Tone> tones, long frame) {
        tones.forEach(tone -> add(cue, tone, frame));
        if (cue.loops() && !tones.isEmpty()) {
            double length = tones.stream()
                    .mapToDouble(tone -> tone.offset() + tone.length())
                    .reduce(SHORTEST_ROUND, Math::max);
            rounds.add(new Round(cue, frame + Math.round(length * AudioBlock.RATE)));
        }
    }

    void stop(Predicate<SoundInstance> which, double seconds) {
        rounds.removeIf(round -> which.test(round.cue()));
        all.stream().filter(voice -> which.test(voice.context())).forEach(voice -> voice.stop(seconds));
        all.removeIf(Voice::isCancelled);
    }

    /** A sound that is no longer there stops. */
    void follow(Game game) {
        Stream.concat(all.stream().map(Voice::context), rounds.stream().map(Round::cue))
                .distinct()
                .filter(cue -> !cue.isMusic())
                .toList()
                .forEach(cue -> game.find(Sounds.EFFECTS, cue.sound().name())
                        .ifPresentOrElse(cue::follow, () -> stop(cue::equals, 0)));
    }

    /** Starts the loops that come round within the block at this frame. */
    void goRound(Game game, long clock) {
        for (Round round : List.copyOf(rounds)) {
            if (round.frame() < clock + AudioBlock.FRAMES) {
                rounds.remove(round);
                if (round.cue().loops()) {
                    addTones(round.cue(), SoundEffects.tones(game, round.cue().sound()), round.frame());
                }
            }
        }
    }

    void addTo(Function<Bus, AudioBlock> buses, long clock) {
        all.removeIf(voice -> !voice.addTo(buses.apply(voice.context().sound().get(SoundEffects.BUS)), scratch, clock));
    }
}
