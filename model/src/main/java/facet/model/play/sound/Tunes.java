package facet.model.play.sound;

import facet.model.base.Labels;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.Schema;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The parameters of a tune, and the notes that they give. A tune holds its tempo, root and envelope, so it is a profile too. */
public final class Tunes {
    public static final int BAR = 16;
    public static final int STEPS_PER_BASS = 4;
    public static final int MOST_STEPS = 256;
    /** The limit, up and down, of a lead's degrees and of a bass's semitones. */
    public static final int REACH = 36;

    /** Where the lead's notes come from. */
    public enum Line {
        STEPS,
        GENERATED
    }

    /** The parameters of the lead's or the bass's sound. */
    private record Part(Param<Integer> transpose, Param<Wave> wave, Param<Double> length, Param<Double> gain) {
        static Part of(String key, int transpose, double length, double gain) {
            String group = Labels.label(key) + " voice";
            return new Part(
                    Param.integer(key + "Transpose", transpose, -REACH, REACH)
                            .label("Transpose")
                            .unit("semitones")
                            .group(group)
                            .help("Added to each note"),
                    Param.choice(key + "Wave", Wave.TRIANGLE)
                            .label("Wave")
                            .group(group)
                            .help("The shape of its notes"),
                    Param.number(key + "Length", length, 0.01, 4)
                            .label("Note length")
                            .unit("s")
                            .group(group)
                            .help("Until a note's release begins"),
                    Param.of(key + "Gain", new NumberType(0, 1, 0.001), gain)
                            .label("Gain")
                            .group(group)
                            .help("The level of its notes"));
        }

        List<Param<?>> all() {
            return List.of(transpose, wave, length, gain);
        }

        Tone note(GameItem tune, int semitones, double hold, Envelope envelope) {
            return new Tone(
                    0,
                    tune.get(ROOT) * Math.pow(2, (semitones + tune.get(transpose)) / 12.0),
                    tune.get(length) * hold,
                    tune.get(wave),
                    tune.get(gain),
                    0,
                    0,
                    envelope);
        }
    }

    private static final String NOTES = "Notes";
    private static final String DROPS = "Dropped notes";
    private static final String ENVELOPE_GROUP = "Envelope";
    private static final ParamType<Optional<Integer>> NOTE = new OrElseType<>(new IntType(-REACH, REACH), ".");

    public static final NumberType HOLD = new NumberType(0.1, 16, 0.1);
    public static final Param<Double> TEMPO =
            Param.number("tempo", 116, 40, 240).unit("BPM").help("A step is an eighth note, and 16 make a bar");
    public static final Param<Double> ROOT =
            Param.number("root", 220, 55, 880).unit("Hz").help("The pitch of degree 0, before transposition");
    public static final Param<List<Integer>> SCALE = pattern("scale", new IntType(0, 24), "0 2 4 5 7 9 11")
            .help("The semitones of each degree; 0 2 3 5 7 8 10 is minor");
    public static final Param<Line> LINE = Param.choice("line", Line.STEPS)
            .label("Lead from")
            .group(NOTES)
            .help("Written steps, or a line generated from a gate and an increment");
    public static final Param<List<Optional<Integer>>> LEAD = pattern("lead", NOTE, "0 2 4 5 7 5 4 2 0 2 4 7 9 7 5 4")
            .help("A degree of the scale for each step; a dot is a rest");
    private static final Param<List<Integer>> GATE = pattern(
                    "gate", new IntType(0, 1), "1 0 1 1 0 1 1 0 1 0 1 1 0 1 0 1")
            .help("1 for each step that has a note");
    private static final Param<Integer> INCREMENT = Param.integer("increment", 2, -12, 12)
            .group(NOTES)
            .help("Degrees from each note to the next, going round within the octave");
    public static final Param<List<Double>> HOLDS =
            needed(pattern("holds", HOLD, "1 1 1 1.6 1 1 1 2 1 1 1 1.7 1 1 1 2.4")
                    .help("Multiplies the length of the lead's note at each step"));
    public static final Param<List<Optional<Integer>>> BASS = pattern("bass", NOTE, "0 -5 -3 -2 0 -4 -2 -5")
            .help("Semitones from the root, each for 4 steps; a dot is a rest");
    private static final Param<Integer> BASS_EVERY = Param.integer("bassEvery", 1, 1, STEPS_PER_BASS)
            .unit("steps")
            .group(NOTES)
            .help("How often the bass is struck within its 4 steps");
    private static final Param<Double> WEAK_DROP = needed(Param.number("weakDrop", 0.28, 0, 1)
            .label("Weak beat")
            .group(DROPS)
            .help("The chance that a lead note on an odd step becomes a rest"));
    private static final Param<Double> END_DROP = needed(Param.number("endDrop", 0.52, 0, 1)
            .label("End of bar")
            .group(DROPS)
            .help("The same, on the last two steps of a bar"));
    private static final Param<Integer> SEED =
            Param.integer("seed", 1, 0, 9999).group(DROPS).help("The same seed drops the same notes");
    private static final Part LEAD_PART = Part.of("lead", 12, 0.11, 0.060);
    private static final Part BASS_PART = Part.of("bass", -12, 0.16, 0.074);
    private static final Param<Boolean> OWN_ENVELOPE = Param.bool("ownEnvelope", false)
            .label("Its own")
            .group(ENVELOPE_GROUP)
            .help("In place of the music bus's envelope");
    private static final Envelope.Params ENVELOPE = Envelope.Params.startingAt(Envelope.MUSIC, ENVELOPE_GROUP);

    static final Schema SCHEMA = new Schema(
                    "tunes",
                    "Tune",
                    Stream.<List<Param<?>>>of(
                                    List.of(
                                            TEMPO,
                                            ROOT,
                                            SCALE,
                                            LINE,
                                            LEAD,
                                            GATE,
                                            INCREMENT,
                                            HOLDS,
                                            BASS,
                                            BASS_EVERY,
                                            WEAK_DROP,
                                            END_DROP,
                                            SEED),
                                    LEAD_PART.all(),
                                    BASS_PART.all(),
                                    List.of(OWN_ENVELOPE),
                                    ENVELOPE.all())
                            .flatMap(List::stream)
                            .toList())
            .using(values -> values.get(LINE) == Line.STEPS, LEAD)
            .using(values -> values.get(LINE) == Line.GENERATED, GATE, INCREMENT)
            .using(values -> values.get(OWN_ENVELOPE), ENVELOPE.all().toArray(Param<?>[]::new));

    private Tunes() {}

    public static double stepSeconds(GameItem tune) {
        return 30 / tune.get(TEMPO);
    }

    /** The steps of its longer voice. */
    public static int steps(GameItem tune) {
        return Math.max(degrees(tune).size(), tune.get(BASS).size() * STEPS_PER_BASS);
    }

    /** The lead's line, written or generated, before any note is dropped. */
    public static List<Optional<Integer>> degrees(GameItem tune) {
        if (tune.get(LINE) == Line.STEPS) {
            return tune.get(LEAD);
        }
        List<Optional<Integer>> line = new ArrayList<>();
        int notes = 0;
        for (int open : tune.get(GATE)) {
            line.add(
                    open == 0
                            ? Optional.empty()
                            : Optional.of(Math.floorMod(
                                    notes * tune.get(INCREMENT), tune.get(SCALE).size())));
            notes += open;
        }
        return line;
    }

    /** From the root, before transposition. */
    public static int semitones(GameItem tune, int degree) {
        List<Integer> scale = tune.get(SCALE);
        return at(scale, degree) + 12 * Math.floorDiv(degree, scale.size());
    }

    /** @param step counted from the start, so that each round drops other notes */
    public static Optional<Tone> lead(Game game, GameItem tune, long step) {
        return at(degrees(tune), step)
                .filter(any -> !isDropped(tune, step))
                .map(degree -> leadNote(game, tune, degree, at(tune.get(HOLDS), step)));
    }

    public static Optional<Tone> bass(Game game, GameItem tune, long step) {
        return at(tune.get(BASS), step / STEPS_PER_BASS)
                .filter(any -> step % STEPS_PER_BASS % tune.get(BASS_EVERY) == 0)
                .map(semitones -> bassNote(game, tune, semitones));
    }

    public static Tone leadNote(Game game, GameItem tune, int degree, double hold) {
        return LEAD_PART.note(tune, semitones(tune, degree), hold, envelope(game, tune));
    }

    public static Tone bassNote(Game game, GameItem tune, int semitones) {
        return BASS_PART.note(tune, semitones, 1, envelope(game, tune));
    }

    /** The entry of a pattern that goes round. */
    public static <T> T at(List<T> pattern, long place) {
        return pattern.get(Math.floorMod(place, pattern.size()));
    }

    /** The nearest note to a frequency in Hz, such as "A4". */
    public static String noteName(double frequency) {
        int fromC0 = (int) Math.round(12 * Math.log(frequency / 440) / Math.log(2)) + 57;
        return at(List.of("C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"), fromC0)
                + Math.floorDiv(fromC0, 12);
    }

    private static Envelope envelope(Game game, GameItem tune) {
        return tune.get(OWN_ENVELOPE)
                ? ENVELOPE.of(tune.values())
                : Bus.MUSIC.settings().envelope(game);
    }

    private static boolean isDropped(GameItem tune, long step) {
        SplittableRandom chance = new SplittableRandom(((long) tune.get(SEED) << 40) + step);
        boolean weak = chance.nextDouble() < tune.get(WEAK_DROP) && step % 2 == 1;
        return weak || (chance.nextDouble() < tune.get(END_DROP) && step % BAR >= BAR - 2);
    }

    private static <T> Param<List<T>> pattern(String key, ParamType<T> entry, String start) {
        PatternType<T> type = new PatternType<>(entry);
        return Param.of(key, type, type.parse(start)).group(NOTES);
    }

    /** A file that lacks it is refused. */
    private static <T> Param<T> needed(Param<T> param) {
        return new Param<>(
                param.key(),
                param.type(),
                param.defaultValue(),
                true,
                param.label(),
                param.unit(),
                param.group(),
                param.help());
    }
}
