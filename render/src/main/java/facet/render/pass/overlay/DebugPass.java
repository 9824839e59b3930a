package facet.render.pass.overlay;

import facet.model.base.Lists;
import facet.model.look.Bloom;
import facet.model.look.DepthOfField;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.LightUniforms;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import facet.render.pass.effect.FocusBlurPass;
import java.util.List;
import java.util.Locale;

/** Shows one channel, unfiltered. It names only the targets that it shows, so no other pass runs. */
public final class DebugPass implements RenderPass<Frame> {
    private final ViewMode view;
    private final Target[] shown;

    private DebugPass(ViewMode view, Target... shown) {
        this.view = view;
        this.shown = shown;
    }

    public static List<RenderPass<Frame>> all() {
        Target[] light = {Targets.RADIANCE, Targets.MEAN, Targets.TREATED};
        return List.of(
                new DebugPass(ViewMode.ALBEDO, Targets.ALBEDO),
                new DebugPass(ViewMode.NORMAL, Targets.SURFACE),
                new DebugPass(ViewMode.METALLIC, Targets.SURFACE),
                new DebugPass(ViewMode.ROUGHNESS, Targets.SURFACE),
                new DebugPass(ViewMode.REFLECTIVITY, Targets.SURFACE),
                new DebugPass(ViewMode.EMISSION, Targets.EMISSION),
                new DebugPass(ViewMode.DEPTH),
                new DebugPass(ViewMode.VELOCITY, Targets.VELOCITY),
                new DebugPass(ViewMode.CASCADES, Targets.SURFACE, Targets.SHADOW_MAP),
                new DebugPass(ViewMode.SHADOW, Targets.SURFACE, Targets.SHADOW_MAP),
                new DebugPass(ViewMode.OCCLUSION, Targets.SURFACE, Targets.ALBEDO, Targets.OCCLUSION),
                new DebugPass(ViewMode.GLASS, light),
                new DebugPass(ViewMode.FROST, light),
                new DebugPass(ViewMode.REFLECTION, light),
                new DebugPass(ViewMode.SHAFTS, light),
                new DebugPass(ViewMode.FOCUS, Targets.DISPLAY),
                new DebugPass(ViewMode.STAGES),
                new DebugPass(ViewMode.SMALL_BLUR, Targets.BLURS.get(0), Targets.BLUR_WEIGHTS.get(0)),
                new DebugPass(ViewMode.MEDIUM_BLUR, Targets.BLURS.get(1), Targets.BLUR_WEIGHTS.get(1)),
                new DebugPass(ViewMode.LARGE_BLUR, Targets.BLURS.get(2), Targets.BLUR_WEIGHTS.get(2)),
                new DebugPass(ViewMode.BRIGHT, light),
                new DebugPass(ViewMode.HEAT, light),
                new DebugPass(ViewMode.BLOOM, Targets.BLOOM),
                new DebugPass(ViewMode.EDGES, Targets.EDGES));
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = new PassSpec<Frame>(view.toString().toLowerCase(Locale.ROOT) + " view")
                .when(frame -> frame.view() == view)
                .readsIfPresent(shown)
                .watches(Frame::sunDirection)
                .writes(Targets.DISPLAY);
        Lists.concat(LightUniforms.GROUPS, List.of(DepthOfField.SCHEMA, Bloom.SCHEMA))
                .forEach(group -> spec.params(frame -> frame.look().get(group)));
        return FocusBlurPass.focused(spec);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Program program = ScreenPass.use(
                pass,
                frame,
                view.isLit() ? "overlay/debug_effect" : "overlay/debug",
                Lists.append(frame.lights().flags(false), "SHOW_" + view.name()));
        FocusBlurPass.applyFocus(LightUniforms.applySky(program, frame), frame)
                .set("uBackgroundAlpha", frame.backgroundAlpha());
        pass.cover();
    }
}
