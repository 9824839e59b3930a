package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ImportWindowTest extends WindowTest {
    @Test
    void aPictureIsDroppedImportedAndExported() {
        Path sprite = folder.resolve("sprite.PNG");
        Pictures.save(new Picture(2, 1, new int[] {0xffff0000, 0xff0000ff}), sprite);
        editor.drop(sprite);
        editor.until("it asks", () -> robot.lookup("Open as voxels").tryQuery().isPresent());
        robot.clickOn("Open as voxels");
        editor.answerWith(sprite);
        editor.menu("file", "import.picture");
        editor.keys("Enter");
        assertThat(editor.document().nodes()).extracting(SceneNode::name).containsExactly("sprite", "sprite 2");

        Path sheet = folder.resolve("sheet.png");
        editor.answerWith(sheet);
        editor.keys("Ctrl+Z", "Ctrl+Shift+E", "Enter");
        editor.until("it is exported", () -> Files.exists(sheet));
        assertThat(editor.document().nodes()).hasSize(1);
        assertThat(Scripts.worldVoxels(Formats.read(sheet, Monitor.NONE)))
                .containsExactly("-1,0,0 #ff0000", "0,0,0 #0000ff");
    }
}
