package facet.model.play.sound;

import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.play.game.GameItemKind;
import java.util.List;

/** What a scene holds about sound. */
public final class Sounds {
    public static final GameItemKind EFFECTS = new GameItemKind(
            SoundEffects.SCHEMA,
            "sound",
            "Adds a sound, which is silent until it has a tone",
            List.of(SoundEffects.TONE),
            BuiltInSounds::effects,
            SoundEffects::check);
    public static final GameItemKind INSTRUMENTS = new GameItemKind(
            new Schema("instruments", "Instrument", SoundEffects.INSTRUMENT_ENVELOPE.all()),
            "instrument",
            "Adds an envelope that tones can name",
            List.of(),
            BuiltInSounds::instruments,
            item -> {});
    public static final GameItemKind TUNES = new GameItemKind(
            Tunes.SCHEMA,
            "tune",
            "Adds a looping tune for a lead and a bass",
            List.of(),
            BuiltInSounds::tunes,
            item -> {});
    public static final List<GameItemKind> KINDS = List.of(EFFECTS, INSTRUMENTS, TUNES);

    public static final Param<Double> MASTER =
            Param.number("volume", 0.25, 0, 1).help("Of everything that is heard");
    public static final Schema MIXER = Schema.of("mixer", "Master", MASTER);
    public static final List<Schema> SETTINGS =
            List.of(MIXER, Bus.EFFECTS.settings().schema(), Bus.MUSIC.settings().schema());

    private Sounds() {}
}
