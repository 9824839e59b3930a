package facet.model.play.sound;

import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import java.util.Arrays;
import java.util.List;

/** The instruments, sounds and tunes that every scene has. Their values are written as a script would write them. */
final class BuiltInSounds {
    private static final String MINOR = " scale=0,2,3,5,7,8,10";

    private BuiltInSounds() {}

    static List<GameItem> instruments() {
        return List.of(
                item(Sounds.INSTRUMENTS, "percussion", "attack=0.001 decay=0.07 sustain=0.1 release=0.05"),
                Sounds.INSTRUMENTS.named("piano"),
                item(Sounds.INSTRUMENTS, "guitar", "attack=0.003 decay=0.14 sustain=0.3 release=0.18"),
                item(Sounds.INSTRUMENTS, "woodwind", "attack=0.04 decay=0.08 sustain=0.8 release=0.14"),
                item(Sounds.INSTRUMENTS, "bell", "attack=0.002 decay=0.25 sustain=0.25 release=0.6"),
                item(Sounds.INSTRUMENTS, "strings", "attack=0.18 decay=0.2 sustain=0.85 release=0.5"));
    }

    static List<GameItem> effects() {
        return List.of(
                sound(
                        "bounce",
                        "frequency=150 slide=14 duration=0.09 gain=0.2 instrument=guitar release=0.04",
                        "offset=0.07 frequency=330 slide=-5 duration=0.08 wave=triangle gain=0.1 instrument=guitar release=0.05",
                        "offset=0.14 frequency=250 slide=4 duration=0.07 wave=triangle gain=0.05 instrument=guitar"),
                sound(
                        "hit",
                        "frequency=190 slide=-20 duration=0.1 wave=triangle gain=0.26 instrument=percussion",
                        "frequency=2400 slide=-24 duration=0.07 wave=noise gain=0.14 instrument=percussion"),
                sound(
                        "pickup",
                        "frequency=880 duration=0.05 wave=square gain=0.07 instrument=piano release=0.02",
                        "offset=0.06 frequency=1318.51 duration=0.12 wave=square gain=0.07 instrument=guitar",
                        "offset=0.06 frequency=2637.02 duration=0.1 gain=0.04 pan=0.2 instrument=bell release=0.25"),
                sound(
                        "jump",
                        "frequency=240 slide=15 duration=0.15 wave=square gain=0.06 instrument=piano",
                        "frequency=120 slide=15 duration=0.12 gain=0.11 instrument=piano"),
                sound(
                        "click",
                        "frequency=1500 slide=-7 duration=0.012 wave=triangle gain=0.14 instrument=percussion release=0.015",
                        "frequency=6000 duration=0.004 wave=noise gain=0.06 instrument=percussion release=0.005"),
                sound(
                        "alarm",
                        "frequency=740 duration=0.18 wave=sawtooth gain=0.1 instrument=woodwind release=0.03",
                        "offset=0.22 frequency=554.37 duration=0.18 wave=sawtooth gain=0.1 instrument=woodwind release=0.03",
                        "offset=0.44 frequency=740 duration=0.18 wave=sawtooth gain=0.1 instrument=woodwind release=0.03",
                        "offset=0.66 frequency=554.37 duration=0.18 wave=sawtooth gain=0.1 instrument=woodwind release=0.04"),
                sound(
                        "chest",
                        "frequency=523.25 duration=0.08 instrument=guitar wave=triangle gain=0.07 release=0.06 pan=-0.08",
                        "offset=0.04 frequency=783.99 duration=0.12 instrument=piano wave=triangle gain=0.06 release=0.1 pan=0.06",
                        "offset=0.09 frequency=1174.66 duration=0.16 instrument=woodwind gain=0.04 release=0.16 pan=0.2"),
                sound(
                        "win",
                        "frequency=392 duration=0.1 wave=triangle gain=0.13 pan=-0.3 instrument=piano",
                        "offset=0.12 frequency=523.25 duration=0.1 wave=triangle gain=0.13 pan=-0.1 instrument=piano",
                        "offset=0.24 frequency=659.26 duration=0.1 wave=triangle gain=0.13 pan=0.1 instrument=piano",
                        "offset=0.36 frequency=783.99 duration=0.16 wave=triangle gain=0.13 pan=0.3 instrument=piano",
                        "offset=0.6 frequency=1046.5 duration=0.5 wave=triangle gain=0.12 instrument=bell",
                        "offset=0.6 frequency=659.26 duration=0.5 gain=0.05 pan=0.3 instrument=woodwind release=0.4",
                        "offset=0.6 frequency=261.63 duration=0.5 wave=triangle gain=0.07 pan=-0.3 instrument=woodwind release=0.4"),
                sound(
                        "lose",
                        "frequency=392 duration=0.18 wave=triangle gain=0.13 instrument=woodwind",
                        "offset=0.26 frequency=311.13 duration=0.18 wave=triangle gain=0.13 instrument=woodwind",
                        "offset=0.52 frequency=261.63 slide=-2 duration=0.55 wave=triangle gain=0.14 instrument=woodwind release=0.3"),
                sound(
                        "blast",
                        "frequency=1800 slide=-42 duration=0.5 wave=noise gain=0.24 instrument=bell release=0.35",
                        "frequency=95 slide=-16 duration=0.3 gain=0.18 instrument=guitar"),
                sound(
                        "probe",
                        "frequency=1320 duration=0.02 wave=triangle gain=0.2 instrument=percussion",
                        "offset=0.6 frequency=440 duration=0.7 wave=triangle gain=0.15"));
    }

    static List<GameItem> tunes() {
        return List.of(
                Sounds.TUNES.named("theme"),
                item(
                        Sounds.TUNES,
                        "meadow",
                        "tempo=92 root=261.63 scale=0,2,4,7,9 weakDrop=0.1 endDrop=0.2 leadWave=sine leadLength=0.2"
                                + " lead=2,.,3,4,5,.,4,3,4,.,2,.,1,.,.,.,2,.,3,4,5,.,7,6,4,3,1,2,0,.,.,. holds=2,1,1,1,2,1,1,1,2,1,2,1,3.5,1,1,1"
                                + " bass=0,0,-3,-5,0,-7,-5,0 bassEvery=2 bassLength=0.3"),
                item(
                        Sounds.TUNES,
                        "chase",
                        "tempo=156 root=164.81" + MINOR + " weakDrop=0.08 endDrop=0.15 leadWave=square leadGain=0.04"
                                + " lead=7,7,4,7,9,7,8,6,7,7,4,7,5,4,2,4,5,5,2,5,7,5,9,7,6,6,3,6,8,10,9,8 holds=1.4,0.7,0.7,1,1.4,0.7,1,1"
                                + " bass=0,0,0,-2,-4,-4,-2,-5 bassWave=sawtooth bassGain=0.06 bassLength=0.1"
                                + " ownEnvelope=true attack=0.005 decay=0.08 sustain=0.55 release=0.09"),
                item(
                        Sounds.TUNES,
                        "cavern",
                        "tempo=66 root=146.83 scale=0,3,5,7,10 line=generated increment=3 weakDrop=0.35 endDrop=0.6"
                                + " gate=1,0,0,1,0,1,0,0,1,0,1,0,0,1,1,0 holds=2,1,1,1.5 leadWave=sine leadLength=0.25 leadTranspose=24"
                                + " bass=0,0,-2,-2,-4,-4,-5,-5 bassEvery=4 bassLength=1.3"
                                + " ownEnvelope=true attack=0.08 decay=0.4 sustain=0.6 release=1.1"),
                item(
                        Sounds.TUNES,
                        "boss",
                        "tempo=144 root=196 scale=0,1,3,5,6,7,10 weakDrop=0.05 endDrop=0.1 leadWave=sawtooth leadGain=0.05"
                                + " lead=0,.,0,1,0,.,4,5,0,.,0,1,7,6,5,4,2,.,2,3,2,.,5,6,8,7,5,4,2,1,0,. holds=1.6,1,0.8,0.8,1.6,1,1,1.8"
                                + " bass=0,0,1,0,3,3,1,-2 bassWave=square bassGain=0.045 bassLength=0.1"
                                + " ownEnvelope=true attack=0.02 decay=0.16 sustain=0.56 release=0.32"));
    }

    private static GameItem item(GameItemKind kind, String name, String text) {
        return kind.named(name).withValues(kind.schema().defaults().withTexts(text));
    }

    private static GameItem sound(String name, String... tones) {
        return Sounds.EFFECTS
                .named(name)
                .withRows(Arrays.stream(tones)
                        .map(SoundEffects.TONE.defaults()::withTexts)
                        .toList());
    }
}
