package facet.model.play.sound;

import static facet.testing.Listening.DRY;
import static facet.testing.Listening.engine;
import static facet.testing.Listening.game;
import static facet.testing.Listening.peak;
import static facet.testing.Listening.pitch;
import static facet.testing.Listening.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.play.sound.mix.Recording;
import facet.model.play.sound.mix.SoundEngine;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TunesTest {
    private static final String STEADY = "add.tune name=t weakDrop=0 endDrop=0";

    @Test
    void theStartingValuesGiveTheseNotes() {
        Game game = game(STEADY);
        GameItem tune = game.item(Sounds.TUNES, "t");
        assertThat(Tunes.stepSeconds(tune)).isCloseTo(0.2586, within(1e-4));
        assertThat(Tunes.BAR * Tunes.stepSeconds(tune)).isCloseTo(4.138, within(1e-3));
        assertThat(Tunes.lead(game, tune, 0).orElseThrow().frequency()).isEqualTo(440);
        assertThat(Tunes.lead(game, tune, 1).orElseThrow().frequency()).isCloseTo(554.37, within(0.01));
        assertThat(Tunes.lead(game, tune, 3).orElseThrow().duration()).isCloseTo(0.176, within(1e-9));
        for (int step = 0; step < 8; step++) {
            assertThat(Tunes.bass(game, tune, step).orElseThrow().frequency())
                    .isCloseTo(step < 4 ? 110 : 82.41, within(0.01));
        }
        assertThat(Tunes.semitones(tune, 9)).isEqualTo(16);
        assertThat(Tunes.semitones(tune, -1)).isEqualTo(-1);
    }

    @Test
    void theBossAlertBringsItsTempoRootAndEnvelope() {
        GameItem boss = game().item(Sounds.TUNES, "boss");
        assertThat(List.of(boss.get(Tunes.TEMPO), boss.get(Tunes.ROOT))).containsExactly(144.0, 196.0);
        assertThat(Tunes.lead(game(), boss, 0).orElseThrow().envelope())
                .isEqualTo(new Envelope(0.02, 0.16, 0.56, 0.32));
    }

    @Test
    void aLineHasRestsOrIsGenerated() {
        assertThat(Tunes.degrees(game("add.tune name=t lead=0,,-2,.").item(Sounds.TUNES, "t")))
                .containsExactly(Optional.of(0), Optional.empty(), Optional.of(-2), Optional.empty());
        assertThat(Tunes.degrees(game("add.tune name=t line=generated gate=1,0,1,1 increment=4")
                        .item(Sounds.TUNES, "t")))
                .containsExactly(Optional.of(0), Optional.empty(), Optional.of(4), Optional.of(1));
    }

    @Test
    void notesAreDroppedByTheirChancesAndTheSeed() {
        assertThat(dropped("weakDrop=1 endDrop=0", 16)).containsExactly(1, 3, 5, 7, 9, 11, 13, 15);
        assertThat(dropped("weakDrop=0 endDrop=1", 32)).containsExactly(14, 15, 30, 31);
        assertThat(dropped("endDrop=0", 4000))
                .hasSizeBetween(500, 620)
                .isEqualTo(dropped("endDrop=0", 4000))
                .isNotEqualTo(dropped("endDrop=0 seed=2", 4000));
    }

    @Test
    void aTuneWithoutHoldsOrAChanceIsRefused(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> game("add.tune holds=\"\"")).hasMessageContainingAll("holds", "empty");
        for (String field : List.of("holds", "weakDrop", "endDrop")) {
            Path file = folder.resolve(field + ".facet");
            Formats.write(Scripts.document(STEADY), file, Monitor.NONE);
            try (java.nio.file.FileSystem archive = java.nio.file.FileSystems.newFileSystem(file)) {
                JsonObject scene = Json.parse(Files.readString(archive.getPath("scene.json")));
                Json.child(Json.objects(Json.child(scene, "game"), "tunes").get(0), "values")
                        .remove(field);
                Files.writeString(archive.getPath("scene.json"), scene.toString());
            }
            assertThatThrownBy(() -> Formats.read(file, Monitor.NONE))
                    .hasMessageContainingAll("tunes.t", "'" + field + "' is missing");
        }
    }

    @Test
    void stepsFallOnTheAudioClockWhileTempoAndTuneChange() {
        Document scene = Scripts.document(
                DRY,
                "set mixer.music.attack=0 mixer.music.release=0",
                STEADY + " bass=. leadLength=0.05 holds=1",
                "add.tune name=low lead=0 root=110 bass=. leadLength=0.05");
        SoundEngine engine = engine(Games.of(scene));
        engine.startTune("t");
        Recording bar = take(engine, 4.16);
        for (int step = 1; step <= Tunes.BAR; step++) {
            double start = step * 30.0 / 116;
            assertThat(peak(bar, start - 0.15, start)).isZero();
            assertThat(peak(bar, start, start + 0.0002)).isPositive();
        }
        assertThat(pitch(bar.left(), 0.2586, 0.3086)).isCloseTo(554, within(2));
        engine.follow(Games.of(Scripts.on(scene, "set tunes.t.tempo=240")));
        take(engine, 1);
        assertThat(engine.beat()).contains(new SoundEngine.Beat("t", 24));
        engine.startTune("low");
        assertThat(pitch(take(engine, 0.4).left(), 0.1, 0.4)).isCloseTo(220, within(3));
        engine.stopTune();
        assertThat(peak(take(engine, 1), 0.1, 1)).isZero();
        assertThat(engine.beat()).isEmpty();
    }

    private static List<Integer> dropped(String values, int steps) {
        Game game = game("add.tune name=t " + values);
        return IntStream.range(0, steps)
                .filter(step ->
                        Tunes.lead(game, game.item(Sounds.TUNES, "t"), step).isEmpty())
                .boxed()
                .toList();
    }
}
