package facet.render;

import facet.model.format.mesh.export.LightBaker;
import facet.model.plugin.Plugin;
import facet.model.plugin.Registrar;
import facet.model.shader.EffectSlot;
import facet.render.pass.PassGroup;
import facet.render.pass.PassGroup.Stage;
import facet.render.pass.effect.AccumulatePass;
import facet.render.pass.effect.BloomPass;
import facet.render.pass.effect.EffectsPass;
import facet.render.pass.effect.FocusBlurPass;
import facet.render.pass.effect.LayerPass;
import facet.render.pass.effect.PostEffects;
import facet.render.pass.effect.SceneEffects;
import facet.render.pass.light.LampsPass;
import facet.render.pass.light.LightingPass;
import facet.render.pass.light.ShadowPass;
import facet.render.pass.overlay.CellLinesPass;
import facet.render.pass.overlay.DebugPass;
import facet.render.pass.overlay.GuidePicturesPass;
import facet.render.pass.overlay.GuidesPass;
import facet.render.pass.overlay.HighlightPass;
import facet.render.pass.overlay.MarkersPass;
import facet.render.pass.overlay.OnionPass;
import facet.render.pass.overlay.OutlinePass;
import facet.render.pass.overlay.ReferencePass;
import facet.render.pass.surface.BillboardPass;
import facet.render.pass.surface.ForwardPass;
import facet.render.pass.surface.GBufferPass;
import facet.render.pass.surface.GlassDepthPass;
import facet.render.pass.surface.GlassPass;
import facet.render.pass.surface.ModellingPass;
import facet.render.pass.surface.VelocityPass;
import facet.render.pass.surface.WorldSurfacePass;
import facet.render.pass.trace.TracedLightPass;
import java.util.List;

/** Registers Facet's own passes, and its baker of light. */
public final class RenderPlugin implements Plugin {
    @Override
    public void register(Registrar facet) {
        facet.addAll(PassGroup.class, RenderPlugin::passes);
        facet.add(LightBaker.class, new TracedBaker());
    }

    private static List<PassGroup> passes() {
        return List.of(
                new PassGroup(Stage.SURFACES, "shadows", monitor -> ShadowPass.all()),
                new PassGroup(Stage.SURFACES, "gbuffer", monitor -> List.of(new GBufferPass())),
                new PassGroup(Stage.LIGHT, "occlusion", monitor -> SceneEffects.occlusion()),
                new PassGroup(
                        Stage.LIGHT,
                        "opaque",
                        monitor -> List.of(LampsPass.ofVoxels(), new LightingPass(), LampsPass.ofObjects(monitor))),
                new PassGroup(Stage.LIGHT, "traced", monitor -> List.of(new TracedLightPass())),
                new PassGroup(
                        Stage.LIGHT,
                        "transparent",
                        monitor -> List.of(
                                BillboardPass.solidDepth(), new ForwardPass(), new GlassPass(), new GlassDepthPass())),
                new PassGroup(Stage.LIGHT, "reflections", monitor -> SceneEffects.reflections()),
                new PassGroup(Stage.LIGHT, "toon", monitor -> List.of(SceneEffects.toon())),
                new PassGroup(Stage.LIGHT, "air", monitor -> SceneEffects.air()),
                new PassGroup(Stage.LIGHT, "blacken", monitor -> List.of(SceneEffects.blacken())),
                new PassGroup(Stage.LIGHT, "billboards", monitor -> List.of(new BillboardPass(monitor))),
                new PassGroup(
                        Stage.LIGHT,
                        "mean",
                        monitor -> List.of(
                                SceneEffects.edgeShapes(),
                                AccumulatePass.SHAPES,
                                LayerPass.ALBEDO,
                                LayerPass.NORMAL,
                                AccumulatePass.LIGHT)),
                new PassGroup(Stage.BEFORE_TONE_MAP, "depth of field", monitor -> FocusBlurPass.all()),
                new PassGroup(
                        Stage.BEFORE_TONE_MAP,
                        "motion blur",
                        monitor -> List.of(new VelocityPass(), PostEffects.motionBlur())),
                new PassGroup(
                        Stage.BEFORE_TONE_MAP,
                        "world surface",
                        monitor -> List.of(WorldSurfacePass.POSITIONS, WorldSurfacePass.NORMALS)),
                new PassGroup(
                        Stage.BEFORE_TONE_MAP,
                        "shaders before",
                        monitor -> List.of(new EffectsPass(EffectSlot.Stage.BEFORE))),
                new PassGroup(Stage.TONE_MAP, "bloom", monitor -> BloomPass.all()),
                new PassGroup(Stage.TONE_MAP, "tone map", monitor -> List.of(PostEffects.toneMap())),
                new PassGroup(Stage.AFTER_TONE_MAP, "edges", monitor -> PostEffects.edges()),
                new PassGroup(Stage.FINISH, "antialiasing", monitor -> PostEffects.antialiasing()),
                new PassGroup(
                        Stage.FINISH, "shaders after", monitor -> List.of(new EffectsPass(EffectSlot.Stage.AFTER))),
                new PassGroup(Stage.FINISH, "modelling", monitor -> List.of(new ModellingPass())),
                new PassGroup(Stage.FINISH, "debug", monitor -> DebugPass.all()),
                new PassGroup(Stage.FINISH, "layers", monitor -> LayerPass.outputs()),
                new PassGroup(
                        Stage.OVERLAYS,
                        "aids",
                        monitor -> List.of(
                                new GuidePicturesPass(),
                                new GuidesPass(),
                                new CellLinesPass(),
                                new ReferencePass(),
                                new OnionPass(),
                                new MarkersPass(monitor))),
                new PassGroup(
                        Stage.OVERLAYS,
                        "highlights",
                        monitor -> List.of(HighlightPass.selection(), HighlightPass.hover())),
                new PassGroup(Stage.OVERLAYS, "outline", monitor -> OutlinePass.all()));
    }
}
