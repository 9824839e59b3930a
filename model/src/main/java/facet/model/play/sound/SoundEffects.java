package facet.model.play.sound;

import facet.model.base.FacetException;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import java.util.List;
import java.util.Optional;

/** The parameters of a sound and of its tones. */
public final class SoundEffects {
    public static final Param<Bus> BUS = Param.choice("bus", Bus.EFFECTS).help("Whose volume, delay and reverb it has");
    public static final Param<Double> GAIN =
            Param.number("gain", 1, 0, 8).help("Multiplies all its tones, and its file");
    public static final Param<Double> PAN = Param.number("pan", 0, -1, 1).help("From -1, left, to 1, right");
    public static final Param<Boolean> LOOP = Param.bool("loop", false).help("Goes round until it is stopped");
    static final Schema SCHEMA = Schema.of("sounds", "Sound", BUS, GAIN, PAN, LOOP);

    private static final int MOST_TONES = 64;
    private static final Param<Double> OFFSET =
            Param.of("offset", new NumberType(0, 10, 0.005), 0.0).unit("s").help("From the start of the sound");
    private static final Param<Double> FREQUENCY =
            Param.number("frequency", 440, 20, 20_000).unit("Hz").help("Its pitch; for noise, its brightness");
    private static final Param<Double> DURATION = Param.of("duration", new NumberType(0.001, 10, 0.001), 0.12)
            .unit("s")
            .help("Until its release begins");
    private static final Param<Wave> WAVE = Param.choice("wave", Wave.SINE).help("Its shape");
    private static final Param<Double> TONE_GAIN =
            Param.of("gain", new NumberType(0, 1, 0.005), 0.15).help("Its level at the end of the attack");
    private static final Param<Double> DETUNE =
            Param.number("detune", 0, -2400, 2400).unit("cents").help("1200 is an octave up");
    private static final Param<Double> SLIDE =
            Param.number("slide", 0, -48, 48).unit("semitones").help("How far its pitch glides over its duration");
    private static final Param<String> INSTRUMENT = Param.of("instrument", new ReferenceType("instruments"), "")
            .help("Gives its envelope; empty for that of the bus");
    private static final Param<Optional<Double>> ATTACK = override("attack", Envelope.TIME, "s");
    private static final Param<Optional<Double>> DECAY = override("decay", Envelope.TIME, "s");
    private static final Param<Optional<Double>> SUSTAIN = override("sustain", Envelope.SHARE, "");
    private static final Param<Optional<Double>> RELEASE = override("release", Envelope.TIME, "s");
    public static final Schema TONE = Schema.of(
            "tone",
            "Tone",
            OFFSET,
            FREQUENCY,
            DURATION,
            WAVE,
            TONE_GAIN,
            PAN,
            DETUNE,
            SLIDE,
            INSTRUMENT,
            ATTACK,
            DECAY,
            SUSTAIN,
            RELEASE);

    static final Envelope.Params INSTRUMENT_ENVELOPE = Envelope.Params.startingAt(Envelope.PIANO, "");

    private SoundEffects() {}

    /** @throws FacetException if a tone names an instrument that is not there */
    public static List<Tone> tones(Game game, GameItem sound) {
        return sound.rows(TONE).stream()
                .map(row -> new Tone(
                        row.get(OFFSET),
                        row.get(FREQUENCY) * Math.pow(2, row.get(DETUNE) / 1200),
                        row.get(DURATION),
                        row.get(WAVE),
                        row.get(TONE_GAIN),
                        row.get(PAN),
                        row.get(SLIDE),
                        envelope(game, sound, row)))
                .toList();
    }

    /** A note that lets an instrument be heard. */
    public static Tone sampleOf(GameItem instrument) {
        return new Tone(0, 440, 0.5, Wave.TRIANGLE, 0.15, 0, 0, INSTRUMENT_ENVELOPE.of(instrument.values()));
    }

    /** A tone's row in a few words, such as "triangle A4". */
    public static String describe(ParamValues tone) {
        return tone.text(WAVE) + (tone.get(WAVE) == Wave.NOISE ? "" : " " + Tunes.noteName(tone.get(FREQUENCY)));
    }

    static void check(GameItem sound) {
        if (sound.rows().size() > MOST_TONES) {
            throw new FacetException("a sound has at most " + MOST_TONES + " tones");
        }
    }

    private static Envelope envelope(Game game, GameItem sound, ParamValues row) {
        Envelope base;
        try {
            base = row.get(INSTRUMENT).isEmpty()
                    ? sound.get(BUS).settings().envelope(game)
                    : INSTRUMENT_ENVELOPE.of(
                            game.item(Sounds.INSTRUMENTS, row.get(INSTRUMENT)).values());
        } catch (FacetException e) {
            throw e.at(sound.path());
        }
        return new Envelope(
                row.get(ATTACK).orElse(base.attack()),
                row.get(DECAY).orElse(base.decay()),
                row.get(SUSTAIN).orElse(base.sustain()),
                row.get(RELEASE).orElse(base.release()));
    }

    private static Param<Optional<Double>> override(String key, NumberType range, String unit) {
        return Param.of(key, new OrElseType<>(range, "auto"), Optional.empty())
                .unit(unit)
                .help("In place of the instrument's " + key + "; auto keeps that");
    }
}
