package facet.bench;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.edit.Mask;
import facet.model.format.Formats;
import facet.model.geometry.Cell;
import facet.model.look.Bloom;
import facet.render.Renderer;
import facet.render.frame.Marks;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Project;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Frames of the showcase at 1280×720, read-back included. */
final class FrameBenchmark {
    private static final Size SIZE = new Size(1280, 720);

    private FrameBenchmark() {}

    static void run(Report report) {
        Document showcase = Formats.read(Project.ROOT.resolve("examples/showcase.facet"), Monitor.NONE);
        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * SIZE.pixels());
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            IntConsumer orbit = i -> renderer.draw(
                    Shot.of(showcase.withView(showcase.view().orbited(i, 0)), SIZE, ViewMode.FINAL), pixels);
            report.add("Orbit frame at full resolution", Report.medianMillis(15, orbit), "ms");
            report.add(
                    "Bloom change",
                    Report.medianMillis(
                            15,
                            i -> renderer.draw(
                                    Shot.of(
                                            showcase.withLook(showcase.look().with(Bloom.STRENGTH, 1 + i / 20.0)),
                                            SIZE,
                                            ViewMode.FINAL),
                                    pixels)),
                    "ms");
            Shot still = Shot.withOverlays(showcase, SIZE, ViewMode.FINAL);
            report.add(
                    "Hover",
                    Report.medianMillis(15, i -> {
                        Marks marks =
                                new Marks(Mask.of(List.of(new Cell(i, 8, 25))), new Matrix4d(), Optional.empty(), true);
                        renderer.draw(
                                new Shot(
                                        showcase,
                                        still.workspace(),
                                        still.camera(),
                                        SIZE,
                                        ViewMode.FINAL,
                                        Optional.of(marks)),
                                pixels);
                    }),
                    "ms");
            report.add("One refining sample", Report.medianMillis(10, i -> renderer.refine(still)), "ms");
            renderer.setTiming(true);
            renderer.takeStats();
            IntStream.range(0, 10).forEach(orbit);
            renderer.takeStats()
                    .passes()
                    .forEach((pass, millis) -> report.add("  pass " + pass + ", in an orbit frame", millis / 10, "ms"));
        }
    }
}
