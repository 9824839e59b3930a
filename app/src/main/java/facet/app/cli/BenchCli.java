package facet.app.cli;

import com.google.gson.JsonObject;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.format.Formats;
import facet.model.param.IntType;
import facet.render.OrbitTimes;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet bench}. */
@Command(name = "bench", description = "Times loading, meshing and the frames of a camera that orbits a file.")
final class BenchCli extends Subcommand {
    private static final IntType FRAMES = new IntType(1, 100_000);

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "How many are timed, once round the scene. Default: ${DEFAULT-VALUE}.")
    private String frames = "12";

    @Option(names = "--size", paramLabel = "WxH", description = "Default: ${DEFAULT-VALUE}.")
    private String size = "1280x720";

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "One of: ${COMPLETION-CANDIDATES}, in any letter case.")
    private ViewMode view = ViewMode.FINAL;

    @Option(
            names = "--camera",
            paramLabel = "NAME",
            description = "A camera, a bookmark or a standard view to start from.")
    private @Nullable String camera;

    @CommandLine.Mixin
    private LookOptions look = new LookOptions();

    @CommandLine.Mixin
    private ShaderOptions shaders = new ShaderOptions();

    @Option(names = "--json", description = "One JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        int count = parsed("--frames", frames, FRAMES::parse);
        Size picture = RenderCli.sizeOf(size, this);
        long start = System.nanoTime();
        Document read = Formats.read(file, cli().monitor());
        double loading = (System.nanoTime() - start) / 1e6;
        Document document = look.applyTo(shaders.applyTo(read, this), this);
        Document seen = camera == null
                ? document
                : look.applyViewTo(
                        document.withView(parsed("--camera", camera, name -> SceneCameras.viewpoint(document, name))));
        OrbitTimes times = OrbitTimes.of(RenderRequest.of(seen, picture, view), count, cli().monitor());

        JsonObject row = new JsonObject();
        row.addProperty("file", file.toString());
        row.addProperty("driver", times.driver());
        row.addProperty("size", picture.width() + "x" + picture.height());
        row.addProperty("triangles", times.triangles());
        row.addProperty("load_ms", rounded(loading));
        row.addProperty("mesh_ms", rounded(times.meshMillis()));
        row.addProperty("first_frame_ms", rounded(times.firstMillis()));
        row.addProperty("frame_ms", rounded(times.frameMillis()));
        row.addProperty("longest_draw_ms", rounded(times.longestDrawMillis()));
        JsonObject passes = new JsonObject();
        times.passMillis().forEach((pass, millis) -> passes.addProperty(pass, rounded(millis)));
        if (json) {
            row.add("pass_ms", passes);
            cli().out.println(row);
        } else {
            row.asMap()
                    .forEach((name, value) -> cli().out.printf(Locale.ROOT, "%-16s %s%n", name, value.getAsString()));
            passes.asMap()
                    .forEach((name, value) -> cli().out.printf(Locale.ROOT, "  %-14s %s%n", name, value.getAsString()));
        }
        return 0;
    }

    private static double rounded(double millis) {
        return Math.rint(1000 * millis) / 1000;
    }
}
