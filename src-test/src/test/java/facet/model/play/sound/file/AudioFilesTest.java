package facet.model.play.sound.file;

import static facet.testing.Listening.DRY;
import static facet.testing.Listening.engine;
import static facet.testing.Listening.game;
import static facet.testing.Listening.peak;
import static facet.testing.Listening.pitch;
import static facet.testing.Listening.sound;
import static facet.testing.Listening.steepest;
import static facet.testing.Listening.take;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.format.Formats;
import facet.model.play.command.SoundCommands;
import facet.model.play.game.Game;
import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.mix.Recording;
import facet.model.play.sound.mix.SoundEngine;
import facet.testing.Cli;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples hold half a second at half scale: 440 Hz on the left and, if there is one, 660 Hz on the right. */
class AudioFilesTest {
    @TempDir
    Path folder;

    @Test
    void eachFormatPlaysAtItsPitchAndLengthAfterBeingSaved() throws IOException {
        for (Path file : List.of(
                sample("stereo.ogg"),
                sample("stereo.mp3"),
                sample("mono.mp3"),
                wav(8000, 1, 1),
                wav(96_000, 2, 3),
                wav(44_100, 2, 2))) {
            Path saved = folder.resolve("scene.facet");
            Formats.write(Scripts.document(DRY, importing(file)), saved, Monitor.NONE);
            Recording heard = sound(Games.of(Formats.read(saved, Monitor.NONE)), "a");
            boolean mono = file.toString().matches(".*(mono\\.mp3|-1\\.wav)");
            assertThat(pitch(heard.left(), 0, 0.49)).as("%s", file).isEqualTo(440);
            assertThat(pitch(heard.right(), 0, 0.49)).as("%s", file).isEqualTo(mono ? 440 : 660);
            assertThat(peak(heard, 0.1, 0.4)).as("%s", file).isCloseTo(0.5, within(0.04));
            assertThat(heard.seconds()).as("%s", file).isCloseTo(0.5, within(0.007));
        }
        assertThat(sound(game(DRY, importing(wav(22_050, 6, 2))), "a").peak()).isBetween(0.3f, 0.5f);
    }

    @Test
    void aLoopHasNoGapAndFadesWhenItIsStopped() throws IOException {
        SoundEngine engine =
                engine(game(DRY, importing(sample("stereo.mp3")) + " loop=true bus=music gain=0.5 pan=-1"));
        engine.play("a", 1, 0);
        Recording round = take(engine, 1.2);
        assertThat(peak(round, 0.495, 0.499)).isGreaterThan(0.2);
        assertThat(peak(round, 0.501, 0.505)).isGreaterThan(0.2);
        assertThat(steepest(round.left())).isLessThan(0.05);
        assertThat(round.right()).containsOnly(0f);
        engine.stop("a", 0.4);
        Recording fade = take(engine, 0.6);
        assertThat(peak(fade, 0.2, 0.21)).isCloseTo(0.125, within(0.015));
        assertThat(peak(fade, 0.41, 0.6)).isZero();
    }

    @Test
    void aFileIsDecodedByThePreparerAndItsVoiceWaits() throws IOException {
        List<Runnable> work = new ArrayList<>();
        Game game = game(DRY, importing(sample("stereo.ogg")));
        List<String> problems = new ArrayList<>();
        SoundEngine engine = new SoundEngine(
                game.with(Sounds.EFFECTS.named("bad").withFile(new Blob(new byte[9]))), work::add, problems::add);
        engine.play("a", 1, 0);
        engine.play("bad", 1, 0);
        assertThat(take(engine, 0.1).peak()).isZero();
        work.forEach(Runnable::run);
        assertThat(take(engine, 0.1).peak()).isGreaterThan(0.4f);
        assertThat(engine.voices()).isOne();
        assertThat(problems).singleElement().asString().startsWith("sounds.bad: is not a WAV");
    }

    @Test
    void aBadFileIsAnErrorThatNamesIt() throws IOException {
        Path huge = folder.resolve("huge.wav");
        try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(200L << 20);
        }
        Map.of(
                        huge,
                        "limit of 128 MB",
                        folder.resolve("gone.wav"),
                        "no such file",
                        sample("opus.ogg"),
                        "Opus",
                        Files.writeString(folder.resolve("text.mp3"), "hello"),
                        "is not a WAV",
                        Files.writeString(folder.resolve("riff.wav"), "RIFF and no more"),
                        "damaged")
                .forEach((file, cause) -> assertThatThrownBy(() -> game(importing(file)))
                        .hasMessageContainingAll(file.toString(), cause));
        Path cut = Files.write(folder.resolve("cut.wav"), Arrays.copyOf(Files.readAllBytes(wav(8000, 1, 2)), 3000));
        Warnings warnings = new Warnings();
        AudioFiles.read(cut, warnings);
        assertThat(warnings.all).singleElement().asString().contains("cut.wav", "cut short");
    }

    @Test
    void damageAnywhereGivesSoundOrAPlainError() throws IOException {
        Random random = new Random(8);
        for (Path file : List.of(sample("stereo.ogg"), sample("mono.mp3"), wav(8000, 1, 2))) {
            for (int round = 0; round < 20; round++) {
                byte[] data = Files.readAllBytes(file);
                data[random.nextInt(round % 2 == 0 ? 44 : data.length)] = (byte) random.nextInt();
                Blob damaged = new Blob(round % 3 == 0 ? Arrays.copyOf(data, random.nextInt(data.length)) : data);
                try {
                    assertThat(AudioFiles.decode(damaged, Monitor.NONE).frames())
                            .isPositive();
                } catch (FacetException e) {
                    assertThat(e.getMessage()).matches("(is|has|holds) .*");
                }
            }
        }
    }

    @Test
    void theCommandLineWritesWavFilesThatCanBeImported() {
        Path file = folder.resolve("out.wav");
        assertThat(Cli.succeeding(
                        "sound",
                        "boss",
                        "-o",
                        file.toString(),
                        "--seconds",
                        "0.5",
                        "--normalize",
                        "--set",
                        "tunes.boss.root=440",
                        "--set",
                        "tunes.boss.bassGain=0"))
                .contains("0.50 s, peak -1.0 dB");
        assertThat(pitch(sound(game(DRY, importing(file)), "a").left(), 0, 0.2)).isCloseTo(880, within(3));
        Cli.Result misspelt = Cli.facet("sound", "bos", "-o", file);
        assertThat(misspelt.status()).isOne();
        assertThat(misspelt.err()).contains("'bos'");
        assertThat(Cli.facet("sound", "boss", "-o", "boss.mp3").status()).isEqualTo(2);
        assertThat(Cli.succeeding("sound")).contains("sounds.chest", "tunes.chase");
    }

    private static String importing(Path file) {
        return SoundCommands.IMPORT
                .line()
                .with(SoundCommands.FILE, file)
                .with("name", "a")
                .toString();
    }

    private Path sample(String name) throws IOException {
        try (InputStream in = requireNonNull(getClass().getResourceAsStream("/sound/" + name))) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    /** @param width of a sample, in bytes */
    private Path wav(int rate, int channels, int width) throws IOException {
        byte[] data = new byte[rate / 2 * channels * width];
        for (int i = 0; i < data.length; i++) {
            int frame = i / width / channels;
            int value = (int) (Integer.MAX_VALUE
                    * 0.5
                    * Math.sin(2 * Math.PI * (i / width % channels % 2 == 0 ? 440 : 660) * frame / rate));
            data[i] = (byte) (value >> (8 * (4 - width + i % width)));
        }
        Path file = folder.resolve(rate + "-" + channels + ".wav");
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(data),
                        new AudioFormat(rate, 8 * width, channels, true, false),
                        rate / 2),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }
}
