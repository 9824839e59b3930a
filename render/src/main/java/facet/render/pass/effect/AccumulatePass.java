package facet.render.pass.effect;

import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.Targets;
import java.util.List;

/**
 * Keeps the running mean of the samples. It comes before the post chain, so tuning that keeps the refined picture.
 *
 * @param alongside means that must take each sample too
 */
public record AccumulatePass(String name, Target samples, Target mean, List<Target> alongside)
        implements RenderPass<Frame> {
    /** In samples. The share of a later one is lost to rounding in the 16 bits of the mean of shapes. */
    private static final int MOST_SHAPES = 1024;

    public static final AccumulatePass SHAPES =
            new AccumulatePass("edge mean", Targets.SHAPES, Targets.MEAN_SHAPES, List.of());
    public static final AccumulatePass LIGHT = new AccumulatePass(
            "accumulate",
            Targets.RADIANCE,
            Targets.MEAN,
            List.of(Targets.MEAN_SHAPES, Targets.MEAN_ALBEDO, Targets.MEAN_NORMAL));

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(name)
                .when(frame -> frame.sample() > 0 && (equals(LIGHT) || SceneEffects.findsShapes(frame)))
                .reads(samples)
                .readsIfPresent(alongside.toArray(Target[]::new))
                .watches(Frame::sample)
                .keepsContent()
                .writes(mean);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        if (equals(SHAPES) && frame.sample() > MOST_SHAPES) {
            return;
        }
        pass.fullscreen("passes/effect/accumulate.frag")
                .set("uSource", pass.input(samples).orElseThrow());
        pass.gpu().mixShare(1.0 / frame.sample());
        pass.cover(frame.sample() == 1 ? DrawState.Blend.REPLACE : DrawState.Blend.MIX);
    }
}
