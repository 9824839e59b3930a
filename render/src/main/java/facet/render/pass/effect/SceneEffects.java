package facet.render.pass.effect;

import facet.model.base.Lists;
import facet.model.look.Edges;
import facet.model.look.Fog;
import facet.model.look.Ground;
import facet.model.look.Shafts;
import facet.model.look.Ssao;
import facet.model.look.Ssr;
import facet.model.look.ToneMap;
import facet.model.look.Toon;
import facet.model.math.Bounds;
import facet.model.mesh.material.Material;
import facet.model.shader.ShaderRole;
import facet.model.voxel.palette.PaletteEntry;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import facet.render.pass.light.LightingPass;
import facet.render.pass.surface.ForwardPass;
import facet.render.pass.surface.MeshDrawer;
import facet.render.scene.light.Lamp;
import facet.render.scene.mesh.MaterialUniforms;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The stock effects that work on each sample of the scene, before the samples are averaged. */
public final class SceneEffects {
    /** What a step along a ray costs, with its look-ups far apart in memory; see {@link PassSpec#costs}. */
    private static final int STEP_ROUNDS = 32;

    private SceneEffects() {}

    /** Finds how much of the sky each surface sees, then averages away the 3×3 pattern of that within each surface. */
    public static List<RenderPass<Frame>> occlusion() {
        Function<String, PassSpec<Frame>> start = name -> new PassSpec<Frame>(name)
                .when(frame -> frame.look().get(Ssao.ENABLED) && frame.view() != ViewMode.SCENE)
                .sized(frame -> frame.request().size().scaled(frame.look().get(Ssao.RESOLUTION_SCALE)))
                .reads(Targets.SURFACE)
                .writes(Targets.OCCLUSION);
        return List.of(
                ScreenPass.of(
                        "effect/ssao",
                        start.apply("ssao")
                                .readsWide(Targets.DEPTH)
                                .params(frame -> frame.look().get(Ssao.SCHEMA))
                                .watches(Frame::sample)),
                ScreenPass.of("effect/ssao_blur", start.apply("ssao blur").reads(Targets.OCCLUSION)));
    }

    public static List<RenderPass<Frame>> reflections() {
        Function<String, PassSpec<Frame>> start = name -> ScreenPass.effect(name, Ssr.SCHEMA)
                .when(SceneEffects::anythingMirrors)
                .reads(Targets.SURFACE);
        return List.of(
                ScreenPass.of(
                                "effect/ssr",
                                start.apply("ssr")
                                        .readsWide(Targets.DEPTH, Targets.RADIANCE)
                                        .watches(Frame::sample)
                                        .sized(frame -> frame.request()
                                                .size()
                                                .scaled(frame.look().get(Ssr.RESOLUTION_SCALE)))
                                        .costs(frame ->
                                                STEP_ROUNDS * frame.look().get(Ssr.STEPS))
                                        .writes(Targets.REFLECTION))
                        .within(SceneEffects::mirroring),
                ScreenPass.of(
                                "effect/ssr_blend",
                                start.apply("ssr blend")
                                        .reads(Targets.REFLECTION, Targets.RADIANCE, Targets.ALBEDO, Targets.DEPTH)
                                        .drawsOver(Targets.RADIANCE))
                        .within(SceneEffects::mirroring)
                        .flagged(frame -> shownAlone(frame, ViewMode.REFLECTION)));
    }

    public static RenderPass<Frame> toon() {
        return ScreenPass.of(
                        "effect/toon",
                        LightUniforms.lit(ScreenPass.effect("toon", Toon.SCHEMA))
                                .reads(Targets.RADIANCE, Targets.DEPTH, Targets.SURFACE)
                                .writes(Targets.RADIANCE))
                .flagged(frame -> Lists.concat(LightingPass.backgroundFlags(frame), LightingPass.surfaceFlags(frame)))
                .setting(LightUniforms::applySky);
    }

    /** Light shafts are marched at half size, and laid over the scene together with the fog. */
    public static List<RenderPass<Frame>> air() {
        return List.of(
                ScreenPass.of(
                                "effect/shafts",
                                LightUniforms.withLamps(LightUniforms.lit(ScreenPass.effect("shafts", Shafts.SCHEMA)))
                                        .when(SceneEffects::hasShafts)
                                        .reads(Targets.DEPTH)
                                        .watches(Frame::sample)
                                        .costs(frame -> STEP_ROUNDS
                                                * frame.look().get(Shafts.STEPS)
                                                * (1 + spots(frame).size()))
                                        .writes(Targets.SHAFTS))
                        .within(SceneEffects::beams)
                        .flagged(frame -> Lists.concat(
                                frame.lights().flags(true),
                                frame.look().get(Shafts.SUN) > 0 ? List.of("OF_SUN") : List.of()))
                        .setting((program, frame) -> Lamp.applyTo(
                                LightUniforms.applySky(program, frame),
                                spots(frame),
                                frame.lamps().atlasSide())),
                ScreenPass.of(
                                "effect/air",
                                new PassSpec<Frame>("air")
                                        .when(frame -> hasShafts(frame) || frame.has(Fog.SCHEMA))
                                        .params(frame -> frame.look().get(Fog.SCHEMA))
                                        .reads(Targets.RADIANCE, Targets.DEPTH, Targets.SURFACE)
                                        .readsIfPresent(Targets.SHAFTS)
                                        .drawsOver(Targets.RADIANCE))
                        .within(SceneEffects::beams)
                        .flagged(
                                frame -> frame.has(Fog.SCHEMA) ? fogFlags(frame) : shownAlone(frame, ViewMode.SHAFTS)));
    }

    /** The tone map's black background, which must be in each sample for outlines to get smooth. */
    public static RenderPass<Frame> blacken() {
        return ScreenPass.of(
                "effect/blacken",
                new PassSpec<Frame>("black background")
                        .when(SceneEffects::blackens)
                        .reads(Targets.RADIANCE, Targets.DEPTH)
                        .writes(Targets.RADIANCE));
    }

    static boolean blackens(Frame frame) {
        return frame.view() == ViewMode.FINAL
                && frame.has(ToneMap.SCHEMA)
                && frame.look().get(ToneMap.BLACK_BACKGROUND);
    }

    /** Finds outlines and creases. They are averaged as the light is, so that lines get smooth too. */
    public static RenderPass<Frame> edgeShapes() {
        return ScreenPass.of(
                "effect/edge_shapes",
                new PassSpec<Frame>("edge shapes")
                        .when(SceneEffects::findsShapes)
                        .reads(Targets.DEPTH, Targets.SURFACE)
                        .writes(Targets.SHAPES));
    }

    /** Whether anything is laid over traced light that takes samples of its own to get smooth. */
    public static boolean needsSamples(Frame frame) {
        return LayerPass.isWanted(frame)
                || frame.scene().hasBillboards()
                || ForwardPass.hasLayers(frame)
                || findsShapes(frame)
                || blackens(frame);
    }

    static boolean findsShapes(Frame frame) {
        return frame.has(Edges.SCHEMA) && frame.look().get(Edges.GEOMETRY);
    }

    private static List<String> shownAlone(Frame frame, ViewMode view) {
        return frame.view() == view ? List.of("SHOW_ALONE") : List.of();
    }

    private static List<String> fogFlags(Frame frame) {
        return MeshDrawer.of(frame).stream().allMatch(batch -> MaterialUniforms.takesFog(batch.material()))
                ? List.of("WITH_FOG")
                : List.of("WITH_FOG", "SPARES_SOME");
    }

    /** Those that get beams. */
    private static List<Lamp> spots(Frame frame) {
        return frame.lamps().brightest(lamp -> lamp.kind() == Lamp.Kind.SPOT);
    }

    private static boolean hasShafts(Frame frame) {
        boolean ofSun = frame.lights().sun() && frame.look().get(Shafts.SUN) > 0;
        return frame.view() == ViewMode.SHAFTS
                || (frame.has(Shafts.SCHEMA) && (ofSun || frame.lights().hasSpots()));
    }

    /** Around the beams of spot lights, if the air holds nothing else. */
    private static Optional<Bounds> beams(Frame frame) {
        if (frame.view() == ViewMode.SHAFTS
                || frame.has(Fog.SCHEMA)
                || frame.look().get(Shafts.SUN) > 0) {
            return Optional.empty();
        }
        return frame.lamps().lamps().stream()
                .filter(lamp -> lamp.kind() == Lamp.Kind.SPOT)
                .map(Lamp::bounds)
                .reduce(Bounds::union);
    }

    /** A scene of matte things pays nothing for reflections. */
    private static boolean anythingMirrors(Frame frame) {
        return mayMirrorAnywhere(frame) || mirroring(frame).isPresent();
    }

    private static boolean mayMirrorAnywhere(Frame frame) {
        return frame.view() == ViewMode.REFLECTION
                || !frame.shaders().of(ShaderRole.MATERIAL).isEmpty()
                || (frame.look().get(Ground.ENABLED)
                        && mirrors(frame, frame.look().get(Ground.ROUGHNESS), 0));
    }

    /** Around the objects that are polished, if nothing else mirrors. */
    private static Optional<Bounds> mirroring(Frame frame) {
        if (mayMirrorAnywhere(frame)) {
            return Optional.empty();
        }
        BitSet polished = frame.scene()
                .palette()
                .where(entry -> mirrors(frame, entry.get(PaletteEntry.ROUGHNESS), entry.get(PaletteEntry.METALLIC)));
        Stream<Bounds> meshes = MeshDrawer.of(frame).stream()
                .filter(batch -> batch.material().source(Material.SURFACE_MAP).isPresent()
                        || mirrors(
                                frame,
                                batch.material().get(Material.ROUGHNESS),
                                batch.material().get(Material.METALLIC)))
                .flatMap(batch -> batch.boxes().stream());
        return Stream.concat(meshes, frame.objects().where(each -> each.model().holdsAny(polished)).bounds().stream())
                .reduce(Bounds::union);
    }

    private static boolean mirrors(Frame frame, double roughness, double metallic) {
        return Ssr.reflectivity(roughness, metallic) * frame.look().get(Ssr.INTENSITY)
                > frame.look().get(Ssr.THRESHOLD);
    }
}
