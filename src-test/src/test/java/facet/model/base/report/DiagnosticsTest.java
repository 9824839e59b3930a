package facet.model.base.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.SceneStatistics;
import facet.model.document.VisibleScene;
import facet.testing.Scripts;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    private final Diagnostics diagnostics = new Diagnostics("Test");

    @Test
    void theSummaryListsTheLastWarningsAndDetails() {
        assertThat(diagnostics.report().latestIssue()).isEqualTo("(none)");
        IntStream.rangeClosed(1, 6).forEach(number -> diagnostics.warn("warning " + number));
        IntStream.rangeClosed(1, 10).forEach(number -> diagnostics.detail("detail " + number));
        Report report = diagnostics.report();
        assertThat(report.sections().get("Warnings"))
                .containsExactly("warning 3", "warning 4", "warning 5", "warning 6");
        assertThat(report.sections().get("Recent Details"))
                .hasSize(8)
                .startsWith("detail 3")
                .endsWith("detail 10");
        assertThat(report.summary())
                .containsSubsequence(
                        "Overview", "ok: true", "Latest Issue\n  warning 6", "Key Stats", "Warnings", "Recent Details");

        diagnostics.error("broken");
        diagnostics.warn("warning 7");
        assertThat(diagnostics.report().summary()).contains("ok: false", "Latest Issue\n  broken");
    }

    @Test
    void aCubeAddsTwelveTrianglesAndTheJsonAgrees() {
        Document before = Scripts.document("add.primitive shape=sphere");
        int triangles = Integer.parseInt(reportOn(before).stats().get("triangles"));
        Report report = reportOn(Scripts.on(before, "add.primitive shape=cube"));
        JsonObject json = Json.parse(report.json());

        assertThat(report.summary())
                .contains("triangles: " + (triangles + 12), "vertical fov: 30.00", "horizontal fov: 56.37");
        assertThat(json.getAsJsonObject("stats").get("triangles").getAsInt()).isEqualTo(triangles + 12);
        assertThat(json.getAsJsonObject("shaders").get("stock").getAsInt()).isEqualTo(2);
        assertThat(Json.objects(json, "materials"))
                .singleElement()
                .matches(material -> material.get("uses").getAsInt() == 2);
        assertThat(json.getAsJsonObject("eye").getAsJsonArray("position")).hasSize(3);
    }

    @Test
    void aProbeIsDueOnceAfterItsFrames() {
        diagnostics.probe("next", 1);
        diagnostics.probe("later", 3);
        assertThat(Stream.generate(diagnostics::frameDrawn).limit(4))
                .containsExactly(List.of("next"), List.of(), List.of("later"), List.of());
    }

    private Report reportOn(Document document) {
        Camera camera = VisibleScene.forExport(document).camera(document.view(), 2);
        return diagnostics.report(SceneStatistics.stats(document, camera), SceneStatistics.more(document, camera));
    }
}
