package facet.render;

import facet.model.base.Lists;
import facet.model.look.Engine;
import facet.render.frame.Frame;
import facet.render.frame.TracedLight;
import facet.render.gl.Gpu;
import facet.render.gl.Texture;
import facet.render.graph.FrameGraph;
import facet.render.pass.surface.GBufferPass;
import facet.render.pass.trace.Denoiser;
import facet.render.pass.trace.TracePass;
import facet.render.pass.trace.TraceTargets;
import java.util.List;
import java.util.Optional;

/**
 * Traces the light of one picture, in a frame graph of its own. So a sample can be broken off and taken up again, while the
 * picture's own graph goes on showing the light so far under other effects and overlays. For the GL thread.
 */
final class PathTracer {
    /** A viewport first shows this many samples, and then twice as many each time, up to the longest step. */
    private static final int FIRST_SHOWN = 4;

    private static final int LONGEST_STEP = 32;

    final FrameGraph<Frame> graph;
    private final TracePass pass = new TracePass();

    /** Whether the next sample was begun and given up, so that the sums cannot be resolved yet. */
    private boolean begun;

    /** All that the samples so far depend on. */
    private Object inputs = "";

    private int samples;
    private Optional<TracedLight> light = Optional.empty();
    private long versions;

    PathTracer(Gpu gpu) {

        this.graph = new FrameGraph<>(gpu, Lists.concat(List.of(new GBufferPass(), pass), Denoiser.passes()), 0);
    }

    /** How many have been traced. The {@link #lightOf light} may hold fewer. */
    int samples() {
        return samples;
    }

    /** The same, or 0 if they are of another scene or camera than this frame's. */
    int samplesOf(Frame frame) {
        return inputsOf(frame).equals(inputs) ? samples : 0;
    }

    void startAgain() {
        samples = 0;
        begun = false;
        light = Optional.empty();
        pass.startAgain();
    }

    /** Frees its textures and its scene. */
    void clear() {
        startAgain();
        graph.clear();
        pass.clear();
    }

    /** The light that was last resolved, if that was for this frame's scene and camera. */
    Optional<TracedLight> lightOf(Frame frame) {
        return light.filter(any -> inputsOf(frame).equals(inputs));
    }

    /** Whether a viewport's picture holds all that its look asks for. */
    boolean isComplete(Frame frame) {
        return lightOf(frame)
                .filter(shown -> shown.samples() >= frame.look().get(Engine.VIEWPORT_SAMPLES)
                        && shown.denoised() == frame.look().get(Engine.DENOISE))
                .isPresent();
    }

    /** Starts again if the frame is of another scene or camera. */
    void follow(Frame frame) {
        Object now = inputsOf(frame);
        if (!now.equals(inputs)) {
            inputs = now;
            startAgain();
        }
    }

    /** Adds a sample. For a viewport, it resolves them in place of that whenever a new picture is due. */
    void advance(Frame frame) {
        follow(frame);
        if (frame.request().time().live() && isDue(frame)) {
            resolve(frame);
        } else {
            begun = true;
            graph.render(frame.forTracing(samples + 1), frame.request().size(), TraceTargets.LIGHT_SUM);
            begun = false;
            samples++;
        }
    }

    /** Makes a picture of the samples so far, if there are any. */
    void resolve(Frame frame) {
        boolean denoised = frame.look().get(Engine.DENOISE);
        if (samples > 0
                && light.filter(shown -> shown.samples() == samples && shown.denoised() == denoised)
                        .isEmpty()) {
            Texture picture =
                    graph.render(frame.forTracing(samples), frame.request().size(), TraceTargets.PICTURE);
            light = Optional.of(new TracedLight(picture, samples, denoised, ++versions));
        }
    }

    private boolean isDue(Frame frame) {
        int shown = light.map(TracedLight::samples).orElse(0);
        int next = Math.min(
                shown + Math.max(FIRST_SHOWN, Math.min(shown, LONGEST_STEP)),
                frame.look().get(Engine.VIEWPORT_SAMPLES));
        boolean switched = light.filter(last -> last.denoised() != frame.look().get(Engine.DENOISE))
                .isPresent();
        return !begun && (switched || (samples >= next && samples > shown));
    }

    private Object inputsOf(Frame frame) {
        return graph.inputsOf(frame.forTracing(1), frame.request().size(), TraceTargets.LIGHT_SUM);
    }
}
