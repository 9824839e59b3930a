package facet.render.pass.trace;

import facet.model.look.Engine;
import facet.model.look.Sun;
import facet.render.frame.Frame;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.ScreenPass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The passes that make a picture of the sums. Each round of a filter is a pass, so that a viewport can break off between two. */
public final class Denoiser {
    /**
     * One part of the light, and how it is filtered.
     *
     * @param rounds 0 in a frame that lacks it
     * @param tolerance how many standard deviations apart two pixels may be
     * @param creases how fast a neighbour's weight falls as the normals part
     */
    private record Signal(Target sum, Target mean, ToIntFunction<Frame> rounds, double tolerance, double creases) {}

    /** The most of a filter. Each reaches twice as far as the one before, and together they must fit into the margin of a tile. */
    private static final int ROUNDS = 5;

    private static final List<Signal> SIGNALS = List.of(
            new Signal(TraceTargets.LIGHT_SUM, TraceTargets.sum("Light"), frame -> ROUNDS, 2.2, 3),
            new Signal(TraceTargets.SUN_SUM, TraceTargets.sum("Shadow"), Denoiser::shadowRounds, 1.6, 2),
            new Signal(
                    TraceTargets.AIR_SUM,
                    TraceTargets.sum("Air"),
                    frame -> TracePass.hasAir(frame) ? ROUNDS : 0,
                    3.5,
                    0.1),
            new Signal(
                    TraceTargets.CLEAR_SUM,
                    TraceTargets.sum("Clearness"),
                    frame -> TracePass.hasClearness(frame) ? ROUNDS : 0,
                    2,
                    4));

    private Denoiser() {}

    public static List<RenderPass<Frame>> passes() {
        List<RenderPass<Frame>> passes = new ArrayList<>();
        passes.add(ScreenPass.of(
                "trace/guide",
                new PassSpec<Frame>("guide")
                        .reads(TraceTargets.ALBEDO_SUM, TraceTargets.SHAPE_SUM)
                        .writes(TraceTargets.GUIDE)));
        PassSpec<Frame> combine = new PassSpec<Frame>("combine")
                .params(frame -> frame.look().get(Sun.SCHEMA))
                .reads(TraceTargets.TALLY, TraceTargets.EXACT_SUM, TraceTargets.ALBEDO_SUM)
                .keepsContent()
                .writes(TraceTargets.PICTURE);
        for (Signal signal : SIGNALS) {
            passes.addAll(filter(signal));
            combine.readsIfPresent(signal.sum(), signal.mean());
        }
        passes.add(ScreenPass.of("trace/combine", combine));
        return passes;
    }

    private static List<RenderPass<Frame>> filter(Signal signal) {
        BiFunction<String, Integer, PassSpec<Frame>> start = (name, round) -> new PassSpec<Frame>(name)
                .when(frame -> frame.look().get(Engine.DENOISE)
                        && round < signal.rounds().applyAsInt(frame))
                .writes(signal.mean());
        Stream<RenderPass<Frame>> rounds = IntStream.range(0, ROUNDS)
                .mapToObj(round -> ScreenPass.of(
                                "trace/filter", start.apply("denoise", round).reads(signal.mean(), TraceTargets.GUIDE))
                        .setting((program, frame) -> program.set("uStride", 1 << round)
                                .set("uTolerance", signal.tolerance())
                                .set("uCreases", signal.creases())));
        PassSpec<Frame> variance =
                start.apply("variance", 0).reads(signal.sum(), TraceTargets.ALBEDO_SUM, TraceTargets.TALLY);
        return Stream.concat(Stream.of(ScreenPass.of("trace/signal", variance)), rounds)
                .toList();
    }

    /** A wide sun has wide penumbras. */
    private static int shadowRounds(Frame frame) {
        return !frame.lights().sunShadow() ? 0 : frame.look().get(Sun.SOFTNESS) > 3 ? 4 : 2;
    }
}
