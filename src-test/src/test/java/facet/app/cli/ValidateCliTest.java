package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.math.Vec3;
import facet.testing.Cli;
import facet.testing.JsonFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCliTest {
    @TempDir
    Path folder;

    @Test
    void itReportsOnEachFileAndGoesOnPastBadOnes() {
        Path bad = JsonFiles.write(folder.resolve("bad.json"), JsonFiles.TRIANGLE.replace("[0,1,2]", "[0,1,3]"));
        Path good = JsonFiles.write(folder.resolve("good.json"), JsonFiles.TRIANGLE);
        Cli.Result all = Cli.facet("validate", bad, folder.resolve("gone.json"), good, "--json");
        assertThat(all.status()).isEqualTo(1);
        List<JsonObject> reports = all.out().lines().map(Json::parse).toList();
        assertThat(reports)
                .extracting(report -> report.get("ok").getAsBoolean())
                .containsExactly(false, false, true);
        JsonFiles.assertHolds(reports.get(0), "errors.0.path", "'meshes[0].geometry.indices[2]'");
        assertThat(all.err()).contains("bad.json", "gone.json").doesNotContain("good.json");

        assertThat(Cli.succeeding("validate", good))
                .contains("warning: meshes[0].geometry.vertexCount", "valid, with 2 warnings");
    }

    @Test
    void convertingBakesAScaleOrVoxelises() {
        Path asset = JsonFiles.write(folder.resolve("a.json"), JsonFiles.TRIANGLE);
        Cli.succeeding("convert", asset, folder.resolve("b.json.gz"), "--bake-scale", "3");
        assertThat(Summary.of(Formats.read(folder.resolve("b.json.gz"), Monitor.NONE))
                        .size())
                .isEqualTo(new Vec3(6, 6, 0));
        Cli.succeeding("convert", asset, folder.resolve("c.vox"), "--resolution", "30");
        assertThat(Summary.of(Formats.read(folder.resolve("c.vox"), Monitor.NONE))
                        .size())
                .isEqualTo(new Vec3(30, 30, 1));
    }
}
