package facet.render;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The work behind one picture, with the samples that were added to it since the last.
 *
 * @param passes the milliseconds that asking for each pass took, in order
 * @param cpuMillis the sum of those
 * @param gpuTimes empty while timing is off, or if the driver has no timers
 * @param gpuBytes in textures and meshes
 */
public record FrameStats(
        Map<String, Double> passes,
        long drawCalls,
        long triangles,
        long chunksMeshed,
        double cpuMillis,
        Optional<List<PassTime>> gpuTimes,
        long gpuBytes) {
    public FrameStats(Map<String, Double> passes, long drawCalls, long triangles, long chunksMeshed) {
        this(passes, drawCalls, triangles, chunksMeshed, 0, Optional.empty(), 0);
    }
}
