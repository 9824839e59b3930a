package facet.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.UserFiles;
import facet.model.param.Rgb;
import facet.testing.MeshFiles;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MeshWindowTest extends WindowTest {
    @Test
    void theDialogsChoicesReachTheFile() {
        editor.load(Scripts.document(Scripts.BLOCK));
        editor.menu("file", "file.exportMesh");
        robot.clickOn(editor.control("mesh-format", ".choice-box")).clickOn("Stanford PLY (.ply)");
        robot.clickOn(editor.control("mesh-text", ".check-box"));
        editor.answerWith(folder.resolve("block"));
        robot.clickOn("#confirm");
        Path file = folder.resolve("block.ply");
        editor.until("the file is written", () -> Files.exists(file));
        assertThat(UserFiles.readText(file)).startsWith("ply\nformat ascii");
        assertThat(MeshFiles.read(file))
                .hasSize(12)
                .allMatch(each -> each.color().equals(new Rgb(0xff0000)));
    }
}
