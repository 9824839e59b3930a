package facet.render;

import java.util.Map;

/**
 * The work behind one picture.
 *
 * @param passes the milliseconds of each pass that ran, in order
 */
public record FrameStats(Map<String, Double> passes, long drawCalls, long triangles, long chunksMeshed) {}
