package facet.render.pass.effect;

import facet.model.base.Blob;
import facet.model.look.Antialias;
import facet.model.look.Edges;
import facet.model.look.Grade;
import facet.model.look.MotionBlur;
import facet.model.look.ToneMap;
import facet.model.param.Curve;
import facet.model.param.ParamGroups;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The stock effects that work on the averaged picture, and need one shader for each step. */
public final class PostEffects {
    /** The size of {@code uCurve} in {@code tonemap.frag}. */
    private static final int CURVE_STEPS = 128;

    /** Lines have their given thickness in a picture of up to this many rows. */
    private static final double USUAL_ROWS = 1080;

    /** In pixels. Half of it must fit into the margin of a tile. */
    private static final int THICKEST = 96;

    private PostEffects() {}

    /** Declares the inputs of {@code scene_light.glsl}. */
    static PassSpec<Frame> onSceneLight(PassSpec<Frame> spec) {
        return spec.readsUnlessPresent(Targets.RADIANCE, Targets.MEAN, Targets.TREATED);
    }

    /** Reads and replaces the picture so far: the scene's light if it is linear, or else display values. */
    static PassSpec<Frame> onPicture(PassSpec<Frame> spec, boolean linear) {
        return linear
                ? onSceneLight(spec).writes(Targets.TREATED)
                : spec.reads(Targets.DISPLAY).writes(Targets.DISPLAY);
    }

    /** What a pass that is declared with {@link #onPicture} reads. */
    static Texture pictureOf(PassContext pass) {
        return Stream.of(Targets.DISPLAY, Targets.TREATED, Targets.MEAN, Targets.RADIANCE)
                .flatMap(target -> pass.input(target).stream())
                .findFirst()
                .orElseThrow();
    }

    public static RenderPass<Frame> motionBlur() {
        return ScreenPass.of(
                "effect/motion_blur",
                onSceneLight(ScreenPass.effect("motion blur", MotionBlur.SCHEMA))
                        .when(frame -> frame.request().before().isPresent())
                        .reads(Targets.VELOCITY)
                        .writes(Targets.TREATED));
    }

    /** Grading shares it, which spares a picture between the two. */
    public static RenderPass<Frame> toneMap() {
        Function<Frame, Optional<Blob>> table =
                frame -> frame.scene().lookFile(Grade.TABLE).filter(file -> frame.has(Grade.SCHEMA));
        return ScreenPass.of(
                        "effect/tonemap",
                        onSceneLight(new PassSpec<>("tonemap"))
                                .when(frame -> frame.view().isLit())
                                .reads(Targets.DEPTH)
                                .readsIfPresent(Targets.BLOOM, Targets.HALO)
                                .params(frame -> frame.look().get(ToneMap.SCHEMA))
                                .params(frame -> frame.look().get(Grade.SCHEMA))
                                .watches(table::apply)
                                .writes(Targets.DISPLAY))
                .flagged(frame -> toneFlags(frame, table.apply(frame).isPresent()))
                .setting((program, frame) -> {
                    table.apply(frame)
                            .ifPresent(file -> program.set(
                                    "uTable", frame.gpuScene().textures().table(file)));
                    program.set("uCurve", steps(frame.look().get(ToneMap.CURVE)));
                });
    }

    /** Finds the edges, widens them across, then widens them upwards and lays them on. */
    public static List<RenderPass<Frame>> edges() {
        Function<String, PassSpec<Frame>> start = name -> ScreenPass.effect(name, Edges.SCHEMA);
        BiConsumer<Program, Frame> thickness = (program, frame) -> program.set("uThickness", thickness(frame));
        return List.of(
                ScreenPass.of(
                                "effect/edge_find",
                                start.apply("edge find")
                                        .reads(Targets.DISPLAY)
                                        .readsUnlessPresent(Targets.SHAPES, Targets.MEAN_SHAPES)
                                        .writes(Targets.EDGES))
                        .flagged(frame -> frame.look().get(Edges.COLOR) ? List.of("OF_COLORS") : List.of()),
                ScreenPass.of(
                                "effect/edge_draw",
                                start.apply("edge widen")
                                        .when(frame -> thickness(frame) > 1)
                                        .reads(Targets.EDGES)
                                        .writes(Targets.EDGES))
                        .setting(thickness),
                ScreenPass.of(
                                "effect/edge_draw",
                                start.apply("edges")
                                        .reads(Targets.EDGES, Targets.DISPLAY)
                                        .writes(Targets.DISPLAY))
                        .setting(thickness));
    }

    public static List<RenderPass<Frame>> antialiasing() {
        BiFunction<String, Antialias.Mode, PassSpec<Frame>> start = (name, mode) -> new PassSpec<Frame>(name)
                .when(frame -> frame.view() == ViewMode.FINAL
                        && frame.look().get(Antialias.ENABLED)
                        && frame.look().get(Antialias.MODE) == mode
                        && !frame.isSmooth());
        return List.of(
                ScreenPass.of(
                        "effect/fxaa",
                        start.apply("fxaa", Antialias.Mode.FXAA)
                                .reads(Targets.DISPLAY)
                                .writes(Targets.DISPLAY)),
                ScreenPass.of(
                        "effect/smaa_edges",
                        start.apply("smaa edges", Antialias.Mode.SMAA)
                                .reads(Targets.DISPLAY)
                                .writes(Targets.STEPS)),
                ScreenPass.of(
                        "effect/smaa_weights",
                        start.apply("smaa weights", Antialias.Mode.SMAA)
                                .reads(Targets.STEPS)
                                .writes(Targets.STEPS)),
                ScreenPass.of(
                        "effect/smaa_blend",
                        start.apply("smaa", Antialias.Mode.SMAA)
                                .reads(Targets.STEPS, Targets.DISPLAY)
                                .writes(Targets.DISPLAY)));
    }

    private static List<String> toneFlags(Frame frame, boolean table) {
        ParamGroups look = frame.look();
        boolean on = look.get(ToneMap.ENABLED);
        return Stream.of(
                        on ? "TONE_" + look.get(ToneMap.MODE) : "UNMAPPED",
                        on ? "ENCODE_" + look.get(ToneMap.ENCODING) : "",
                        on && look.get(ToneMap.BLACK_BACKGROUND) ? "BLACK_BACKGROUND" : "",
                        SceneEffects.blackens(frame) ? "SAMPLES_BLACKENED" : "",
                        frame.has(Grade.SCHEMA) ? "GRADED" : "",
                        table ? "WITH_TABLE" : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    /** For each step: the curve at its start and at its end. */
    private static float[] steps(Curve curve) {
        float[] vectors = new float[4 * CURVE_STEPS];
        for (int i = 0; i < CURVE_STEPS; i++) {
            vectors[4 * i] = (float) curve.at((double) i / CURVE_STEPS);
            vectors[4 * i + 1] = (float) curve.at((i + 1.0) / CURVE_STEPS);
        }
        return vectors;
    }

    private static int thickness(Frame frame) {
        double scale = Math.max(1, frame.request().place().whole().height() / USUAL_ROWS);
        return (int) Math.min(THICKEST, Math.round(frame.look().get(Edges.THICKNESS) * scale));
    }
}
