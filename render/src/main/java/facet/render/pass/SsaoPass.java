package facet.render.pass;

import facet.model.look.Ssao;
import facet.render.frame.Frame;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;

/** Finds, at half size, how much of the sky each surface sees. */
final class SsaoPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("ssao")
                .when(frame -> frame.look().get(Ssao.ENABLED))
                .reads(Targets.DEPTH, Targets.SURFACE)
                .params(frame -> frame.look().get(Ssao.SCHEMA))
                .watches(Frame::sample)
                .writes(Targets.OCCLUSION);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        frame.lens()
                .applyTo(pass.fullscreen("passes/ssao.frag"))
                .set("uStageRadius", frame.stage().radius())
                .set("uSample", frame.sample());
        pass.cover();
    }
}
