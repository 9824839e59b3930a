package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.testing.JsonFiles;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Shapes and JSON files, worked with the pointer. */
@SharedWindow
class ShapesWindowTest extends WindowTest {
    @Test
    void newShapesStandApartAreEditedAndBecomeVoxels() {
        editor.load(Document.EMPTY);
        add("cube");
        add("sphere");
        Bounds cube = boundsOf(0);
        assertThat(cube.overlaps(boundsOf(1))).isFalse();
        assertThat(List.of(cube.min().y(), boundsOf(1).min().y())).containsOnly(0.0);
        assertThat(editor.document().selection().objects())
                .containsExactly(editor.document().nodes().get(1).id());

        editor.enter("shape-radius", "2.5");
        editor.enter("material-color", "#ff0000");
        assertThat(boundsOf(1).size()).isEqualTo(new Vec3(5, 5, 5));
        Vec3 spot = boundsOf(1).center().plus(new Vec3(-1, -0.5, 1));
        Document before = editor.document();

        editor.menu("add", "mesh.voxelize");
        robot.write("20", 1).push(KeyCode.ENTER);
        editor.settle();
        assertThat(editor.document().activeModel().bounds().orElseThrow().size())
                .isEqualTo(new Cell(20, 20, 20));
        Rgb seen = editor.colorAt(spot.x(), spot.y(), spot.z());
        assertThat(seen.channel(0)).isGreaterThan(seen.channel(2) + 40);
        assertThat(Scripts.document(Script.of(editor.history(), "the start")).nodes())
                .isEqualTo(editor.document().nodes());
        editor.menu("edit", "undo");
        assertThat(editor.document().nodes()).isEqualTo(before.nodes());
    }

    @Test
    void everyFindingOfAFileReachesTheLog() {
        editor.load(Document.EMPTY);
        editor.answerWith(
                JsonFiles.write(folder.resolve("bad.json"), JsonFiles.TRIANGLE.replace("[0,1,2]", "[0,4,5]")));
        editor.keys("Ctrl+O");
        editor.settle();
        assertThat(String.join("\n", editor.log())).contains("indices[1]", "indices[2]", "vertexCount: is absent");
        assertThat(editor.document().nodes()).isEmpty();
    }

    private void add(String shape) {
        robot.clickOn("#menu-add")
                .clickOn("#menu-mesh", org.testfx.robot.Motion.VERTICAL_FIRST)
                .clickOn("#menu-add-primitive-" + shape, org.testfx.robot.Motion.HORIZONTAL_FIRST);
        editor.settle();
    }

    private Bounds boundsOf(int mesh) {
        return PosedScene.of(editor.document()).meshes().get(mesh).bounds().orElseThrow();
    }
}
