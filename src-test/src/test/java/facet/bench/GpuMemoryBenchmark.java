package facet.bench;

import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.voxel.edit.Mask;
import facet.render.RenderLoop;
import facet.render.frame.EditorOverlays;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.joml.Matrix4d;

/** What a 4K viewport holds in the GPU's memory, through a sitting that uses every effect. */
final class GpuMemoryBenchmark implements RenderLoop.Sink {
    static final Size UHD = new Size(3840, 2160);

    static final String EVERY_EFFECT = "set fog.enabled=true post.ssao.enabled=true post.ssr.enabled=true"
            + " post.shafts.enabled=true post.shafts.strength=0.5 post.toon.enabled=true post.dof.enabled=true"
            + " post.motionBlur.enabled=true post.bloom.enabled=true post.grade.enabled=true post.edge.enabled=true"
            + " post.vignette.enabled=true post.antialias.mode=smaa post.tonemap.blackBackground=true";

    private final ByteBuffer pixels = ByteBuffer.allocateDirect(4 * UHD.pixels());
    private final BlockingQueue<RenderLoop.DrawnFrame> shown = new LinkedBlockingQueue<>();
    private long mostBytes;

    private GpuMemoryBenchmark() {}

    static Document showcase() {
        return Scripts.on(
                Scripts.example("showcase"),
                EVERY_EFFECT,
                "add.emitter preset=fire running=true position=0,20,0",
                "set shadows.mapSize=2048 time.seconds=0.5 overlay.grid.enabled=true overlay.markers.enabled=true");
    }

    static void run(BenchmarkReport report) throws InterruptedException {
        GpuMemoryBenchmark sink = new GpuMemoryBenchmark();
        Document scene = showcase();
        try (RenderLoop loop = new RenderLoop(sink)) {
            loop.setRefining(false);
            sink.show(loop, request(scene, 0), RenderLoop.DrawnFrame::isWhole);
            Document turned = Scripts.on(scene, "set view.yaw=50");
            sink.show(
                    loop, request(turned, 0), drawn -> drawn.request().before().isEmpty());
            loop.setRefining(true);
            sink.show(loop, request(turned, 0), drawn -> drawn.samples() > 0);
            loop.setRefining(false);
            sink.show(loop, request(turned, 1), any -> true);
            report.add(
                    "4K with every effect: passes run for a hover",
                    sink.show(loop, request(turned, 2), any -> true)
                            .stats()
                            .passes()
                            .size(),
                    "");
            RenderLoop.DrawnFrame tuned =
                    sink.show(loop, request(Scripts.on(turned, "set post.bloom.strength=2"), 2), any -> true);
            report.add("  for a bloom value", tuned.stats().passes().size(), "");
            Document edited = Scripts.on(turned, "voxel.brush at=0,20,0");
            sink.show(loop, request(edited, 2), RenderLoop.DrawnFrame::isWhole);
            RenderLoop.DrawnFrame orbited = sink.show(loop, request(scene, 2), RenderLoop.DrawnFrame::isWhole);
            report.add("  for an orbit frame", orbited.stats().passes().size(), "");
            for (ViewMode view : List.of(ViewMode.MODELLING, ViewMode.ALBEDO, ViewMode.NORMAL, ViewMode.DEPTH)) {
                sink.show(loop, RenderRequest.withOverlays(scene, UHD, view), RenderLoop.DrawnFrame::isWhole);
            }
            report.add("  the most held in textures and buffers", sink.mostBytes / 1e6, "MB", 1000);
            Document withOwn = Scripts.on(scene, "shader.new template=fog", "shader.new template=outline");
            sink.show(loop, request(withOwn, 2), RenderLoop.DrawnFrame::isWhole);
            report.add("  the same with the gallery's fog and outline too", sink.mostBytes / 1e6, "MB");
        }
    }

    /** With a tool in hand, over one of a row of cells. */
    private static RenderRequest request(Document document, int hovered) {
        RenderRequest plain = RenderRequest.withOverlays(document, UHD, ViewMode.FINAL);
        EditorOverlays overlays =
                new EditorOverlays(Mask.of(List.of(new Cell(hovered, 8, 25))), new Matrix4d(), Optional.empty(), true);
        return RenderRequest.of(plain.scene(), plain.camera(), UHD, ViewMode.FINAL)
                .with(overlays)
                .at(new FrameTime(plain.time().seconds(), true));
    }

    private RenderLoop.DrawnFrame show(RenderLoop loop, RenderRequest request, Predicate<RenderLoop.DrawnFrame> until)
            throws InterruptedException {
        loop.show(request, 0);
        while (true) {
            RenderLoop.DrawnFrame drawn = shown.take();
            mostBytes = Math.max(mostBytes, drawn.stats().gpuBytes());
            if (drawn.request().document().equals(request.document())
                    && drawn.request().overlays().equals(request.overlays())
                    && drawn.request().view() == request.view()
                    && until.test(drawn)) {
                return drawn;
            }
        }
    }

    @Override
    public ByteBuffer acquire(Size size) {
        return pixels;
    }

    @Override
    public void publish(RenderLoop.DrawnFrame drawn) {
        shown.add(drawn);
    }

    @Override
    public void failed(String message) {
        System.err.println(message);
        System.exit(1);
    }

    @Override
    public void warn(String message) {
        System.err.println(message);
    }
}
