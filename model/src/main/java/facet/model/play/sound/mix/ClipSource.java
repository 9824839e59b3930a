package facet.model.play.sound.mix;

import facet.model.play.sound.Envelope;
import facet.model.play.sound.file.Samples;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Reads an audio file's samples at the engine's rate. It waits in silence until the file is decoded. */
final class ClipSource implements SampleSource {
    private static final double STOP_SECONDS = 0.01;

    private final CompletableFuture<Samples> decoded;
    private final BooleanSupplier loops;
    /** In the file's frames. */
    private double place;

    ClipSource(CompletableFuture<Samples> decoded, BooleanSupplier loops) {
        this.decoded = decoded;
        this.loops = loops;
    }

    @Override
    public boolean fill(AudioBlock block, int from) {
        if (!decoded.isDone() || decoded.isCompletedExceptionally()) {
            return !decoded.isDone();
        }
        Samples clip = decoded.join();
        boolean round = loops.getAsBoolean();
        double stride = (double) clip.rate() / AudioBlock.RATE;
        double edge = Envelope.EDGE * clip.rate();
        for (int i = from; i < AudioBlock.FRAMES && (round || place < clip.frames()); i++) {
            place -= place >= clip.frames() ? clip.frames() * Math.floor(place / clip.frames()) : 0;
            // A file that is cut off in the middle of a wave would end with a click.
            float gain = round ? 1 : (float) Math.min(1, (clip.frames() - place) / edge);
            block.left[i] = gain * between(clip, 0, round);
            block.right[i] = gain * between(clip, 1, round);
            place += stride;
        }
        return round || place < clip.frames();
    }

    @Override
    public double release() {
        return STOP_SECONDS;
    }

    /** A cubic through the four nearest samples. */
    private float between(Samples clip, int side, boolean round) {
        int whole = (int) place;
        float t = (float) (place - whole);
        float before = sample(clip, whole - 1, side, round);
        float here = sample(clip, whole, side, round);
        float next = sample(clip, whole + 1, side, round);
        float after = sample(clip, whole + 2, side, round);
        return here
                + t
                        / 2
                        * (next
                                - before
                                + t
                                        * (2 * before
                                                - 5 * here
                                                + 4 * next
                                                - after
                                                + t * (3 * (here - next) + after - before)));
    }

    private static float sample(Samples clip, int frame, int side, boolean round) {
        return frame >= 0 && frame < clip.frames()
                ? clip.at(frame, side)
                : round ? clip.at(Math.floorMod(frame, clip.frames()), side) : 0;
    }
}
