package facet.app.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.param.VectorType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet info}. */
@Command(name = "info", description = "Describes files.")
final class InfoCli extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "One JSON object a line.")
    private boolean json;

    @Override
    public Integer call() {
        return cli().forEach(files, file -> {
            Summary summary = Summary.of(Formats.read(file, cli().monitor()));
            cli().out.println(json ? asJson(file, summary) : file + ": " + summary.describe());
        });
    }

    private static String asJson(Path file, Summary summary) {
        JsonObject row = new JsonObject();
        row.addProperty("file", file.toString());
        row.addProperty("voxels", summary.voxels());
        row.add("size", VectorType.POSITION.toJson(summary.size()));
        row.addProperty("colors", summary.colors());
        row.addProperty("objects", summary.objects());
        row.addProperty("paintedFaces", summary.paintedFaces());
        row.addProperty("triangles", summary.triangles());
        row.addProperty("joints", summary.joints());
        row.add("clips", Json.array(summary.clips(), JsonPrimitive::new));
        return row.toString();
    }
}
