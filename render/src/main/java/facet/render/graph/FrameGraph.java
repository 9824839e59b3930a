package facet.render.graph;

import static java.util.Objects.requireNonNull;

import facet.render.gl.Gpu;
import facet.render.gl.GpuTimer;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.graph.TexturePool.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the passes of a {@link FramePlan} whose inputs changed, and those whose results are needed again but have given
 * up their textures. For the GL thread.
 */
public final class FrameGraph<F> {
    /** The textures of a pass are freed once this many plans in a row have left it out. */
    private static final int PLANS_KEPT = 64;

    private final Gpu gpu;
    private final List<RenderPass<F>> passes;
    private final List<PassSpec<F>> specs;
    private final List<Memory> memories;
    private final TexturePool pool;

    /** The last result that was returned for each target. */
    private final Map<Target, Result> returned = new HashMap<>();

    private final Map<String, Double> millisByPass = new LinkedHashMap<>();
    private final GpuTimer<String> timer = new GpuTimer<>();
    private @Nullable FrameGraph<F> overview;
    private Set<Target> borrowed = Set.of();
    private BooleanSupplier givesUp = () -> false;
    private boolean timing;
    private Size lastSize = new Size(1, 1);
    private long plans;
    private long versions;

    /** What a pass was last run with. */
    private static final class Memory {
        /** Its sizes and watched values. */
        List<Object> values = List.of();

        List<Long> sourceVersions = List.of();

        /** It changes when the pass makes something new, and not when it makes the same again. */
        long version;

        long lastPlan;
    }

    /**
     * @param passes in the order in which they may run
     * @param room the bytes that textures of one format and size may take before passes share them
     */
    public FrameGraph(Gpu gpu, List<RenderPass<F>> passes, long room) {
        this.gpu = gpu;
        this.passes = passes;
        this.specs = passes.stream().map(RenderPass::declare).toList();
        this.memories = passes.stream().map(pass -> new Memory()).toList();
        this.pool = new TexturePool(gpu, room);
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

    /** Whether nothing that the target depends on has changed since it was drawn. */
    public boolean isCurrent(F frame, Size size, Target wanted) {
        return FramePlan.of(specs, frame, wanted).steps().stream()
                .allMatch(step -> isCurrent(step, valuesOf(step, frame, size)));
    }

    /** All that a target depends on in a frame, to compare with another frame's. */
    public Object inputsOf(F frame, Size size, Target wanted) {
        return FramePlan.of(specs, frame, wanted).steps().stream()
                .map(step -> valuesOf(step, frame, size))
                .toList();
    }

    /** Frees every texture. Each pass then runs again when it is needed. */
    public void clear() {
        returned.clear();
        pool.free(any -> true);
        memories.forEach(memory -> memory.values = List.of());
    }

    /** Whether the graph that this one draws tiles of still holds all that a tile of this frame reads there. */
    public boolean hasOverviewFor(F frame, Target wanted) {
        return FramePlan.of(specs, frame, wanted).steps().stream()
                .flatMap(step -> sourcesOf(step)
                        .filter(source -> isOverviews(source.pass())
                                || specs.get(step.pass()).wideReads.contains(source.name())))
                .allMatch(source -> requireNonNull(overview).pool.find(source).isPresent());
    }

    /** Brings the target up to date. The texture is valid until the next call for that target. */
    public Texture render(F frame, Size size, Target wanted) {
        List<FramePlan.Step> steps = FramePlan.of(specs, frame, wanted).steps();
        Result last = new Result(steps.get(steps.size() - 1).pass(), wanted);
        returned.remove(wanted);
        freeUnused(steps, size);

        Map<Integer, List<Object>> changed = new HashMap<>();
        for (FramePlan.Step step : steps) {
            List<Object> values = valuesOf(step, frame, size);
            if (step.sources().values().stream().anyMatch(changed::containsKey) || !isCurrent(step, values)) {
                changed.put(step.pass(), values);
            }
        }
        Map<Result, Integer> lastReaders = new HashMap<>(Map.of(last, passes.size()));
        NavigableMap<Integer, FramePlan.Step> due = new TreeMap<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            FramePlan.Step step = steps.get(i);
            if (changed.containsKey(step.pass()) || hasLostAny(step.pass(), lastReaders.keySet())) {
                due.put(step.pass(), step);
                sourcesOf(step).forEach(source -> lastReaders.putIfAbsent(source, step.pass()));
            }
        }
        due.forEach((pass, step) -> {
            // What a later pass is about to write anew is of no use, though it has readers.
            Predicate<Result> neededLater = result -> result.pass() == pass
                    || mustKeep(result)
                    || (lastReaders.getOrDefault(result, -1) > pass
                            && !due.tailMap(pass).containsKey(result.pass()));
            runAndRemember(step, changed.get(pass), () -> run(step, frame, size, neededLater));
        });
        returned.put(wanted, last);
        return texture(last);
    }

    /** @param values null if the pass only makes again what it made before */
    private void runAndRemember(FramePlan.Step step, @Nullable List<Object> values, Runnable drawing) {
        giveUpIfAsked();
        long start = System.nanoTime();
        Memory memory = memories.get(step.pass());
        List<Object> before = memory.values;
        // Forgotten first, so that a pass that fails is not taken for done.
        memory.values = List.of();
        if (timing) {
            timer.time(step.name(), drawing);
        } else {
            drawing.run();
        }
        memory.values = values == null ? before : values;
        memory.sourceVersions = sourceVersions(step);
        memory.version = values == null ? memory.version : ++versions;
        millisByPass.merge(step.name(), (System.nanoTime() - start) / 1e6, Double::sum);
    }

    private void giveUpIfAsked() {
        if (givesUp.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Before any pass runs, so that textures of the old size and the new are never held together. */
    private void freeUnused(List<FramePlan.Step> steps, Size size) {
        plans++;
        steps.forEach(step -> memories.get(step.pass()).lastPlan = plans);
        boolean resized = !size.equals(lastSize);
        lastSize = size;
        pool.free(result ->
                !mustKeep(result) && (resized || plans - memories.get(result.pass()).lastPlan > PLANS_KEPT));
    }

    private boolean mustKeep(Result result) {
        return specs.get(result.pass()).keepsContent || returned.containsValue(result);
    }

    private boolean hasLostAny(int pass, Set<Result> results) {
        return !isOverviews(pass)
                && results.stream()
                        .anyMatch(result ->
                                result.pass() == pass && pool.find(result).isEmpty());
    }

    private boolean isCurrent(FramePlan.Step step, List<Object> values) {
        Memory memory = memories.get(step.pass());
        return sourceVersions(step).equals(memory.sourceVersions) && values.equals(memory.values);
    }

    private List<Long> sourceVersions(FramePlan.Step step) {
        return step.sources().values().stream()
                .map(source -> memories.get(source).version)
                .toList();
    }

    private List<Object> valuesOf(FramePlan.Step step, F frame, Size size) {
        PassSpec<F> spec = specs.get(step.pass());
        List<Object> values = new ArrayList<>();
        spec.writesIn(frame).forEach(target -> values.add(sizeOf(spec, target, frame, size)));
        spec.watched.forEach(value -> values.add(value.apply(frame)));
        return values;
    }

    private static Stream<Result> sourcesOf(FramePlan.Step step) {
        return step.sources().entrySet().stream().map(source -> new Result(source.getValue(), source.getKey()));
    }

    private void run(FramePlan.Step step, F frame, Size size, Predicate<Result> neededLater) {
        if (isOverviews(step.pass())) {
            return;
        }
        PassSpec<F> spec = specs.get(step.pass());
        Map<Target, Texture> sources = new LinkedHashMap<>();
        step.sources().forEach((target, source) -> sources.put(target, texture(new Result(source, target))));
        PassContext.Textures own = (name, format, wanted) -> {
            // A pass that draws over a target without reading it may do so in place.
            Predicate<Result> input = result -> sourcesOf(step).anyMatch(result::equals)
                    && !(result.name().equals(name) && spec.drawnOver.contains(name) && !spec.reads.contains(name));
            return pool.acquire(new Result(step.pass(), name), format, wanted, neededLater.or(input));
        };
        List<Texture> attached = new ArrayList<>();
        for (Target target : spec.writesIn(frame)) {
            Texture texture = own.acquire(target, target.format(), sizeOf(spec, target, frame, size));
            Texture source = sources.get(target);
            if (source != null
                    && !source.equals(texture)
                    && (spec.drawnOver.contains(target) || spec.optionalWrites.containsKey(target))) {
                gpu.copy(source, texture);
            }
            attached.add(texture);
        }
        spec.depthTests.forEach(depth -> attached.add(requireNonNull(sources.get(depth))));
        sources.keySet().removeIf(target -> !spec.reads.contains(target) && !spec.optionalReads.contains(target));
        Map<Target, Texture> wide = new LinkedHashMap<>();
        FrameGraph<F> whole = overview == null ? this : overview;
        spec.wideReads.forEach(target -> wide.put(
                target, whole.texture(new Result(requireNonNull(step.sources().get(target)), target))));
        PassContext context = new PassContext(
                gpu,
                sources,
                wide,
                attached,
                spec.params.stream().map(values -> values.apply(frame)).toList(),
                own,
                spec.pixelRounds.applyAsInt(frame),
                this::giveUpIfAsked);
        context.drawIntoOutputs();
        passes.get(step.pass()).draw(context, frame);
    }

    private Size sizeOf(PassSpec<F> spec, Target target, F frame, Size size) {
        return spec.ownSize
                .map(own -> own.apply(frame))
                .orElseGet(() -> target.size().apply(size));
    }

    private boolean isOverviews(int pass) {
        return overview != null
                && (specs.get(pass).spansPicture
                        || specs.get(pass).writes.stream().anyMatch(borrowed::contains));
    }

    private Texture texture(Result result) {
        return isOverviews(result.pass())
                ? requireNonNull(overview).texture(result)
                : pool.find(result).orElseThrow();
    }
}
