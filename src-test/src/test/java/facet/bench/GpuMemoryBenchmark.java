package facet.bench;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.edit.Mask;
import facet.model.format.Formats;
import facet.model.geometry.Cell;
import facet.render.RenderLoop;
import facet.render.frame.Marks;
import facet.render.frame.Moment;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Project;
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
    private final BlockingQueue<RenderLoop.Drawn> shown = new LinkedBlockingQueue<>();
    private long mostBytes;

    private GpuMemoryBenchmark() {}

    static Document showcase() {
        return Scripts.on(
                Formats.read(Project.ROOT.resolve("examples/showcase.facet"), Monitor.NONE),
                EVERY_EFFECT,
                "add.emitter preset=fire running=true position=0,20,0",
                "set shadows.mapSize=2048 time.seconds=0.5 overlay.grid.enabled=true overlay.markers.enabled=true");
    }

    static void run(Report report) throws InterruptedException {
        GpuMemoryBenchmark sink = new GpuMemoryBenchmark();
        Document scene = showcase();
        try (RenderLoop loop = new RenderLoop(sink)) {
            loop.setRefining(false);
            sink.show(loop, shot(scene, 0), RenderLoop.Drawn::isWhole);
            Document turned = Scripts.on(scene, "set view.yaw=50");
            sink.show(loop, shot(turned, 0), drawn -> drawn.shot().before().isEmpty());
            loop.setRefining(true);
            sink.show(loop, shot(turned, 0), drawn -> drawn.samples() > 0);
            loop.setRefining(false);
            sink.show(loop, shot(turned, 1), any -> true);
            report.add(
                    "4K with every effect: passes run for a hover",
                    sink.show(loop, shot(turned, 2), any -> true)
                            .stats()
                            .passes()
                            .size(),
                    "");
            RenderLoop.Drawn tuned =
                    sink.show(loop, shot(Scripts.on(turned, "set post.bloom.strength=2"), 2), any -> true);
            report.add("  for a bloom value", tuned.stats().passes().size(), "");
            Document edited = Scripts.on(turned, "voxel.brush at=0,20,0");
            sink.show(loop, shot(edited, 2), RenderLoop.Drawn::isWhole);
            RenderLoop.Drawn orbited = sink.show(loop, shot(scene, 2), RenderLoop.Drawn::isWhole);
            report.add("  for an orbit frame", orbited.stats().passes().size(), "");
            for (ViewMode view : List.of(ViewMode.MODELLING, ViewMode.ALBEDO, ViewMode.NORMAL, ViewMode.DEPTH)) {
                sink.show(loop, Shot.withOverlays(scene, UHD, view), RenderLoop.Drawn::isWhole);
            }
            report.add("  the most held in textures and buffers", sink.mostBytes / 1e6, "MB", 1000);
            Document withOwn = Scripts.on(scene, "shader.new template=fog", "shader.new template=outline");
            sink.show(loop, shot(withOwn, 2), RenderLoop.Drawn::isWhole);
            report.add("  the same with the gallery's fog and outline too", sink.mostBytes / 1e6, "MB");
        }
    }

    /** With a tool in hand, over one of a row of cells. */
    private static Shot shot(Document document, int hovered) {
        Shot plain = Shot.withOverlays(document, UHD, ViewMode.FINAL);
        Marks marks = new Marks(Mask.of(List.of(new Cell(hovered, 8, 25))), new Matrix4d(), Optional.empty(), true);
        return new Shot(plain.document(), plain.workspace(), plain.camera(), UHD, ViewMode.FINAL, Optional.of(marks))
                .at(new Moment(plain.moment().seconds(), true));
    }

    private RenderLoop.Drawn show(RenderLoop loop, Shot shot, Predicate<RenderLoop.Drawn> until)
            throws InterruptedException {
        loop.show(shot, 0);
        while (true) {
            RenderLoop.Drawn drawn = shown.take();
            mostBytes = Math.max(mostBytes, drawn.stats().gpuBytes());
            if (drawn.shot().document().equals(shot.document())
                    && drawn.shot().marks().equals(shot.marks())
                    && drawn.shot().view() == shot.view()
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
    public void publish(RenderLoop.Drawn drawn) {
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
