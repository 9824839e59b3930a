package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.geometry.Vec3;
import facet.testing.JsonFiles;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCliTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void itReportsOnEachFileAndGoesOnPastBadOnes() {
        Path bad = JsonFiles.write(folder.resolve("bad.json"), JsonFiles.TRIANGLE.replace("[0,1,2]", "[0,1,3]"));
        Path good = JsonFiles.write(folder.resolve("good.json"), JsonFiles.TRIANGLE);
        assertThat(facet("validate", bad, folder.resolve("gone.json"), good, "--json"))
                .isEqualTo(1);
        List<JsonObject> reports = out.toString().lines().map(Json::parse).toList();
        assertThat(reports)
                .extracting(report -> report.get("ok").getAsBoolean())
                .containsExactly(false, false, true);
        JsonFiles.assertHolds(reports.get(0), "errors.0.path", "'meshes[0].geometry.indices[2]'");
        assertThat(err.toString()).contains("bad.json", "gone.json").doesNotContain("good.json");

        assertThat(facet("validate", good)).isZero();
        assertThat(out.toString()).contains("warning: meshes[0].geometry.vertexCount", "valid, with 2 warnings");
    }

    @Test
    void convertingBakesAScaleOrVoxelises() {
        Path asset = JsonFiles.write(folder.resolve("a.json"), JsonFiles.TRIANGLE);
        assertThat(facet("convert", asset, folder.resolve("b.json.gz"), "--bake-scale", "3"))
                .isZero();
        assertThat(Summary.of(Formats.read(folder.resolve("b.json.gz"), Monitor.NONE))
                        .size())
                .isEqualTo(new Vec3(6, 6, 0));
        assertThat(facet("convert", asset, folder.resolve("c.vox"), "--resolution", "30"))
                .isZero();
        assertThat(Summary.of(Formats.read(folder.resolve("c.vox"), Monitor.NONE))
                        .size())
                .isEqualTo(new Vec3(30, 30, 1));
    }

    private int facet(Object... args) {
        return FacetCli.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new),
                InputStream.nullInputStream(),
                new PrintWriter(out),
                new PrintWriter(err),
                file -> {});
    }
}
