package facet.render.graph;

import static java.util.Objects.requireNonNull;

import facet.render.gl.Gpu;
import facet.render.gl.GpuTimer;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs the passes of a {@link FramePlan} whose inputs changed, and owns their textures. For the GL thread. */
public final class FrameGraph<F> {
    private final Gpu gpu;
    private final List<RenderPass<F>> passes;
    private final List<PassSpec<F>> specs;
    private final List<Memory> memories;
    private final Map<String, Double> millisByPass = new LinkedHashMap<>();
    private final GpuTimer<String> timer = new GpuTimer<>();
    private @Nullable FrameGraph<F> overview;
    private Set<Target> borrowed = Set.of();
    private BooleanSupplier givesUp = () -> false;
    private boolean timing;
    private long runs;

    /** What a pass was last run with, and what it made. */
    private static final class Memory {
        final Map<Object, Texture> textures = new HashMap<>();
        List<Object> inputs = List.of();
        long run;
    }

    /** @param passes in the order in which they may run */
    public FrameGraph(Gpu gpu, List<RenderPass<F>> passes) {
        this.gpu = gpu;
        this.passes = passes;
        this.specs = passes.stream().map(RenderPass::declare).toList();
        this.memories = passes.stream().map(pass -> new Memory()).toList();
    }

    /** Has the driver time each pass, if it can. */
    public void setTiming(boolean wanted) {
        timing = wanted && GpuTimer.isAvailable();
    }

    /** The driver's milliseconds for the passes that it has finished since the last call; empty if it is not timing. */
    public Optional<Map<String, Double>> takeGpuTimes() {
        return Optional.of(timer.takeFinished()).filter(any -> timing);
    }

    /** From now on it draws tiles of the picture that another graph of the same passes holds. */
    public void drawTilesOf(FrameGraph<F> whole) {
        overview = whole;
    }

    /** The same, and these targets too are taken from the other graph as they are. */
    public void drawTilesOf(FrameGraph<F> whole, Set<Target> asTheyAre) {
        overview = whole;
        borrowed = asTheyAre;
    }

    /** Asked before each pass. If it says yes, {@link #render} ends with a {@link CancellationException}. */
    public void giveUpWhen(BooleanSupplier condition) {
        givesUp = condition;
    }

    /** The passes run since the last call, in order, with their milliseconds. */
    public Map<String, Double> takePassesRun() {
        Map<String, Double> taken = new LinkedHashMap<>(millisByPass);
        millisByPass.clear();
        return taken;
    }

    /** Whether the target already holds this frame. */
    public boolean isCurrent(F frame, Size size, Target wanted) {
        return FramePlan.of(specs, frame, wanted).steps().stream()
                .allMatch(step -> inputsOf(step, frame, size).equals(memories.get(step.pass()).inputs));
    }

    /** Brings the target up to date. The texture is valid until the next call. */
    public Texture render(F frame, Size size, Target wanted) {
        List<FramePlan.Step> steps = FramePlan.of(specs, frame, wanted).steps();
        for (FramePlan.Step step : steps) {
            Memory memory = memories.get(step.pass());
            List<Object> inputs = inputsOf(step, frame, size);
            if (!inputs.equals(memory.inputs)) {
                if (givesUp.getAsBoolean()) {
                    throw new CancellationException();
                }
                long start = System.nanoTime();
                // Forgotten first, so that a pass that fails is not taken for done.
                memory.inputs = List.of();
                if (timing) {
                    timer.time(step.name(), () -> run(step, frame, size));
                } else if (overview == null || !isOverviews(step.pass())) {
                    run(step, frame, size);
                }
                memory.inputs = inputs;
                memory.run = ++runs;
                millisByPass.merge(step.name(), (System.nanoTime() - start) / 1e6, Double::sum);
            }
        }
        return texture(steps.get(steps.size() - 1).pass(), wanted);
    }

    private List<Object> inputsOf(FramePlan.Step step, F frame, Size size) {
        PassSpec<F> spec = specs.get(step.pass());
        List<Object> inputs = new ArrayList<>();
        spec.writesIn(frame).forEach(target -> inputs.add(sizeOf(spec, target, frame, size)));
        step.sources().values().forEach(source -> inputs.add(memories.get(source).run));
        spec.watched.forEach(value -> inputs.add(value.apply(frame)));
        return inputs;
    }

    private void run(FramePlan.Step step, F frame, Size size) {
        PassSpec<F> spec = specs.get(step.pass());
        Map<Target, Texture> sources = new LinkedHashMap<>();
        step.sources().forEach((target, source) -> sources.put(target, texture(source, target)));
        List<Texture> attached = new ArrayList<>();
        for (Target target : spec.writesIn(frame)) {
            Texture texture = texture(step.pass(), target).resize(sizeOf(spec, target, frame, size));
            if (spec.drawnOver.contains(target)
                    || (spec.optionalWrites.containsKey(target) && sources.containsKey(target))) {
                gpu.copy(requireNonNull(sources.get(target)), texture);
            }
            attached.add(texture);
        }
        spec.depthTests.forEach(depth -> attached.add(requireNonNull(sources.get(depth))));
        sources.keySet().removeIf(target -> !spec.reads.contains(target) && !spec.optionalReads.contains(target));
        Map<Target, Texture> wide = new LinkedHashMap<>();
        FrameGraph<F> whole = overview == null ? this : overview;
        spec.wideReads.forEach(target ->
                wide.put(target, whole.texture(requireNonNull(step.sources().get(target)), target)));
        PassContext context = new PassContext(
                gpu,
                sources,
                wide,
                attached,
                spec.params.stream().map(values -> values.apply(frame)).toList(),
                memories.get(step.pass()).textures);
        context.drawIntoOutputs();
        passes.get(step.pass()).draw(context, frame);
    }

    private Size sizeOf(PassSpec<F> spec, Target target, F frame, Size size) {
        return spec.ownSize
                .map(own -> own.apply(frame))
                .orElseGet(() -> target.size().apply(size));
    }

    private boolean isOverviews(int pass) {
        return specs.get(pass).spansPicture || specs.get(pass).writes.stream().anyMatch(borrowed::contains);
    }

    private Texture texture(int pass, Target target) {
        if (overview != null && isOverviews(pass)) {
            return overview.texture(pass, target);
        }
        return memories.get(pass).textures.computeIfAbsent(target, absent -> new Texture(target.format()));
    }
}
