package facet.render.pass.surface;

import facet.model.camera.Camera;
import facet.model.document.aid.ModellingShade;
import facet.model.math.Side;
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
                .watches(ModellingPass::isAlongAxis)
                .writes(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        frame.camera()
                .applyTo(pass.fullscreen("passes/surface/modelling.frag"))
                .set("uBackgroundAlpha", frame.backgroundAlpha())
                .set("uAlongAxis", isAlongAxis(frame) ? 1.0 : 0.0);
        pass.cover();
    }

    private static boolean isAlongAxis(Frame frame) {
        Camera camera = frame.request().camera();
        return frame.hasOverlays()
                && camera.isOrthographic()
                && Side.nearest(camera.forward()).step().corner().dot(camera.forward()) > 0.9998;
    }
}
