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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The passes that make a picture of the sums. Each round of a filter is a pass, so that a viewport can break off between two. */
public final class Denoiser {
    /**
     * One part of the light, and how it is filtered.
     *
     * @param rounds each reaches twice as far as the one before. Together they must fit into the margin of a tile
     * @param tolerance how many standard deviations apart two pixels may be
     * @param creases how fast a neighbour's weight falls as the normals part
     */
    private record Signal(
            Target sum, Target mean, Predicate<Frame> present, int rounds, double tolerance, double creases) {}

    private static final List<Signal> SIGNALS = List.of(
            new Signal(TraceTargets.LIGHT_SUM, TraceTargets.sum("Light"), frame -> true, 5, 2.2, 3),
            new Signal(
                    TraceTargets.SUN_SUM,
                    TraceTargets.sum("Shadow"),
                    frame -> frame.lights().sunShadow(),
                    2,
                    0.8,
                    2),
            new Signal(TraceTargets.AIR_SUM, TraceTargets.sum("Air"), TracePass::hasAir, 5, 2, 0.1),
            new Signal(TraceTargets.CLEAR_SUM, TraceTargets.sum("Clearness"), TracePass::hasClearness, 5, 2, 4));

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
                .reads(TraceTargets.EXACT_SUM, TraceTargets.ALBEDO_SUM)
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
        Function<String, PassSpec<Frame>> start = name -> new PassSpec<Frame>(name)
                .when(signal.present().and(frame -> frame.look().get(Engine.DENOISE)))
                .writes(signal.mean());
        Stream<RenderPass<Frame>> rounds = IntStream.range(0, signal.rounds())
                .mapToObj(round -> ScreenPass.of(
                                "trace/filter", start.apply("denoise").reads(signal.mean(), TraceTargets.GUIDE))
                        .setting((program, frame) -> program.set("uStride", 1 << round)
                                .set("uTolerance", signal.tolerance())
                                .set("uCreases", signal.creases())));
        return Stream.concat(
                        Stream.of(ScreenPass.of(
                                "trace/signal", start.apply("variance").reads(signal.sum(), TraceTargets.ALBEDO_SUM))),
                        rounds)
                .toList();
    }
}
