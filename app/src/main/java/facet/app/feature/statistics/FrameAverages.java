package facet.app.feature.statistics;

import facet.render.FrameStats;
import facet.render.PassTime;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Moving averages over the last frames. Times are in milliseconds. */
public final class FrameAverages {
    public static final int FRAMES = 60;

    /** A frame that meshes this many chunks is loading a model, not drawing one. */
    private static final int LOADING_CHUNKS = 32;

    /** A wait this much longer than a frame's own work means that nothing asked for a frame. */
    private static final double PAUSE_MILLIS = 250;

    private final Deque<Counted> frames = new ArrayDeque<>();
    private final Set<String> warmPasses = new HashSet<>();
    private double lastShown = Double.NEGATIVE_INFINITY;

    /** @param interval since the frame before; empty after a pause */
    private record Counted(FrameStats stats, OptionalDouble interval) {}

    /**
     * Counts a frame, unless it warms up: a pass compiles its shaders when it first runs.
     *
     * @param shownAt on any steady clock
     */
    public void add(FrameStats stats, double shownAt) {
        double gap = shownAt - lastShown;
        lastShown = shownAt;
        if (warmPasses.addAll(stats.passes().keySet()) || stats.chunksMeshed() >= LOADING_CHUNKS) {
            return;
        }
        double work = stats.cpuMillis()
                + stats.gpuTimes().orElse(List.of()).stream()
                        .mapToDouble(PassTime::millis)
                        .sum();
        frames.add(new Counted(stats, gap < PAUSE_MILLIS + 2 * work ? OptionalDouble.of(gap) : OptionalDouble.empty()));
        if (frames.size() > FRAMES) {
            frames.remove();
        }
    }

    /** Keeps the time until the next frame from counting as an interval. */
    public void pause() {
        lastShown = Double.NEGATIVE_INFINITY;
    }

    public void clear() {
        frames.clear();
        pause();
    }

    public int count() {
        return frames.size();
    }

    /** From one frame to the next, oldest first. */
    public List<Double> intervals() {
        return frames.stream()
                .flatMapToDouble(frame -> frame.interval().stream())
                .boxed()
                .toList();
    }

    public OptionalDouble mean(ToDoubleFunction<FrameStats> figure) {
        return frames.stream().map(Counted::stats).mapToDouble(figure).average();
    }

    /** Each pass's share of a frame, in the order of drawing; empty if no frame was timed. */
    public Optional<List<PassTime>> passes() {
        List<List<PassTime>> timed = frames.stream()
                .flatMap(frame -> frame.stats().gpuTimes().stream())
                .sorted(Comparator.comparingInt(passes -> -passes.size()))
                .toList();
        Map<String, PassTime> means = new LinkedHashMap<>();
        timed.stream()
                .flatMap(List::stream)
                .forEach(time -> means.merge(
                        time.pass(),
                        new PassTime(time.pass(), time.millis() / timed.size(), time.post()),
                        (sum, more) -> new PassTime(sum.pass(), sum.millis() + more.millis(), sum.post())));
        return timed.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(means.values()));
    }
}
