package facet.app.ui.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.history.Gesture;
import facet.model.look.Bloom;
import facet.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetViewModelTest {
    private Workbench bench;
    private SheetViewModel sheet;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Workbench(folder);
        sheet = DocumentSheets.look(bench.editor);
    }

    @Test
    void oneUndoRevertsAWholeSliderDragAndTheRowFollows() {
        RowViewModel<?> row = row("post.bloom.threshold");
        Gesture drag = new Gesture();
        row.enter("2", drag);
        row.enter("3", drag);
        assertThat(bench.editor.document().look().get(Bloom.THRESHOLD)).isEqualTo(3);
        bench.run("undo");
        assertThat(row.text()).isEqualTo("0.9");
        assertThat(row("post.bloom.threshold")).isSameAs(row);
    }

    @Test
    void aRefusedValueNamesTheRangeAndChangesNothing() {
        assertThat(row("post.bloom.strength").enter("12", new Gesture())).isFalse();
        assertThat(row("post.bloom.strength").problemProperty().get()).isEqualTo("12 is outside the range 0 to 4");
        assertThat(bench.editor.history().canUndo()).isFalse();
    }

    @Test
    void onlyTheRowsAndGroupsThatTheEngineUsesShow() {
        sheet.searchProperty().set("shad");
        assertThat(sheet.groupsProperty().get())
                .extracting(SheetViewModel.Group::title)
                .contains("Sun")
                .doesNotContain("Shadows", "Lights");
        bench.run("set render.engine=raster");
        assertThat(sheet.groupsProperty().get())
                .extracting(SheetViewModel.Group::title)
                .contains("Sun", "Shadows", "Lights");
    }

    @Test
    void aStepperStopsAtItsLimitAndASelectGoesRound() {
        bench.run("set render.engine=raster post.ssao.samples=15 post.tonemap.mode=curve");
        Stream.of("post.ssao.samples", "post.ssao.samples", "post.tonemap.mode")
                .forEach(path -> row(path).step(1, new Gesture()));
        assertThat(List.of(
                        row("post.ssao.samples").text(),
                        row("post.tonemap.mode").text()))
                .containsExactly("16", "neutral");
    }

    @Test
    void searchMatchesHeadingsLabelsAndPaths() {
        bench.run("set render.engine=raster");
        sheet.searchProperty().set("STRENGTH");
        assertThat(sheet.groupsProperty().get())
                .extracting(SheetViewModel.Group::title)
                .contains("Ambient occlusion", "Bloom")
                .doesNotContain("Sun", "Tone map");
        sheet.searchProperty().set("ssao str");
        assertThat(sheet.groupsProperty().get())
                .flatMap(SheetViewModel.Group::rows)
                .hasSize(1);
    }

    @Test
    void aRowShowsOnlyWhileItHasAnEffectAndTheOthersAreKept() {
        RowViewModel<?> exposure = row("post.tonemap.exposure");
        assertThat(paths()).doesNotContain("post.tonemap.knee", "post.tonemap.curve");
        bench.run("set post.tonemap.mode=reinhard");
        assertThat(paths()).contains("post.tonemap.knee").doesNotContain("post.tonemap.curve");
        assertThat(row("post.tonemap.exposure")).isSameAs(exposure);
        bench.run("undo");
        assertThat(paths()).doesNotContain("post.tonemap.knee");
    }

    private List<String> paths() {
        return sheet.groupsProperty().get().stream()
                .flatMap(group -> group.rows().stream())
                .map(RowViewModel::path)
                .toList();
    }

    private RowViewModel<?> row(String path) {
        return sheet.groupsProperty().get().stream()
                .flatMap(group -> group.rows().stream())
                .filter(row -> row.path().equals(path))
                .findFirst()
                .orElseThrow();
    }
}
