package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.render.selftest.SelfTestScenes;
import facet.testing.WindowTest;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SelfTestWindowTest extends WindowTest {
    @Test
    void theHelpMenuTestsTheDriverAndSavesTheReport() throws IOException {
        editor.menu("help", "help.selfTest");
        editor.keys("Esc");
        editor.until(
                "the test stops", () -> editor.window.session().jobs().running().isEmpty());
        assertThat(editor.log()).contains("INFO Cancelled: Testing the graphics driver");

        editor.menu("help", "help.selfTest");
        for (int done = 1; done <= SelfTestScenes.ALL.size(); done++) {
            int wanted = done;
            editor.until(
                    "a scene passes",
                    () -> robot.lookup(".test-scene .passed").queryAll().size() >= wanted);
        }
        editor.settle();
        assertThat(editor.text("#selfTestStatus")).isEqualTo("All 16 pictures are right.");
        assertThat(editor.text("#selfTestDriver")).contains("OpenGL");

        Path report = folder.resolve("report.zip");
        editor.answerWith(report);
        robot.clickOn("#saveSelfTest");
        editor.until("the report is written", () -> Files.exists(report));
        try (FileSystem zip = FileSystems.newFileSystem(report)) {
            assertThat(Files.readString(zip.getPath("report.txt"))).contains("Graphics", "All 16 pictures are right.");
            assertThat(zip.getPath("glass.png")).isNotEmptyFile();
        }
    }
}
