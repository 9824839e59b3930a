package facet.model.play.sound.mix;

import static facet.testing.Listening.DRY;
import static facet.testing.Listening.engine;
import static facet.testing.Listening.game;
import static facet.testing.Listening.peak;
import static facet.testing.Listening.pitch;
import static facet.testing.Listening.sound;
import static facet.testing.Listening.spectrum;
import static facet.testing.Listening.steepest;
import static facet.testing.Listening.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.document.Document;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.play.sound.Ambience;
import facet.model.play.sound.Bus;
import facet.model.play.sound.BusSettings;
import facet.model.play.sound.Envelope;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.Tone;
import facet.model.play.sound.Wave;
import facet.testing.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SoundEngineTest {
    @Test
    void aSineHasItsPitchItsDetuningAndItsSide() {
        assertThat(pitch(tone("frequency=220").left(), 0, 1)).isEqualTo(220);
        assertThat(pitch(tone("frequency=220 detune=1200").left(), 0, 1)).isEqualTo(440);
        assertThat(pitch(tone("frequency=220 slide=12 release=0.3").left(), 1, 1.2))
                .isEqualTo(440);
        Recording left = tone("frequency=220 pan=-1");
        assertThat(left.right()).containsOnly(0f);
        assertThat(left.peak()).isGreaterThan(0.1f);
    }

    @Test
    void aToneFollowsItsEnvelope() {
        Recording heard =
                sound(game(DRY, "add.sound name=a bus=music", "sound.tone frequency=6000 gain=0.2 duration=1"), "a");
        assertThat(peak(heard, 0.029, 0.031)).isCloseTo(0.2, within(0.001));
        assertThat(peak(heard, 0.5, 0.501)).isCloseTo(0.12, within(0.001));
        assertThat(peak(heard, 1.2, 1.201)).isCloseTo(0.06, within(0.001));
        assertThat(peak(heard, 1.4, 9)).isZero();
    }

    @Test
    void aToneOverridesAnyFieldOfItsInstrument() {
        Game game = game("set instruments.guitar.decay=0.5");
        assertThat(game.all(Sounds.INSTRUMENTS))
                .extracting(GameItem::name)
                .contains("percussion", "piano", "guitar", "woodwind");
        assertThat(SoundEffects.tones(game, game.item(Sounds.EFFECTS, "chest")))
                .containsExactly(
                        new Tone(0, 523.25, 0.08, Wave.TRIANGLE, 0.07, -0.08, 0, new Envelope(0.003, 0.5, 0.3, 0.06)),
                        new Tone(
                                0.04,
                                783.99,
                                0.12,
                                Wave.TRIANGLE,
                                0.06,
                                0.06,
                                0,
                                new Envelope(0.005, 0.05, 0.55, 0.10)),
                        new Tone(0.09, 1174.66, 0.16, Wave.SINE, 0.04, 0.20, 0, new Envelope(0.04, 0.08, 0.8, 0.16)));
    }

    @Test
    void wavesHaveTheirHarmonicsAndNothingFoldsBack() {
        Map.of("triangle", List.of(0.0, 1 / 9.0), "square", List.of(0.0, 1 / 3.0), "sawtooth", List.of(0.5, 1 / 3.0))
                .forEach((wave, harmonics) -> {
                    double[] spectrum =
                            spectrum(tone("frequency=3700 wave=" + wave).left(), 0.2, 0.9);
                    assertThat(spectrum[7400] / spectrum[3700]).isCloseTo(harmonics.get(0), within(0.01));
                    assertThat(spectrum[11_100] / spectrum[3700]).isCloseTo(harmonics.get(1), within(0.01));
                    assertThat(IntStream.range(0, spectrum.length)
                                    .filter(hz -> (hz + 40) % 3700 > 80)
                                    .mapToDouble(hz -> spectrum[hz])
                                    .max()
                                    .orElseThrow())
                            .isLessThan(spectrum[3700] / 10_000);
                });
    }

    @Test
    void theEffectsVolumeLeavesMusicAlone() {
        SoundEngine both = engine(game("set mixer.effects.volume=0"));
        both.play("hit", 1, 0);
        assertThat(take(both, 0.1).peak()).isZero();
        SoundEngine muted = engine(game("set mixer.effects.volume=0"));
        SoundEngine usual = engine(game());
        muted.play("hit", 1, 0);
        muted.startTune("theme");
        usual.startTune("theme");
        Recording music = take(usual, 0.5);
        assertThat(music.peak()).isGreaterThan(0.01f);
        assertThat(take(muted, 0.5).left()).isEqualTo(music.left());
    }

    @Test
    void theDelayRepeatsWithItsFeedback() {
        Recording heard = sound(game(DRY, "set mixer.effects.delayWet=0.22"), "click");
        double first = peak(heard, 0, 0.1);
        assertThat(peak(heard, 0.05, 0.109)).isZero();
        assertThat(peak(heard, 0.11, 0.2) / first).isCloseTo(0.22, within(0.001));
        assertThat(peak(heard, 0.22, 0.3) / first).isCloseTo(0.22 * 0.26, within(0.001));
    }

    @Test
    void aReverbsCharacterLeavesItsAmountAndItsPeak() {
        BusSettings.Mix room = Bus.EFFECTS.settings().mix(game());
        BusSettings.Mix hall = Bus.EFFECTS.settings().mix(game("set mixer.effects.reverbKind=hall"));
        assertThat(hall.reverb()).isEqualTo(room.reverb()).isEqualTo(new BusSettings.Amount(0.32, 0.55));
        Recording response = ImpulseResponse.of(room.ambience());
        assertThat(ImpulseResponse.of(hall.ambience()).peak()).isCloseTo(response.peak(), within(1e-7f));
        assertThat(ImpulseResponse.of(new Ambience(Ambience.Kind.PLATE, 0.1, 8)).peak())
                .isCloseTo(response.peak(), within(1e-7f));
        assertThat(response.left()).hasSize(105_600).isNotEqualTo(response.right());
        assertThat(peak(response, 1.5, 2)).isLessThan(peak(response, 0.1, 0.5) / 20);
        assertThat(treble(response, 1.2)).isLessThan(treble(response, 0.1) / 2);
    }

    @Test
    void theReverbIsAnExactConvolutionAndThenRests() {
        Ambience ambience = new Ambience(Ambience.Kind.HALL, 0.3, 1);
        Reverb reverb = new Reverb(ambience);
        Recording response = ImpulseResponse.of(ambience);
        AudioBlock in = new AudioBlock();
        AudioBlock out = new AudioBlock();
        for (int round = 0; round < 2; round++) {
            in.left[0] = 2;
            int frame = 0;
            do {
                reverb.answer(in, 1, 1, out);
                in.clear();
                for (int i = 0; i < AudioBlock.FRAMES; i += 7) {
                    assertThat(out.right[i])
                            .isCloseTo(frame + i < response.frames() ? response.right()[frame + i] : 0, within(1e-6f));
                }
                frame += AudioBlock.FRAMES;
            } while (reverb.isRinging());
            assertThat(frame).isBetween(response.frames(), 2 * response.frames());
        }
    }

    @Test
    void everyBuiltInSoundIsHeardAtALikeLevelAndEnds() {
        Game game = game("set mixer.effects.reverbLength=0.2");
        assertThat(game.all(Sounds.EFFECTS))
                .extracting(GameItem::name)
                .contains("bounce", "hit", "pickup", "jump", "click", "alarm", "chest", "win", "probe");
        for (GameItem item : game.all(Sounds.EFFECTS)) {
            Recording heard = sound(game, item.name());
            assertThat(heard.peak()).as(item.name()).isBetween(0.015f, 0.12f);
            assertThat(heard.seconds()).as(item.name()).isLessThan(3);
        }
    }

    @Test
    void aFloodOfSoundsIsCappedAndLimited() {
        SoundEngine engine = engine(game(DRY));
        for (int round = 0; round < 5; round++) {
            IntStream.range(0, 300).forEach(i -> engine.play("win", 50, 0));
            assertThat(take(engine, 0.02).peak()).isBetween(0.5f, 1f);
            assertThat(engine.voices()).isLessThanOrEqualTo(Voices.MOST);
        }
    }

    @Test
    void editsHoldsAndStopsAreHeardWithoutClicks() {
        Document scene = Scripts.document(
                DRY,
                "add.sound name=hum loop=true",
                "sound.tone frequency=100 gain=0.5 duration=0.3 sustain=1 attack=0 release=0");
        SoundEngine engine = engine(Games.of(scene));
        List<Recording> parts = new ArrayList<>();
        engine.play("hum", 1, 0);
        // Each length is a whole number of blocks, so the parts join.
        parts.add(take(engine, 0.48));
        engine.follow(Games.of(Scripts.on(scene, "set sounds.hum.gain=0.5")));
        parts.add(take(engine, 0.48));
        engine.hold(true);
        parts.add(take(engine, 0.48));
        engine.hold(false);
        parts.add(take(engine, 0.48));
        engine.stop("hum", 0.01);
        parts.add(take(engine, 0.48));
        assertThat(parts)
                .extracting(part -> Math.round(100 * peak(part, 0.35, 0.48)))
                .containsExactly(50L, 25L, 0L, 25L, 0L);
        for (int i = 1; i < parts.size(); i++) {
            assertThat(steepest(parts.get(i).left())).isLessThan(0.012);
            assertThat(parts.get(i).left()[0])
                    .isCloseTo(parts.get(i - 1).left()[parts.get(i - 1).frames() - 1], within(0.012f));
        }
        assertThat(engine.addTo(new AudioBlock())).isFalse();
    }

    @Test
    void anUnknownNameIsAnErrorThatNamesIt() {
        SoundEngine engine = engine(game("set sounds.hit.tone.1.instrument=kazoo"));
        assertThatThrownBy(() -> engine.play("bounse", 1, 0)).hasMessageContainingAll("bounse", "bounce");
        assertThatThrownBy(() -> engine.startTune("waltz")).hasMessageContaining("waltz");
        assertThatThrownBy(() -> engine.play("hit", 1, 0)).hasMessageContainingAll("sounds.hit", "kazoo");
    }

    private static Recording tone(String values) {
        return sound(game(DRY, "add.sound name=a", "sound.tone duration=1 " + values), "a");
    }

    /** How much more there is above 6 kHz than below 2 kHz. */
    private static double treble(Recording response, double from) {
        double[] spectrum = spectrum(response.left(), from, from + 0.2);
        return Arrays.stream(spectrum, 6000, 12_000).sum()
                / Arrays.stream(spectrum, 0, 2000).sum();
    }
}
