package facet.render.card;

import facet.model.card.Card;
import facet.model.card.Swarm;
import facet.render.frame.Lens;
import facet.render.gl.DrawSplitter;
import java.util.List;
import org.joml.Matrix4d;

/** Splits the draws of cards by the pixels that they cover, since a camera within a cloud has many fill the picture. */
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

    public Overdraw(DrawSplitter splitter, Lens lens) {
        Matrix4d projection = lens.projection();
        this.splitter = splitter;
        this.toClip = lens.viewProjection();
        this.pixels = lens.size().pixels();
        this.unitShare = projection.m00() * projection.m11() / 4;
    }

    public void split(List<Card> cards, DrawSplitter.Run run) {
        int first = 0;
        double rounds = 0;
        for (int after = 1; after <= cards.size(); after++) {
            rounds += roundsOf(cards.get(after - 1));
            if (rounds >= DrawSplitter.MOST_ROUNDS || after == cards.size()) {
                run.draw(first, after - first);
                splitter.count(rounds);
                first = after;
                rounds = 0;
            }
        }
    }

    public void split(Swarm swarm, int count, DrawSplitter.Run run) {
        // The triangle around a particle has twice its area.
        double mean = 2 * swarm.sample(SAMPLES).mapToDouble(this::roundsOf).sum() / SAMPLES;
        splitter.inRuns(count, DrawSplitter.TRIANGLE_ROUNDS + mean, run);
    }

    private double roundsOf(Card card) {
        double w = toClip.m03() * card.center().x()
                + toClip.m13() * card.center().y()
                + toClip.m23() * card.center().z()
                + toClip.m33();
        return w <= 0 ? 0 : PIXEL_ROUNDS * pixels * Math.min(1, unitShare * card.width() * card.height() / (w * w));
    }
}
