package facet.bench;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.shader.Gallery;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.EditorRig;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fxmisc.richtext.CodeArea;

/** The shader lab in the real window, with the template material on the showcase and a 640×360 viewport. */
final class ShaderBenchmark {
    private static final Size VIEWPORT = new Size(640, 360);

    private ShaderBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Files.createDirectories(Project.ROOT.resolve("src-test/target/benchmark"));
        Files.deleteIfExists(folder.resolve("settings.json"));
        Path file = folder.resolve("bands.frag");
        String template = Gallery.get("material").copyAs("bands").mainFile().text();
        UserFiles.writeText(file, template);
        Document scene = Scripts.on(
                Scripts.example("showcase"), "shader.add file=\"" + file + "\"", "shader.assign shader=bands all=true");
        Formats.write(scene, folder.resolve("bands.facet"), Monitor.NONE);

        try (EditorRig editor = new EditorRig(folder)) {
            editor.run(() -> editor.window.session().files().open(folder.resolve("bands.facet")));
            editor.settle();
            editor.run(() -> editor.window.studio().actions().get("shader.edit").run());
            editor.settleFully();
            editor.run(() -> editor.window.studio().view().resize(VIEWPORT.width(), VIEWPORT.height(), 1));
            saving(editor, report, file, template);
            typing(editor, report, "the template", template);
            typing(
                    editor,
                    report,
                    "a file of 3,000 lines",
                    template
                            + IntStream.range(0, 3000)
                                    .mapToObj(i -> "float f" + i + "(vec3 p) { return sin(p.x * " + i
                                            + ".0) + 0.5; } // A wave\n")
                                    .collect(Collectors.joining()));
        }
        sliding(report, scene);
    }

    private static void saving(EditorRig editor, BenchmarkReport report, Path file, String template) {
        double[] millis = new double[9];
        for (int run = 0; run < millis.length; run++) {
            // A constant that no earlier run had, so that the driver's cache on disk cannot help.
            String text = template.replace("0.3, 0.6", "0.3, 0.6" + System.nanoTime() % 100_000);
            editor.settleFully();
            millis[run] = WindowBenchmark.millisUntilShown(
                    editor,
                    () -> CompletableFuture.runAsync(() -> UserFiles.writeText(file, text)),
                    request -> request.size().equals(VIEWPORT)
                            && request.document()
                                    .shaders()
                                    .get("bands")
                                    .code()
                                    .mainFile()
                                    .text()
                                    .equals(text));
        }
        Arrays.sort(millis);
        report.add("From a saved shader file to its picture, at 640×360", millis[millis.length / 2], "ms", 300);
        report.add("  the slowest of nine", millis[millis.length - 1], "ms");
    }

    /** Twelve keys a second, in bursts, so that compiling and drawing go on meanwhile. */
    private static void typing(EditorRig editor, BenchmarkReport report, String what, String source)
            throws InterruptedException {
        editor.run(() -> editor.window
                .session()
                .editor()
                .run(Invocation.parse(Scripts.source("bands", "bands.frag", source))
                        .orElseThrow()));
        editor.settleFully();
        CodeArea area = editor.ask(() -> (CodeArea) editor.stage.getScene().lookup("#code"));
        editor.run(() -> {
            area.requestFocus();
            area.moveTo(area.getText().indexOf("  outEmission +="));
        });
        editor.robot.write("outEnv = 1.0; ", 80);
        Thread.sleep(1000);
        List<Long> waits = new CopyOnWriteArrayList<>();
        ScheduledExecutorService heartbeat = WindowBenchmark.heartbeat(waits::add);
        for (String burst :
                List.of("outRoughness *= 0.9; ", "outMetalic = ", "saturate(band); ", "outColor.rgb *= 0.8; ")) {
            editor.robot.write(burst, 80);
            Thread.sleep(600);
        }
        heartbeat.shutdownNow();
        List<Long> sorted = waits.stream().sorted().toList();
        report.add(
                "Typing in " + what + ": longest wait for the JavaFX thread",
                sorted.get(sorted.size() - 1) / 1e6,
                "ms",
                150);
        report.add("  99 waits in 100 are under", sorted.get(sorted.size() * 99 / 100) / 1e6, "ms");
    }

    private static void sliding(BenchmarkReport report, Document scene) {
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            ByteBuffer pixels = ByteBuffer.allocateDirect(4 * VIEWPORT.pixels());
            renderer.draw(RenderRequest.of(scene, VIEWPORT, ViewMode.FINAL), pixels);
            int programs = renderer.gpu().programCount();
            report.add(
                    "A frame after a material's slider moved",
                    BenchmarkReport.medianMillis(
                            15,
                            i -> renderer.draw(
                                    RenderRequest.of(
                                            ParamPaths.set(scene, "shaders.bands.glow", Double.toString(i / 10.0)),
                                            VIEWPORT,
                                            ViewMode.FINAL),
                                    pixels)),
                    "ms");
            report.add("  programs compiled for 30 such frames", renderer.gpu().programCount() - programs, "", 0);
        }
        Document terrain = Scripts.document("shader.new template=terrain");
        report.add(
                "Generating the gallery's terrain after a slider moved",
                BenchmarkReport.medianMillis(
                        7, i -> Scripts.on(terrain, "voxel.generate generator=Terrain values=seed=" + (i + 1))),
                "ms");
    }
}
