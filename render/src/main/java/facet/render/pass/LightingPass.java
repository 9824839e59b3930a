package facet.render.pass;

import facet.model.lab.Trait;
import facet.model.look.Ground;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;

/** Lights the G-buffer with the sun and the sky, and fills in the background. */
final class LightingPass implements RenderPass<Frame> {
    /** Declares what the modules {@code light} and {@code pmrem} need. */
    static PassSpec<Frame> lit(String name) {
        return new PassSpec<Frame>(name)
                .readsIfPresent(Targets.SHADOW_MAP)
                .params(frame -> frame.look().get(Sun.SCHEMA))
                .params(frame -> frame.look().get(Sky.SCHEMA))
                .params(frame -> frame.look().get(Ground.SCHEMA))
                .watches(Frame::sunDirection);
    }

    @Override
    public PassSpec<Frame> declare() {
        return lit("lighting")
                .reads(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
                .readsIfPresent(Targets.OCCLUSION)
                .watches(frame -> frame.view() == ViewMode.LIGHTING)
                .watches(LightingPass::hasGradient)
                .writes(Targets.RADIANCE);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Program program = frame.view() == ViewMode.LIGHTING
                ? pass.fullscreen("passes/lighting.frag", "LIGHT_ONLY")
                : hasGradient(frame)
                        ? pass.fullscreen("passes/lighting.frag", "WITH_GRADIENT")
                        : pass.fullscreen("passes/lighting.frag");
        ShadowPass.applyTo(frame.lens().applyTo(program), frame)
                .set("uStage", frame.stage().center(), frame.stage().radius());
        pass.cover();
    }

    private static boolean hasGradient(Frame frame) {
        return frame.shaders().all().stream().anyMatch(shader -> shader.recipe().has(Trait.WRITES_GRADIENT));
    }
}
