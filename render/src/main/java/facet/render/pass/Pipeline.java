package facet.render.pass;

import java.util.Set;

import facet.model.base.Monitor;
import facet.model.lab.Chain;
import facet.model.look.Antialias;
import facet.model.look.ToneMap;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.graph.RenderPass;
import java.util.List;

/** The list of passes, in the order in which they may run. */
public final class Pipeline {
    private static final Set<String> SCENE_PASSES =
            Set.of("shadow", "lamp shadows", "gbuffer", "lighting", "lamps", "forward", "glass", "modelling");

    private Pipeline() {}

    /** Whether a pass works on the picture, as opposed to drawing or lighting the scene. */
    public static boolean isEffect(String pass) {
        return !SCENE_PASSES.contains(pass);
    }

    /** @param monitor hears of overlays that are cut short */
    public static List<RenderPass<Frame>> passes(Monitor monitor) {
        return List.of(
                new ShadowPass(),
                new GBufferPass(),
                new SsaoPass(),
                new SsaoBlurPass(),
                new LightingPass(),
                new ForwardPass(),
                new GlassPass(),
                new AccumulatePass(),
                WorldSurfacePass.POSITIONS,
                WorldSurfacePass.NORMALS,
                new EffectsPass(Chain.Stage.BEFORE),
                new BloomPass(),
                new ScreenEffect(
                        "tonemap",
                        "passes/tonemap.frag",
                        spec -> spec.when(frame -> frame.view().isLit())
                                .reads(Targets.RADIANCE)
                                .readsIfPresent(Targets.MEAN, Targets.TREATED, Targets.BLOOM)
                                .params(frame -> frame.look().get(ToneMap.SCHEMA))),
                new ScreenEffect(
                        "fxaa",
                        "passes/fxaa.frag",
                        spec -> spec.when(frame -> frame.view() == ViewMode.FINAL
                                        && frame.look().get(Antialias.ENABLED)
                                        && frame.sample() < Frame.SMOOTH_FROM)
                                .reads(Targets.DISPLAY)),
                new EffectsPass(Chain.Stage.AFTER),
                new ModellingPass(),
                new DebugPass(ViewMode.ALBEDO, Targets.ALBEDO),
                new DebugPass(ViewMode.NORMAL, Targets.SURFACE),
                new DebugPass(ViewMode.METALLIC, Targets.SURFACE),
                new DebugPass(ViewMode.ROUGHNESS, Targets.SURFACE),
                new DebugPass(ViewMode.EMISSION, Targets.EMISSION),
                new DebugPass(ViewMode.DEPTH),
                new DebugPass(ViewMode.SHADOW, Targets.SURFACE, Targets.SHADOW_MAP),
                new DebugPass(ViewMode.OCCLUSION, Targets.SURFACE, Targets.ALBEDO, Targets.OCCLUSION),
                new DebugPass(ViewMode.BLOOM, Targets.BLOOM),
                new GuidesPass(),
                new CellLinesPass(),
                new ReferencePass(),
                new MarkersPass(monitor),
                HighlightPass.selection(),
                HighlightPass.hover());
    }
}
