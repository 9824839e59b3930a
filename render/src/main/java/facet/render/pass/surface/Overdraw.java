package facet.render.pass.surface;

import facet.model.animation.billboard.Billboard;
import facet.model.animation.billboard.GpuEmitter;
import facet.render.frame.FrameCamera;
import facet.render.gl.DrawSplitter;
import java.util.List;
import org.joml.Matrix4d;

/** Splits the draws of billboards by the pixels that they cover, since a camera within a cloud has many fill the picture. */
public final class Overdraw {
    /** What blending one pixel costs, in the rounds of {@link DrawSplitter}. Memory limits it, and not arithmetic. */
    private static final int PIXEL_ROUNDS = 16;

    /** The particles of a GPU emitter that stand for all. */
    private static final int SAMPLES = 256;

    private final DrawSplitter splitter;
    private final Matrix4d toClip;
    private final double pixels;

    /** The share of the picture that a unit square covers where clip space's w is 1. */
    private final double unitShare;

    public Overdraw(DrawSplitter splitter, FrameCamera lens) {
        Matrix4d projection = lens.projection();
        this.splitter = splitter;
        this.toClip = lens.viewProjection();
        this.pixels = lens.size().pixels();
        this.unitShare = projection.m00() * projection.m11() / 4;
    }

    public void split(List<Billboard> billboards, DrawSplitter.Run run) {
        int first = 0;
        double rounds = 0;
        for (int after = 1; after <= billboards.size(); after++) {
            rounds += roundsOf(billboards.get(after - 1));
            if (rounds >= DrawSplitter.MOST_ROUNDS || after == billboards.size()) {
                run.draw(first, after - first);
                splitter.count(rounds);
                first = after;
                rounds = 0;
            }
        }
    }

    public void split(GpuEmitter gpuEmitter, int count, DrawSplitter.Run run) {
        // The triangle around a particle has twice its area.
        double mean = 2 * gpuEmitter.sample(SAMPLES).mapToDouble(this::roundsOf).sum() / SAMPLES;
        splitter.inRuns(count, DrawSplitter.TRIANGLE_ROUNDS + mean, run);
    }

    private double roundsOf(Billboard billboard) {
        double w = toClip.m03() * billboard.center().x()
                + toClip.m13() * billboard.center().y()
                + toClip.m23() * billboard.center().z()
                + toClip.m33();
        return w <= 0
                ? 0
                : PIXEL_ROUNDS * pixels * Math.min(1, unitShare * billboard.width() * billboard.height() / (w * w));
    }
}
