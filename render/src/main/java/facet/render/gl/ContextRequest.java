package facet.render.gl;

import java.util.List;
import java.util.stream.Stream;

/**
 * A core context to ask a driver for.
 *
 * @param reportsResets whether a reset of the GPU only loses the context. Otherwise many drivers end the program
 */
record ContextRequest(int major, int minor, boolean reportsResets) {
    /** Some drivers, NVIDIA's among them, give exactly the version that is asked for, and never a later one. */
    static final List<ContextRequest> BEST_FIRST = Stream.of(43, 41, 33)
            .flatMap(version ->
                    Stream.of(true, false).map(reports -> new ContextRequest(version / 10, version % 10, reports)))
            .toList();
}
