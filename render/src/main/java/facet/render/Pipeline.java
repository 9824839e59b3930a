package facet.render;

import facet.model.base.Monitor;
import facet.model.look.Effect;
import facet.model.plugin.Plugins;
import facet.render.frame.Frame;
import facet.render.graph.RenderPass;
import facet.render.pass.PassGroup;
import facet.render.pass.effect.PixelEffectPass;
import facet.render.pass.surface.BillboardPass;
import facet.render.pass.surface.GlassDepthPass;
import facet.render.pass.trace.TracedLightPass;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts the registered passes and effects in the order in which they may run. */
public final class Pipeline {
    private static final Set<String> SCENE_PASSES = Set.of(
            "shadow",
            "lamp shadows",
            "gbuffer",
            "glow",
            "lighting",
            "lamps",
            "forward",
            "glass",
            GlassDepthPass.NAME,
            TracedLightPass.NAME,
            "solid depth",
            BillboardPass.NAME,
            "modelling");

    private Pipeline() {}

    /** Whether a pass works on the picture, as opposed to drawing or lighting the scene. */
    public static boolean isEffect(String pass) {
        return !SCENE_PASSES.contains(pass);
    }

    /** @param monitor hears of lights, overlays and effects that are left out */
    public static List<RenderPass<Frame>> passes(Monitor monitor) {
        Stream<PassGroup> effects = Plugins.registry().all(Effect.class).stream()
                .map(effect -> new PassGroup(
                        effect.stage() == Effect.Stage.BEFORE_TONE_MAP
                                ? PassGroup.Stage.BEFORE_TONE_MAP
                                : PassGroup.Stage.AFTER_TONE_MAP,
                        effect.id(),
                        any -> List.of(new PixelEffectPass(effect, monitor))));
        return Stream.concat(Plugins.registry().all(PassGroup.class).stream(), effects)
                .sorted(Comparator.comparing(PassGroup::stage))
                .<RenderPass<Frame>>flatMap(group -> group.passes().apply(monitor).stream())
                .toList();
    }
}
