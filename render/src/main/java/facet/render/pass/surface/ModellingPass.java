package facet.render.pass.surface;

import facet.model.document.aid.ModellingShade;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;

/** Shades the G-buffer with the cheap modelling look, straight to display values. */
public final class ModellingPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("modelling")
                .when(frame -> frame.view() == ViewMode.MODELLING)
                .reads(Targets.ALBEDO, Targets.SURFACE, Targets.DEPTH)
                .params(frame -> frame.aids().get(ModellingShade.SCHEMA))
                .watches(Frame::backgroundAlpha)
                .writes(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        frame.camera()
                .applyTo(pass.fullscreen("passes/surface/modelling.frag"))
                .set("uBackgroundAlpha", frame.backgroundAlpha());
        pass.cover();
    }
}
