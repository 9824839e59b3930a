package facet.render.pass.trace;

import facet.render.frame.Frame;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;

/** Puts the traced light in the place of the raster engine's, whose passes then do not run. */
public final class TracedLightPass implements RenderPass<Frame> {
    public static final String NAME = "traced light";

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(NAME)
                .when(frame -> frame.traced().isPresent())
                .watches(Frame::traced)
                .writes(Targets.RADIANCE);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.gpu().copy(frame.traced().orElseThrow().light(), pass.output());
    }
}
