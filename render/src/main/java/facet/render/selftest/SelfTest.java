package facet.render.selftest;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.GlWorker;
import facet.render.gl.Size;
import facet.render.selftest.SceneResult.Verdict;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What a driver made of the {@link SelfTestScenes}. */
public record SelfTest(List<SceneResult> results) {
    /**
     * Draws in a GL context of its own. A scene that fails does not stop the rest.
     *
     * @param each hears of every scene once it is done, on the caller's thread
     */
    public static SelfTest run(Monitor monitor, Consumer<SceneResult> each) {
        List<SceneResult> results = new ArrayList<>();
        try (GlWorker<Renderer> worker =
                new GlWorker<>("facet-self-test", () -> new Renderer(Monitor.NONE), Renderer::gpu)) {
            for (SelfTestScene scene : SelfTestScenes.ALL) {
                monitor.progress((double) results.size() / SelfTestScenes.ALL.size());
                SceneResult result = attempt(scene, worker);
                results.add(result);
                each.accept(result);
            }
        }
        return new SelfTest(List.copyOf(results));
    }

    /**
     * Describes the driver once it has drawn a small picture, since a context alone does not prove that the shaders compile.
     *
     * @throws FacetException if it cannot draw
     */
    public static String workingDriver() {
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            renderer.picture(
                    RenderRequest.of(SelfTestScene.emptyRaster(), new Size(32, 32), ViewMode.FINAL), 1, Monitor.NONE);
            return renderer.gpu().description();
        }
    }

    public boolean passed() {
        return count(Verdict.FAILED) == 0;
    }

    /** One sentence. */
    public String summary() {
        long tried = results.size() - count(Verdict.SKIPPED);
        return passed()
                ? "All " + tried + " pictures are right."
                : count(Verdict.FAILED) + " of " + tried + " pictures are wrong.";
    }

    /**
     * Writes a ZIP archive of {@code report.txt} and each scene's {@linkplain SceneResult#comparison comparison}.
     *
     * @param machine the lines that the text starts with
     */
    public void writeReport(Path file, List<String> machine) {
        String text = String.join("\n", machine) + "\n\n"
                + results.stream().map(SceneResult::toString).collect(Collectors.joining("\n")) + "\n\n" + summary()
                + "\nEach picture shows what was expected, what was drawn, and in magenta where they differ.\n";
        UserFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry("report.txt"));
                zip.write(text.getBytes(StandardCharsets.UTF_8));
                for (SceneResult result : results) {
                    Optional<Picture> comparison = result.comparison();
                    if (comparison.isPresent()) {
                        zip.putNextEntry(new ZipEntry(result.scene().name() + ".png"));
                        comparison.get().writePng(zip);
                    }
                }
            }
        });
    }

    private long count(Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }

    private static SceneResult attempt(SelfTestScene scene, GlWorker<Renderer> worker) {
        try {
            return worker.submit(renderer -> !SelfTestScenes.drawable().contains(scene)
                            ? new SceneResult(scene, Verdict.SKIPPED, "it needs OpenGL 4.3", Optional.empty())
                            : SceneResult.of(scene, scene.draw(renderer, scene.document())))
                    .join();
        } catch (CompletionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return new SceneResult(scene, Verdict.FAILED, FacetException.describe(cause), Optional.empty());
        }
    }
}
