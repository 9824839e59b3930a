package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.VoxelModel;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Stamps, scatter, the generator brush, text and pasting, worked with the pointer and keys. */
@SharedWindow
class StampWindowTest extends WindowTest {
    /** The active object is not the ground, so a tool must find that under the pointer. */
    private static final Document YARD = Scripts.document(
            "add.model name=Ground",
            "voxel.box from=-40,0,-40 to=39,1,39 color=#c0c0c0",
            "voxel.box from=-40,2,-40 to=39,25,-38 color=#c0c0c0",
            "add.model name=Flag",
            "voxel.box from=-30,2,30 to=-30,9,30 color=#ff0000",
            "voxel.box from=-29,9,30 to=-26,9,30 color=#ff0000",
            "set post.ssao.enabled=false post.bloom.enabled=false sun.shadows=false");

    @Test
    void aStampFromTheShelfShowsBeforeTheClickAndTurnsByAKey() {
        editor.load(YARD);
        robot.moveTo(editor.at(0.5, 2, 0.5));
        editor.keys("Shift+V");
        robot.clickOn(editor.shelfTile("Flag")).moveTo(editor.at(10.5, 2, 10.5));
        editor.keys("Shift+Q");
        editor.settle();
        Document shown = editor.ask(() -> editor.window.studio().view().shown());
        assertThat(editor.document().sameWork(YARD)).isTrue();
        robot.clickOn(MouseButton.PRIMARY);
        editor.settle();
        assertThat(editor.document().models()).isEqualTo(shown.models());
        assertThat(editor.document().activeNode().orElseThrow().name()).isEqualTo("Ground");
        assertThat(Scripts.faceColor(editor.document(), 10, 9, 6, Side.POS_Y)).isEqualTo("#ff0000");
        assertReplays(1);
    }

    @Test
    void aStrokeScattersAWoodAndADragSizesATree() {
        editor.load(YARD);
        robot.moveTo(editor.at(0, 2, 0));
        editor.keys("Shift+J");
        editor.drag(editor.at(25.5, 2, 25.5), editor.at(25.5, 18, 25.5));
        editor.settle();
        Bounds tree = PosedScene.of(editor.document())
                .under(NodeNames.find(editor.document(), "Tree"))
                .stage();
        assertThat(tree.min().y()).isEqualTo(2);
        assertThat(tree.size().y()).isBetween(11.0, 18.0);

        editor.keys("Shift+A");
        editor.drag(editor.at(-25, 2, -10), editor.at(25, 2, -10));
        editor.settle();
        assertThat(NodeNames.find(editor.document(), "Scatter").children())
                .extracting(piece -> piece.name().replaceAll(" .*", ""))
                .hasSizeGreaterThan(5)
                .containsOnly("Tree", "Pine");
        assertReplays(2);
    }

    @Test
    void aStrokeScattersOverAMesh() {
        editor.load(Scripts.document("add.primitive shape=cube size=80,1,80"));
        robot.moveTo(editor.at(0, 0.5, 0));
        editor.keys("Shift+A");
        assertThat(robot.lookup("Cover a model…").query().isDisabled()).isFalse();
        editor.drag(editor.at(-25, 0.5, -10), editor.at(25, 0.5, -10));
        editor.settle();

        assertThat(PosedScene.of(editor.document()).placements())
                .hasSizeGreaterThan(5)
                .allMatch(tree -> tree.bounds().orElseThrow().min().y() == 0.5);
    }

    @Test
    void typedTextLiesOnAWallAndAPasteLandsUnderThePointer() {
        editor.load(YARD);
        robot.moveTo(editor.at(0, 2, 0));
        editor.keys("Shift+T");
        robot.clickOn("#stamp-shelf .paragraph");
        robot.write("HI", 1).clickOn(editor.at(0.5, 15.5, -37));
        editor.settle();
        VoxelModel ground = editor.document().activeModel();
        assertThat(Scripts.cells(ground).stream().filter(cell -> cell.z() == -37 && cell.y() > 1))
                .hasSize(28)
                .allMatch(cell -> cell.y() >= 12 && cell.y() <= 18);

        robot.clickOn(editor.outlinerRow("Flag")).moveTo(editor.at(20.5, 2, 5.5));
        editor.run(() -> editor.window.studio().viewport().focus());
        editor.keys("Ctrl+A", "Ctrl+C", "Ctrl+V");
        editor.settle();
        assertThat(editor.document().activeModel().count()).isEqualTo(ground.count() + 12);
        assertThat(editor.document().selection().cells().bounds())
                .contains(new CellBox(new Cell(20, 2, 5), new Cell(24, 9, 5)));
        assertReplays(3);
    }

    private void assertReplays(int steps) {
        assertThat(editor.history().position()).isEqualTo(steps);
        assertThat(Scripts.on(YARD, Script.of(editor.history(), "the start")).sameWork(editor.document()))
                .isTrue();
    }
}
