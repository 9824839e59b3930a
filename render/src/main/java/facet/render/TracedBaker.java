package facet.render;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.export.LightBaker;
import facet.render.frame.Frame;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.render.graph.FrameGraph;
import facet.render.pass.trace.BakePass;
import facet.render.pass.trace.TraceTargets;
import java.util.List;

/** Bakes with the path tracer, whose paths then start at probes and not at the eye. Each call opens a context of its own. */
final class TracedBaker implements LightBaker {
    /** The paths that all probes share, as far as each gets between the fewest and the most samples. */
    private static final int PATHS = 8_000_000;

    private static final int FEWEST_SAMPLES = 32;
    private static final int MOST_SAMPLES = 256;

    @Override
    public String id() {
        return "traced";
    }

    @Override
    public float[] lightAt(Document document, float[] probes, Monitor monitor) {
        try (Renderer renderer = new Renderer(monitor)) {
            return lightAt(renderer, document, probes, monitor);
        }
    }

    static float[] lightAt(Renderer renderer, Document document, float[] probes, Monitor monitor) {
        int count = probes.length / 6;
        int side = (int) Math.ceil(Math.sqrt(count));
        // A power of two, since each such run of the sampler's points is evenly spread.
        int samples = Integer.highestOneBit(Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, PATHS / count)));
        RenderRequest request = RenderRequest.of(document, new Size(side, side), ViewMode.FINAL);
        BakePass pass = new BakePass(probes);
        FrameGraph<Frame> graph = new FrameGraph<>(renderer.gpu(), List.of(pass), 0);
        try {
            float[] sums = renderer.withFrame(request, frame -> {
                for (int sample = 1; sample < samples; sample++) {
                    monitor.progress((double) sample / samples);
                    graph.render(frame.forTracing(sample), request.size(), TraceTargets.LIGHT_SUM);
                    renderer.gpu().finish();
                }
                return graph.render(frame.forTracing(samples), request.size(), TraceTargets.LIGHT_SUM)
                        .download();
            });
            float[] light = new float[3 * count];
            for (int at = 0; at < light.length; at++) {
                light[at] = sums[at + at / 3] / samples;
            }
            return light;
        } finally {
            graph.clear();
            pass.clear();
        }
    }
}
