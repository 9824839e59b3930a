package facet.render;

import facet.model.base.Monitor;
import facet.model.shader.EffectSlot;
import facet.render.frame.Frame;
import facet.render.graph.RenderPass;
import facet.render.pass.effect.AccumulatePass;
import facet.render.pass.effect.BloomPass;
import facet.render.pass.effect.EffectsPass;
import facet.render.pass.effect.FocusBlurPass;
import facet.render.pass.effect.PostEffects;
import facet.render.pass.effect.SceneEffects;
import facet.render.pass.light.LampsPass;
import facet.render.pass.light.LightingPass;
import facet.render.pass.light.ShadowPass;
import facet.render.pass.overlay.CellLinesPass;
import facet.render.pass.overlay.DebugPass;
import facet.render.pass.overlay.GuidesPass;
import facet.render.pass.overlay.HighlightPass;
import facet.render.pass.overlay.MarkersPass;
import facet.render.pass.overlay.OnionPass;
import facet.render.pass.overlay.OutlinePass;
import facet.render.pass.overlay.ReferencePass;
import facet.render.pass.surface.BillboardPass;
import facet.render.pass.surface.ForwardPass;
import facet.render.pass.surface.GBufferPass;
import facet.render.pass.surface.GlassPass;
import facet.render.pass.surface.ModellingPass;
import facet.render.pass.surface.VelocityPass;
import facet.render.pass.surface.WorldSurfacePass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The list of passes, in the order in which they may run. */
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
            "solid depth",
            BillboardPass.NAME,
            "modelling");

    private Pipeline() {}

    /** Whether a pass works on the picture, as opposed to drawing or lighting the scene. */
    public static boolean isEffect(String pass) {
        return !SCENE_PASSES.contains(pass);
    }

    /** @param monitor hears of lights and overlays that are left out */
    public static List<RenderPass<Frame>> passes(Monitor monitor) {
        List<RenderPass<Frame>> passes = new ArrayList<>(ShadowPass.all());
        passes.add(new GBufferPass());
        passes.addAll(SceneEffects.occlusion());
        passes.addAll(List.of(
                LampsPass.ofVoxels(),
                new LightingPass(),
                LampsPass.ofObjects(monitor),
                BillboardPass.solidDepth(),
                new ForwardPass(),
                new GlassPass()));
        passes.addAll(SceneEffects.reflections());
        passes.add(SceneEffects.toon());
        passes.addAll(SceneEffects.air());
        passes.add(SceneEffects.blacken());
        passes.add(new BillboardPass(monitor));
        passes.addAll(List.of(SceneEffects.edgeShapes(), AccumulatePass.SHAPES, AccumulatePass.LIGHT));

        passes.addAll(FocusBlurPass.all());
        passes.addAll(List.of(new VelocityPass(), PostEffects.motionBlur()));
        passes.addAll(List.of(
                WorldSurfacePass.POSITIONS, WorldSurfacePass.NORMALS, new EffectsPass(EffectSlot.Stage.BEFORE)));
        passes.addAll(BloomPass.all());
        passes.add(PostEffects.toneMap());
        passes.addAll(PostEffects.edges());
        passes.add(PostEffects.vignette());
        passes.addAll(PostEffects.antialiasing());
        passes.add(new EffectsPass(EffectSlot.Stage.AFTER));

        passes.add(new ModellingPass());
        passes.addAll(DebugPass.all());
        passes.addAll(List.of(
                new GuidesPass(), new CellLinesPass(), new ReferencePass(), new OnionPass(), new MarkersPass(monitor)));
        passes.addAll(List.of(HighlightPass.selection(), HighlightPass.hover()));
        passes.addAll(OutlinePass.all());
        return passes;
    }
}
