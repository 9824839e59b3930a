package facet.render.pass;

import facet.model.look.Ssao;
import facet.render.frame.Frame;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;

/** Averages away the 3×3 pattern of the occlusion, within each surface. */
final class SsaoBlurPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("ssao blur")
                .when(frame -> frame.look().get(Ssao.ENABLED))
                .reads(Targets.OCCLUSION, Targets.SURFACE)
                .writes(Targets.OCCLUSION);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        frame.lens().applyTo(pass.fullscreen("passes/ssao_blur.frag"));
        pass.cover();
    }
}
