package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelModel;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.nio.file.Path;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Models the example house from an empty document, with pointer and keys only. */
class HouseTest extends WindowTest {
    @Test
    void aHouseWithMirroredWallsADoorALampAndASign() {
        editor.keys("Ctrl+N");
        editor.settle();
        robot.moveTo(editor.at(0, 4, 0)).scroll(1, VerticalDirection.DOWN);
        buildWalls();
        buildRoof();
        cutDoorAndWindows();
        hangLamp();
        paintSign();
        editor.keys("Q");

        Document house = editor.document();
        VoxelModel model = house.activeModel();
        assertThat(model.bounds()).contains(CellBox.between(new Cell(-7, 0, -5), new Cell(6, 13, 4)));
        assertThat(Scripts.cells(model))
                .allMatch(cell -> model.get(cell.with(0, -cell.x() - 1)) != 0)
                .doesNotContain(new Cell(0, 0, 3), new Cell(0, 3, 3), new Cell(0, 2, 0));
        assertThat(model.paintedFaces()).isEqualTo(8);
        assertThat(editor.colorAt(2.5, 4.5, 5).luminance()).as("the lamp").isGreaterThan(0.8);
        assertThat(editor.log()).isEmpty();

        Path example = Project.ROOT.resolve("examples/house.txt");
        if (Project.ACCEPTING) {
            UserFiles.writeText(example, Script.of(editor.history(), "an empty document"));
        }
        assertThat(Scripts.on(Document.EMPTY, UserFiles.readText(example))).isEqualTo(house);
    }

    /** A quarter is drawn, the mirrors make the rest, and the inside is cut from above. */
    private void buildWalls() {
        robot.clickOn(editor.swatch(10));
        editor.keys("X", "Z", "B");
        robot.moveTo(editor.at(0.5, 0, 0.5))
                .press(MouseButton.PRIMARY)
                .moveTo(editor.at(5.5, 0, 3.5))
                .press(KeyCode.SHIFT)
                .moveTo(editor.at(5.5, 6, 3.5));
        assertThat(editor.text("#place")).endsWith("size 6 × 7 × 4");
        robot.release(MouseButton.PRIMARY).release(KeyCode.SHIFT);
        editor.keys("R");
        robot.moveTo(editor.at(0.5, 7, 0.5))
                .press(MouseButton.PRIMARY)
                .moveTo(editor.at(4.5, 7, 2.5))
                .type(KeyCode.UP, 6)
                .release(MouseButton.PRIMARY);
        assertThat(editor.document().activeModel().count()).isEqualTo(7 * (12 * 8 - 10 * 6));
    }

    /** Each course starts on the one below, and is a cell narrower. */
    private void buildRoof() {
        robot.clickOn(editor.swatch(22));
        editor.keys("T");
        editor.drag(editor.at(0.5, 7, 3.5), editor.at(6.5, 7, 4.5));
        editor.drag(editor.at(5.5, 7, 0.5), editor.at(6.5, 7, 2.5));
        editor.drag(editor.at(5.5, 8, 4.5), editor.at(0.5, 8, 0.5));
        for (int course = 1; course <= 5; course++) {
            editor.drag(editor.at(5.5 - course, 8 + course, 4.5), editor.at(0.5, 8 + course, 0.5));
        }
    }

    private void cutDoorAndWindows() {
        editor.keys("Z", "R", "1");
        editor.drag(editor.at(0.5, 0.5, 4), editor.at(0.5, 3.5, 4));
        editor.drag(editor.at(3.5, 2.5, 4), editor.at(4.5, 3.5, 4));
    }

    private void hangLamp() {
        robot.clickOn(editor.swatch(35));
        editor.enter("palette-emission", "8");
        editor.keys("T", "V");
        robot.clickOn(editor.at(2.5, 4.5, 4));
    }

    private void paintSign() {
        robot.clickOn(editor.swatch(54));
        editor.keys("H");
        editor.drag(editor.at(0.5, 5.5, 4), editor.at(1.5, 5.5, 4));
        robot.clickOn(editor.swatch(1));
        editor.drag(editor.at(0.5, 6.5, 4), editor.at(1.5, 6.5, 4));
    }
}
