package facet.render.pass.light;

import facet.model.base.Lists;
import facet.model.look.Ground;
import facet.model.look.Sky;
import facet.model.shader.ShaderTrait;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import java.util.List;
import java.util.stream.Stream;

/** Lights the G-buffer with the sun, the sky and the glow of voxels, and fills in the background. */
public final class LightingPass implements RenderPass<Frame> {
    /** The flags of {@code stored_surface.glsl}. */
    public static List<String> surfaceFlags(Frame frame) {
        return Stream.of(
                        frame.view() == ViewMode.LIGHTING ? "LIGHT_ONLY" : "",
                        frame.look().get(Ground.ENABLED) && frame.look().get(Ground.SHADOW_ONLY)
                                ? "CATCHES_SHADOWS"
                                : "",
                        frame.shaders().all().stream()
                                        .anyMatch(shader -> shader.reflection().has(ShaderTrait.WRITES_GRADIENT))
                                ? "WITH_GRADIENT"
                                : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    /** The flags of {@code background.glsl}. */
    public static List<String> backgroundFlags(Frame frame) {
        return Lists.append(
                frame.lights().flags(false), "BACKGROUND_" + frame.look().get(Sky.BACKGROUND));
    }

    @Override
    public PassSpec<Frame> declare() {
        return LightUniforms.lit(new PassSpec<>("lighting"))
                .reads(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
                .readsIfPresent(Targets.OCCLUSION, Targets.GLOW)
                .watches(LightingPass::surfaceFlags)
                .watches(Frame::skyGain)
                .writes(Targets.RADIANCE);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        LightUniforms.applySky(
                        ScreenPass.use(
                                pass,
                                frame,
                                "light/lighting",
                                Lists.concat(surfaceFlags(frame), backgroundFlags(frame))),
                        frame)
                .set("uSkyGain", frame.skyGain());
        pass.cover();
    }
}
