package facet.render.pass.trace;

import facet.render.frame.Crop;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import java.util.List;

/** Adaptive sampling: blocks of pixels that show little noise skip some of the samples. They lie alike in every tile. */
record QuietBlocks(PassContext pass, Frame frame) {
    /** In pixels, as {@code quiet.frag} has it. */
    private static final int SIDE = 4;

    /** Samples are skipped in runs of this many, each of which is evenly spread by itself. */
    private static final int RUN = 4;

    /** The standard deviation of one sample, as a share of white, from which a block skips none. */
    private static final double NOISY = 0.1;

    /** A depth that hides the blocks which skip this sample. The pass keeps its content, so it lasts from one sample to the next. */
    Texture mask() {
        return pass.scratch("mask", TextureFormat.DEPTH, pass.size());
    }

    /** Chooses the blocks anew at the start of each run. It changes what is drawn into. */
    void update(Texture tally) {
        int before = frame.sample() - 1;
        if (before % RUN != 0) {
            return;
        }
        pass.gpu().drawInto(List.of(mask()));
        pass.gpu().clear();
        if (before > 0) {
            Texture marks = pass.scratch(
                    "quiet",
                    TextureFormat.RGBA8,
                    new Size(pass.size().width() / SIDE + 2, pass.size().height() / SIDE + 2));
            pass.gpu().drawInto(List.of(marks));
            placed(pass.fullscreen("passes/trace/quiet.frag"))
                    .set("uTally", tally)
                    .set("uSamples", (double) before)
                    .set("uNoisy", NOISY);
            pass.cover();
            pass.gpu().drawInto(List.of(mask()));
            placed(pass.fullscreen("passes/trace/mask.frag")).set("uQuiet", marks);
            pass.cover(DrawState.solid(false));
        }
    }

    private Program placed(Program program) {
        Crop place = frame.request().place();
        return program.set("uFirstBlock", -Math.floorMod(place.left(), SIDE), -Math.floorMod(place.bottom(), SIDE));
    }
}
