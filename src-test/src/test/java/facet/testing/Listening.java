package facet.testing;

import static org.assertj.core.api.Assertions.fail;

import facet.model.base.Monitor;
import facet.model.play.game.Game;
import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.mix.AudioBlock;
import facet.model.play.sound.mix.Recorder;
import facet.model.play.sound.mix.Recording;
import facet.model.play.sound.mix.SoundEngine;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;

/** Measures sound. */
public final class Listening {
    /** Turns off every delay and reverb, and turns all volumes up. */
    public static final String DRY =
            "set mixer.volume=1 mixer.effects.volume=1 mixer.music.volume=1 mixer.effects.delayWet=0 mixer.music.delayWet=0 mixer.effects.reverbSend=0 mixer.music.reverbSend=0";

    private Listening() {}

    public static Game game(String... lines) {
        return Games.of(Scripts.document(lines));
    }

    public static SoundEngine engine(Game game) {
        return new SoundEngine(game, Runnable::run, problem -> fail(problem));
    }

    public static Recording take(SoundEngine engine, double seconds) {
        return Recorder.take(engine, seconds, Monitor.NONE);
    }

    public static Recording sound(Game game, String name) {
        return Recorder.of(game, game.item(Sounds.EFFECTS, name), OptionalDouble.empty(), Monitor.NONE);
    }

    /** The highest level between two times. */
    public static double peak(Recording heard, double from, double to) {
        return heard.peak((int) (from * AudioBlock.RATE), (int) (to * AudioBlock.RATE));
    }

    /** The strength of each whole number of Hz, between two times that are at most a second apart. */
    public static double[] spectrum(float[] samples, double from, double to) {
        float[] data = new float[AudioBlock.RATE];
        int length = (int) ((to - from) * AudioBlock.RATE);
        for (int i = 0; i < length; i++) {
            data[i] =
                    (float) (samples[(int) (from * AudioBlock.RATE) + i] * Math.pow(Math.sin(Math.PI * i / length), 2));
        }
        new FloatFFT_1D(data.length).realForward(data);
        return IntStream.range(0, data.length / 2)
                .mapToDouble(hz -> Math.hypot(data[2 * hz], data[2 * hz + 1]))
                .toArray();
    }

    /** The strongest frequency between two times. */
    public static int pitch(float[] samples, double from, double to) {
        double[] spectrum = spectrum(samples, from, to);
        return IntStream.range(0, spectrum.length)
                .reduce((best, hz) -> spectrum[hz] > spectrum[best] ? hz : best)
                .orElseThrow();
    }

    /** The largest change from one sample to the next. A click shows as a large one. */
    public static double steepest(float[] samples) {
        return IntStream.range(1, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - samples[i - 1]))
                .max()
                .orElseThrow();
    }
}
