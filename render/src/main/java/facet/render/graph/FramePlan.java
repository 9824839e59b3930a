package facet.render.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The passes that one frame needs, in order, and where each gets its inputs. Planning needs no GL context.
 *
 * @param steps the last one makes the wanted target
 */
public record FramePlan(List<Step> steps) {
    /**
     * @param pass an index into the list of passes
     * @param sources for each input that is present, the pass that wrote it last
     */
    public record Step(int pass, String name, Map<Target, Integer> sources) {}

    /** @throws IllegalStateException naming the pass and the target, if a needed input is never written */
    public static <F> FramePlan of(List<PassSpec<F>> passes, F frame, Target wanted) {
        Map<Target, Integer> lastWriter = new HashMap<>();
        Map<Integer, Step> steps = new HashMap<>();
        for (int i = 0; i < passes.size(); i++) {
            PassSpec<F> spec = passes.get(i);
            if (spec.condition.test(frame)) {
                Map<Target, Integer> sources = new LinkedHashMap<>();
                Stream.concat(required(spec), spec.optionalReads.stream())
                        .filter(lastWriter::containsKey)
                        .filter(input -> spec.readsInPlaceOf.getOrDefault(input, List.of()).stream()
                                .noneMatch(lastWriter::containsKey))
                        .forEach(input -> sources.put(input, lastWriter.get(input)));
                steps.put(i, new Step(i, spec.name, sources));
                for (Target output : spec.writesIn(frame)) {
                    lastWriter.put(output, i);
                }
            }
        }
        Integer last = lastWriter.get(wanted);
        if (last == null) {
            throw new IllegalStateException("no pass writes " + wanted);
        }
        Set<Integer> needed = new HashSet<>(Set.of(last));
        Deque<Step> kept = new ArrayDeque<>();
        for (int i = last; i >= 0; i--) {
            if (needed.contains(i)) {
                Step step = requireNonNull(steps.get(i));
                required(passes.get(i))
                        .filter(input -> !step.sources().containsKey(input))
                        .findFirst()
                        .ifPresent(input -> {
                            throw new IllegalStateException(
                                    "the pass " + step.name() + " reads " + input + ", which no earlier pass writes");
                        });
                needed.addAll(step.sources().values());
                kept.addFirst(step);
            }
        }
        return new FramePlan(List.copyOf(kept));
    }

    private static Stream<Target> required(PassSpec<?> spec) {
        return Stream.of(spec.reads, spec.drawnOver, spec.depthTests).flatMap(List::stream);
    }
}
