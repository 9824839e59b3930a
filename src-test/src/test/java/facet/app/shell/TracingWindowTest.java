package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.viewport.ViewportPanel;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import org.junit.jupiter.api.Test;

class TracingWindowTest extends WindowTest {
    @Test
    void theViewportTracesAtRestShowsItsProgressAndPauses() {
        editor.load(Scripts.document(
                "voxel.box from=-9,-9,-9 to=9,9,9 color=#ffffff",
                "voxel.hollow",
                "set view.fit=false view.target=0,0,0 view.distance=4 render.viewportSamples=4096"));
        editor.settle();
        assertThat(Pictures.middle(editor.viewportPicture()).luminance()).isGreaterThan(0.1);
        assertThat(editor.ask(() -> robot.lookup("#trace-progress").query().isVisible()))
                .isFalse();

        editor.run(() -> editor.window.studio().viewport().setRefining(true));
        robot.clickOn(".look-picker > .engine");
        editor.until("light is traced", () -> editor.drawn().orElseThrow().traced());
        assertThat(editor.text("#trace-progress > .label")).matches("Tracing \\d+ of 4096");
        robot.clickOn("#trace-progress > .tool");
        assertThat(editor.text("#trace-progress > .label")).startsWith("Paused at");

        editor.unfold("Render");
        editor.enter("render-viewportSamples", "6");
        editor.menu("look", ViewportPanel.PAUSE_TRACING);
        editor.settleFully();
        assertThat(editor.text("#trace-progress > .label")).matches("\\d+ samples");
        assertThat(Pictures.middle(editor.viewportPicture()).luminance()).isLessThan(0.01);
    }
}
