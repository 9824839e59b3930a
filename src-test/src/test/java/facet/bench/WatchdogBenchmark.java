package facet.bench;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.shader.ShaderRole;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * The longest single draw in frames that are as costly as Facet allows. Windows resets a GPU after two seconds, and a
 * software driver on two cores is slower than any GPU that has OpenGL 3.3.
 */
final class WatchdogBenchmark {
    private static final Size UHD = GpuMemoryBenchmark.UHD;
    private static final double MOST_MILLIS = 2000;

    private WatchdogBenchmark() {}

    static void run(BenchmarkReport report) {
        Document spots = Scripts.on(
                GpuMemoryBenchmark.showcase(),
                IntStream.range(0, 16)
                        .mapToObj(i -> "add.light kind=spot position=" + (4 * i - 30) + ",40,0 target=0,0,0")
                        .toArray(String[]::new));
        measure(
                report,
                "Longest draw: 1080p, every effect at its dearest, 16 spots",
                Scripts.on(
                        spots,
                        "set post.ssao.samples=16 post.ssao.resolutionScale=1 post.ssr.steps=128 shadows.pcfRadius=4",
                        "set post.ssr.resolutionScale=1 post.shafts.steps=64 post.edge.thickness=8 post.dof.blurSize=3"),
                new Size(1920, 1080));
        measure(report, "  4K, every effect", GpuMemoryBenchmark.showcase(), UHD);
        Document block = Scripts.document(Scripts.BLOCK);
        measure(
                report,
                "  640×360, an effect of 30,000 rounds for each pixel",
                Scripts.withShader(block, ShaderRole.EFFECT, "long", """
                        #include <post_h>
                        uniform int n = 30000;
                        void main() {
                          vec2 z = vUv;
                          for (int i = 0; i < n; i++) z = fract(z * z - z.yx + vUv);
                          outColor = vec4(z, 0.0, 1.0);
                        }"""),
                new Size(640, 360));
        measure(
                report,
                "  4K, a camera among 300 large puffs",
                Scripts.on(
                        block,
                        "add.gpuEmitter count=300 size=60 life=9 position=5,20,5",
                        "set time.seconds=8 view.fit=false view.target=5,20,5 view.distance=20"),
                UHD);
        measure(
                report,
                "  4K, 1,000 copies of a mesh",
                Scripts.on(
                        block,
                        IntStream.range(0, 1000)
                                .mapToObj(i -> "add.primitive shape=sphere latitude=96 longitude=96 position=" + i % 32
                                        + ",0," + i / 32)
                                .toArray(String[]::new)),
                UHD);
    }

    /** The first frame compiles, meshes and learns how many rounds a shader needs, so the second is timed. */
    private static void measure(BenchmarkReport report, String what, Document document, Size size) {
        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * size.pixels());
        RenderRequest request = RenderRequest.of(document, size, ViewMode.FINAL);
        RenderRequest turned = request.seenFrom(request.camera().viewpoint().orbited(1, 0));
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            renderer.draw(request, pixels);
            long start = System.nanoTime();
            report.add(what, renderer.gpu().longestDraw(() -> renderer.draw(turned, pixels)), "ms", MOST_MILLIS);
            report.add("    its whole frame", (System.nanoTime() - start) / 1e6, "ms");
        }
    }
}
