package facet.render.pass;

import facet.model.base.Lists;
import facet.model.lab.Trait;
import facet.model.look.Ground;
import facet.model.look.Sky;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.List;
import java.util.stream.Stream;

/** Lights the G-buffer with the sun, the sky and the glow of voxels, and fills in the background. */
final class LightingPass implements RenderPass<Frame> {
    /** The flags of {@code stored_surface.glsl}. */
    static List<String> surfaceFlags(Frame frame) {
        return Stream.of(
                        frame.view() == ViewMode.LIGHTING ? "LIGHT_ONLY" : "",
                        frame.look().get(Ground.ENABLED) && frame.look().get(Ground.SHADOW_ONLY)
                                ? "CATCHES_SHADOWS"
                                : "",
                        frame.shaders().all().stream()
                                        .anyMatch(shader -> shader.recipe().has(Trait.WRITES_GRADIENT))
                                ? "WITH_GRADIENT"
                                : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    /** The flags of {@code background.glsl}. */
    static List<String> backgroundFlags(Frame frame) {
        return Lists.append(
                frame.lights().flags(false), "BACKGROUND_" + frame.look().get(Sky.BACKGROUND));
    }

    @Override
    public PassSpec<Frame> declare() {
        return Illumination.lit(new PassSpec<>("lighting"))
                .reads(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
                .readsIfPresent(Targets.OCCLUSION, Targets.GLOW)
                .watches(LightingPass::surfaceFlags)
                .writes(Targets.RADIANCE);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Illumination.applySky(
                ScreenPass.use(pass, frame, "lighting", Lists.concat(surfaceFlags(frame), backgroundFlags(frame))),
                frame);
        pass.cover();
    }
}
