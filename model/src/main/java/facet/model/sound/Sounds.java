package facet.model.sound;

import facet.model.game.ItemKind;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.List;

/** What a scene holds about sound. */
public final class Sounds {
    public static final ItemKind EFFECTS = new ItemKind(
            Effects.SCHEMA,
            "sound",
            "Adds a sound, which is silent until it has a tone",
            List.of(Effects.TONE),
            BuiltInSounds::effects,
            Effects::check);
    public static final ItemKind INSTRUMENTS = new ItemKind(
            new Schema("instruments", "Instrument", Effects.INSTRUMENT_ENVELOPE.all()),
            "instrument",
            "Adds an envelope that tones can name",
            List.of(),
            BuiltInSounds::instruments,
            item -> {});
    public static final ItemKind TUNES = new ItemKind(
            Tunes.SCHEMA,
            "tune",
            "Adds a looping tune for a lead and a bass",
            List.of(),
            BuiltInSounds::tunes,
            item -> {});
    public static final List<ItemKind> KINDS = List.of(EFFECTS, INSTRUMENTS, TUNES);

    public static final Param<Double> MASTER =
            Param.number("volume", 0.25, 0, 1).help("Of everything that is heard");
    public static final Schema MIXER = Schema.of("mixer", "Master", MASTER);
    public static final List<Schema> SETTINGS =
            List.of(MIXER, Bus.EFFECTS.settings().schema(), Bus.MUSIC.settings().schema());

    private Sounds() {}
}
