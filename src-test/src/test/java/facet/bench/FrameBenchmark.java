package facet.bench;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.look.Bloom;
import facet.model.math.Cell;
import facet.model.voxel.edit.Mask;
import facet.render.PassTime;
import facet.render.Renderer;
import facet.render.frame.EditorOverlays;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Frames of the showcase at 1280×720, read-back included. */
final class FrameBenchmark {
    private static final Size SIZE = new Size(1280, 720);

    private FrameBenchmark() {}

    static void run(BenchmarkReport report) {
        Document showcase = Scripts.example("showcase");
        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * SIZE.pixels());
        // One for all frames, as a viewport has.
        SceneEvaluator evaluator = new SceneEvaluator();
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            IntConsumer orbit = i -> renderer.draw(
                    RenderRequest.of(
                            evaluator.forExport(
                                    showcase.withView(showcase.view().orbited(i, 0))),
                            SIZE,
                            ViewMode.FINAL),
                    pixels);
            report.add("Orbit frame at full resolution", BenchmarkReport.medianMillis(15, orbit), "ms");
            report.add(
                    "Bloom change",
                    BenchmarkReport.medianMillis(
                            15,
                            i -> renderer.draw(
                                    RenderRequest.of(
                                            evaluator.forExport(showcase.withLook(
                                                    showcase.look().with(Bloom.STRENGTH, 1 + i / 20.0))),
                                            SIZE,
                                            ViewMode.FINAL),
                                    pixels)),
                    "ms");
            RenderRequest still = RenderRequest.withOverlays(showcase, SIZE, ViewMode.FINAL);
            report.add(
                    "Hover",
                    BenchmarkReport.medianMillis(15, i -> {
                        EditorOverlays overlays = new EditorOverlays(
                                Mask.of(List.of(new Cell(i, 8, 25))), new Matrix4d(), Optional.empty(), true);
                        renderer.draw(
                                RenderRequest.of(still.scene(), still.camera(), SIZE, ViewMode.FINAL)
                                        .with(overlays),
                                pixels);
                    }),
                    "ms");
            report.add("One refining sample", BenchmarkReport.medianMillis(10, i -> renderer.refine(still)), "ms");
            long allocations = renderer.gpu().memory().allocations();
            IntStream.range(0, 10).forEach(orbit);
            report.add(
                    "GPU allocations in ten orbit frames",
                    renderer.gpu().memory().allocations() - allocations,
                    "");
            renderer.setTiming(true);
            passTimes(renderer, showcase, pixels)
                    .forEach(time -> report.add("  pass " + time.pass() + ", in an orbit frame", time.millis(), "ms"));
            effects(report, renderer, showcase, pixels);
        }
    }

    /** The driver's times for the passes of the median one of nine orbit frames. */
    private static List<PassTime> passTimes(Renderer renderer, Document document, ByteBuffer pixels) {
        return IntStream.rangeClosed(1, 9)
                .mapToObj(i -> {
                    renderer.takeStats();
                    renderer.draw(
                            RenderRequest.of(document.withView(document.view().orbited(i, 0)), SIZE, ViewMode.FINAL),
                            pixels);
                    return renderer.takeStats().gpuTimes().orElseThrow();
                })
                .sorted(Comparator.comparingDouble(
                        times -> times.stream().mapToDouble(PassTime::millis).sum()))
                .toList()
                .get(4);
    }

    /** An orbit frame with no effect, and the passes that each adds to it alone. Grading and the tone map share one that always runs. */
    private static void effects(BenchmarkReport report, Renderer renderer, Document showcase, ByteBuffer pixels) {
        List<String> switches = ParamPaths.look(showcase).stream()
                .map(ParamScope::path)
                .filter(path -> path.startsWith("post.") && !path.equals("post.motionBlur"))
                .toList();
        Document bare = Scripts.on(
                showcase,
                "set lights.glow=0 post.shafts.strength=0.5 nodes.Beam.visible=false "
                        + switches.stream().map(path -> path + ".enabled=false").collect(Collectors.joining(" ")));
        List<PassTime> plain = passTimes(renderer, bare, pixels);
        List<String> always = plain.stream().map(PassTime::pass).toList();
        report.add(
                "With every effect off: " + String.join(", ", always),
                plain.stream().mapToDouble(PassTime::millis).sum(),
                "ms");
        ToDoubleFunction<Document> added = document -> passTimes(renderer, document, pixels).stream()
                .filter(time -> !always.contains(time.pass()))
                .mapToDouble(PassTime::millis)
                .sum();
        Stream.concat(
                        switches.stream().map(path -> path + ".enabled=true"),
                        Stream.of("lights.glow=1", "fog.enabled=true"))
                .forEach(setting -> report.add(
                        "  added by " + setting, added.applyAsDouble(Scripts.on(bare, "set " + setting)), "ms"));
        Document lamps = Scripts.on(
                bare,
                IntStream.range(0, 128)
                        .mapToObj(i -> "add.light position=" + (i % 12 * 5 - 28) + ",15," + (i / 12 * 5 - 25))
                        .map(line -> line + " radius=9")
                        .toArray(String[]::new));
        report.add("  added by 128 point lights", added.applyAsDouble(lamps), "ms");
    }
}
