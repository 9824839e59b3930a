package facet.render.pass;

import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;

/** Keeps the running mean of the samples. It comes before the post chain, so tuning that keeps the refined picture. */
final class AccumulatePass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("accumulate")
                .when(frame -> frame.sample() > 0)
                .reads(Targets.RADIANCE)
                .watches(Frame::sample)
                .writes(Targets.MEAN);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.fullscreen("passes/accumulate.frag");
        pass.gpu().mixShare(1.0 / frame.sample());
        pass.cover(frame.sample() == 1 ? DrawState.Blend.REPLACE : DrawState.Blend.MIX);
    }
}
