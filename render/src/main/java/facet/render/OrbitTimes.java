package facet.render;

import facet.model.base.Monitor;
import facet.model.document.PosedScene;
import facet.model.voxel.meshing.ModelMesh;
import facet.render.frame.RenderRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a scene costs to mesh and to draw, in milliseconds.
 *
 * @param triangles of all that shows, each instance counted, before any is culled
 * @param firstMillis of the frame that also uploads, compiles and draws the shadow maps
 * @param frameMillis the median of the frames after it, read-back included. They share only the shadow maps
 * @param longestDrawMillis in a frame of its own. A system's watchdog resets a GPU that takes seconds over one
 * @param passMillis the medians by the driver's timers, from frames of their own; empty if it has none
 */
public record OrbitTimes(
        String driver,
        long triangles,
        double meshMillis,
        double firstMillis,
        double frameMillis,
        double longestDrawMillis,
        Map<String, Double> passMillis) {
    private static final int MOST_TIMED_FRAMES = 5;

    /** Goes once round a request's target, in a GL context of its own. */
    public static OrbitTimes of(RenderRequest request, int frames, Monitor monitor) {
        PosedScene scene = request.scene().objects();
        BitSet glass = request.document().palette().glass();
        Map<Integer, Long> quads = new HashMap<>();
        long start = System.nanoTime();
        scene.placements()
                .forEach(each -> quads.computeIfAbsent(
                        each.modelId(),
                        id -> ModelMesh.EMPTY.update(each.model(), glass).quadCount()));
        double meshing = (System.nanoTime() - start) / 1e6;
        long triangles = scene.placements().stream()
                        .mapToLong(each -> 2 * quads.getOrDefault(each.modelId(), 0L))
                        .sum()
                + scene.meshes().stream()
                        .mapToLong(mesh -> mesh.skinned().bound().triangleCount())
                        .sum();

        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * request.size().pixels());
        try (Renderer renderer = new Renderer(monitor)) {
            IntFunction<Double> frame = step -> {
                monitor.progress((double) step / (frames + 1));
                RenderRequest turned = turned(request, step, frames);
                long before = System.nanoTime();
                renderer.draw(turned, pixels);
                return (System.nanoTime() - before) / 1e6;
            };
            double first = frame.apply(0);
            double median =
                    median(IntStream.rangeClosed(1, frames).mapToObj(frame).toList());
            double longest = renderer.gpu().longestDraw(() -> renderer.draw(turned(request, 1, frames + 1), pixels));
            renderer.setTiming(true);
            Map<String, List<Double>> samples = new LinkedHashMap<>();
            for (int step = 0; step < Math.min(frames, MOST_TIMED_FRAMES); step++) {
                renderer.draw(turned(request, step, frames), pixels);
                renderer.takeStats()
                        .gpuTimes()
                        .orElse(List.of())
                        .forEach(time -> samples.computeIfAbsent(time.pass(), pass -> new ArrayList<>())
                                .add(time.millis()));
            }
            Map<String, Double> passes = new LinkedHashMap<>();
            samples.forEach((pass, times) -> passes.put(pass, median(times)));
            return new OrbitTimes(renderer.gpu().description(), triangles, meshing, first, median, longest, passes);
        }
    }

    private static RenderRequest turned(RenderRequest request, int step, int frames) {
        return request.seenFrom(request.camera().viewpoint().orbited(360.0 * step / (frames + 1), 0));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
