package facet.bench;

import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.render.FrameStats;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.ManySprites;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Sprites and particles in great numbers, at 1280×720. */
final class SpriteBenchmark {
    private static final Size SIZE = new Size(1280, 720);

    private SpriteBenchmark() {}

    static void run(BenchmarkReport report) {
        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * SIZE.pixels());
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Function<RenderRequest, FrameStats> work = request -> {
                renderer.takeStats();
                renderer.draw(request, pixels);
                return renderer.takeStats();
            };
            Document bare = Scripts.document("set ground.enabled=false");
            RenderRequest many = RenderRequest.of(ManySprites.on(bare, 100_000), SIZE, ViewMode.FINAL);
            work.apply(many.showing(bare));
            long withMany = work.apply(many).drawCalls();
            long withNone = work.apply(many.showing(bare)).drawCalls();
            report.add("Draw calls for 100,000 sprites", withMany - withNone, "", 1);
            report.add(
                    "A frame of 100,000 sprites, while the camera turns",
                    BenchmarkReport.medianMillis(3, i -> work.apply(turned(many, i))),
                    "ms");

            Map<String, String> emitters = new LinkedHashMap<>();
            emitters.put("a fire", "add.emitter preset=fire running=true interval=0.04");
            emitters.put(
                    "20,000 pooled particles",
                    "add.emitter running=true interval=0.05 count=1100 capacity=20000 size=0.1 sizeSpread=0 streak=0 shadows=false");
            emitters.put("32,768 GPU particles", "add.gpuEmitter");
            emitters.put("1,048,576 GPU particles", "add.gpuEmitter count=1048576 size=0.02 sizeSpread=0 streak=0");
            emitters.forEach((name, line) -> {
                Document scene = Scripts.document(line);
                report.add(
                        "A frame of " + name + ", an hour in",
                        BenchmarkReport.medianMillis(
                                3,
                                i -> work.apply(
                                        RenderRequest.of(scene.withTime(3600 + i / 24.0), SIZE, ViewMode.FINAL))),
                        "ms");
            });
        }
    }

    /** As a viewport does it, with the document left as it is. */
    private static RenderRequest turned(RenderRequest request, double yaw) {
        Camera camera = request.scene().camera(request.camera().viewpoint().with(Viewpoint.YAW, yaw), SIZE.aspect());
        return RenderRequest.of(request.scene(), camera, SIZE, request.view());
    }
}
