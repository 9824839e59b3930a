package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.UserFiles;
import facet.model.document.PosedScene;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.testing.GltfText;
import facet.testing.MeshFiles;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@SharedWindow
class MeshWindowTest extends WindowTest {
    @Test
    void theDialogsChoicesReachTheFile() {
        editor.load(Scripts.document(Scripts.BLOCK));
        editor.menu("file", "file.export");
        robot.clickOn(editor.control("export-format", ".choice-box")).clickOn("Stanford PLY (.ply)");
        robot.clickOn(editor.control("export-text", ".check-box"));
        editor.answerWith(folder.resolve("block"));
        robot.clickOn("#confirm");
        Path file = folder.resolve("block.ply");
        editor.until("the file is written", () -> Files.exists(file));
        assertThat(UserFiles.readText(file)).startsWith("ply\nformat ascii");
        assertThat(MeshFiles.read(file))
                .hasSize(12)
                .allMatch(each -> each.color().equals(new Rgb(0xff0000)));
    }

    @Test
    void aDroppedMeshIsAddedAtAUsefulSizeOrOpenedAndNeverSavedOver() {
        Path file = new GltfText().write(folder.resolve("prop.gltf"), GltfText.TRIANGLE);
        String before = UserFiles.readText(file);
        editor.load(Scripts.document("voxel.box from=0,0,0 to=39,0,39 color=#ff0000"));
        editor.drop(file);
        editor.until("it asks", () -> robot.lookup("Add to scene").tryQuery().isPresent());
        robot.clickOn("Add to scene");
        editor.until(
                "it asks for a size",
                () -> robot.lookup("Longest side").tryQuery().isPresent());
        robot.clickOn("#confirm");
        assertThat(PosedScene.of(editor.document()).meshes().get(0).bounds())
                .contains(new Bounds(new Vec3(41, 0, 20), new Vec3(51, 10, 20)));
        editor.keys("Ctrl+Z");
        assertThat(editor.document().nodes()).hasSize(1);

        editor.answerWith(file);
        editor.keys("Ctrl+O");
        robot.lookup("Don't save").tryQuery().ifPresent(robot::clickOn);
        editor.until("it is open", () -> editor.stage.getTitle().startsWith("prop.gltf"));
        editor.answerWith(folder.resolve("prop"));
        editor.keys("Ctrl+S");
        editor.until("it is saved", () -> Files.exists(folder.resolve("prop.facet")));
        assertThat(UserFiles.readText(file)).isEqualTo(before);
    }
}
