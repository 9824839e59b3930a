package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.VoxelRaycast;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Builds the example hamlet from an empty document, with pointer and keys only and no typed position. */
class HamletTest extends WindowTest {
    /** The height of the shelf that the street lies on. */
    private double street;

    @Test
    void anIslandWithACliffAWoodAndAStreet() {
        editor.load(Scripts.EMPTY);
        editor.keys("W");
        buildPieces();
        sculptIsland();
        paintIsland();
        scatterWood();
        addSea();
        layStreet();
        writeSign();
        robot.clickOn("Daylight");
        editor.keys("Q", "W");

        Document hamlet = editor.document();
        VoxelModel island = hamlet.model(
                NodeNames.find(hamlet, "Island").voxels().orElseThrow().model());
        assertThat(island.get(new Cell(0, (int) street - 1, 14)))
                .as("level ground")
                .isEqualTo(45);
        assertThat(VoxelRaycast.cast(island, new Ray(new Vec3(0.5, street + 6.5, 20), new Vec3(0, 0, -1)))
                        .map(hit -> island.get(hit.cell()))
                        .orElseThrow())
                .as("the cliff")
                .isIn(5, 6);
        assertThat(boxesOf("Fir"))
                .hasSizeGreaterThan(8)
                .allSatisfy(fir -> assertThat(fir.min().y())
                        .isEqualTo(height(fir.center().x() - 0.5, fir.center().z() - 0.5)));
        assertStandInARow(boxesOf("Paving"), 7);
        assertStandInARow(boxesOf("House"), 4);
        assertThat(hamlet.activeModel()
                        .holdsAny(hamlet.palette().where(hamlet.palette().get(33)::equals)))
                .as("the sign's text")
                .isTrue();
        assertThat(editor.log()).hasSize(1);

        String script = Script.of(editor.history(), "an empty document");
        assertThat(Scripts.on(Scripts.EMPTY, script).sameWork(hamlet)).isTrue();
        if (Project.ACCEPTING) {
            UserFiles.writeText(Project.ROOT.resolve("examples/hamlet.txt"), script);
        }
    }

    private void assertStandInARow(List<Bounds> pieces, int count) {
        assertThat(pieces).hasSize(count).allMatch(piece -> piece.min().y() == street);
        for (int i = 1; i < count; i++) {
            assertThat(pieces.get(i).min())
                    .isEqualTo(pieces.get(i - 1)
                            .min()
                            .with(0, pieces.get(i - 1).max().x()));
        }
    }

    /** Of the copies of a piece, from left to right. */
    private List<Bounds> boxesOf(String piece) {
        Document document = editor.document();
        int model = NodeNames.find(document, piece).voxels().orElseThrow().model();
        return PosedScene.of(document).shown().placements().stream()
                .filter(copy -> copy.modelId() == model)
                .map(copy -> copy.bounds().orElseThrow())
                .sorted(Comparator.comparingDouble(box -> box.min().x()))
                .toList();
    }

    /** Each is built around the origin with both mirrors, and then put out of sight. */
    private void buildPieces() {
        robot.moveTo(editor.at(0, 4, 0)).scroll(2, VerticalDirection.DOWN);
        editor.keys("X", "Z");

        newModel("House");
        choose(9, 10);
        box(0, 0, 0, 5, 4, 8);
        choose(21, 22);
        for (int course = 0; course < 5; course++) {
            box(0, 8 + course, 0, 6, 5 - course, 1);
        }
        choose(15);
        editor.keys("G");
        editor.drag(editor.at(0.5, 0.5, 5), editor.at(0.5, 4.5, 5));
        choose(35);
        editor.drag(editor.at(3.5, 2.5, 5), editor.at(4.5, 4.5, 5));
        editor.drag(editor.at(6, 2.5, 0.5), editor.at(6, 4.5, 1.5));
        editor.keys("Ctrl+H");

        newModel("Paving");
        choose(10, 11, 3);
        box(0, 0, 0, 3, 3, 1);
        editor.keys("Ctrl+H", "X", "Z");

        newModel("Fir");
        choose(15);
        box(0, 0, 0, 0, 0, 3);
        choose(46, 47);
        editor.keys("Shift+C");
        editor.drag(editor.at(0.5, 3, 0.5), editor.at(4.5, 3, 0.5));
        editor.keys("Ctrl+H");

        newModel("Sign");
        choose(14);
        box(-10, 0, 0, -10, 0, 4);
        box(9, 0, 0, 9, 0, 4);
        box(-10, 4, 0, 9, 0, 9);
        editor.keys("Ctrl+H");
    }

    private void sculptIsland() {
        robot.moveTo(editor.at(0, 4, 0)).scroll(9, VerticalDirection.DOWN);
        newModel("Island");
        choose(45);
        editor.keys("A");
        editor.enter("tool-radius", "26");
        editor.enter("tool-strength", "0.2");
        editor.enter("tool-softness", "1");
        stroke(
                editor.at(-34, 0, 18),
                editor.at(34, 0, 18),
                editor.at(36, 0, -20),
                editor.at(-34, 0, -22),
                editor.at(-30, 0, 0),
                editor.at(26, 0, 0));
        editor.enter("tool-strength", "0.7");
        stroke(on(-26, -22), on(26, -24));

        robot.clickOn("#button-brush-flatten");
        editor.enter("tool-radius", "15");
        editor.enter("tool-strength", "1");
        editor.enter("tool-softness", "0.1");
        double top = height(0, -24);
        stroke(on(0, -24), editor.at(-26, top, -20), editor.at(0, top, -30), editor.at(28, top, -22));
        editor.enter("tool-softness", "0.3");
        street = height(-20, 26);
        stroke(
                on(-20, 26),
                editor.at(28, street, 24),
                editor.at(28, street, 10),
                editor.at(-28, street, 10),
                editor.at(-28, street, 24));
        street = height(0, 16);

        robot.clickOn("#button-brush-roughen");
        editor.enter("tool-radius", "12");
        editor.enter("tool-strength", "0.3");
        stroke(editor.at(-30, 12, -5), editor.at(26, 12, -5), editor.at(44, 12, -20));
        assertThat(height(0, -12) - height(0, 2)).as("the cliff").isGreaterThan(6);
    }

    private void paintIsland() {
        choose(45, 46, 5, 6);
        search("Paint by slope");
        robot.clickOn("#confirm");
        editor.settle();
        choose(10, 11);
        robot.clickOn("#button-brush-raise");
        editor.enter("tool-radius", "13");
        editor.enter("tool-strength", "0.2");
        editor.enter("tool-softness", "1");
        stroke(editor.at(-40, 0, 42), editor.at(0, 0, 46), editor.at(44, 0, 38), editor.at(56, 0, 10));
    }

    private void scatterWood() {

        editor.keys("Shift+A");
        robot.clickOn(editor.shelfTile("Fir")).clickOn(editor.shelfTile("Tree")).clickOn(editor.shelfTile("Pine"));
        editor.enter("tool-scatter-radius", "12");
        editor.keys("7");
        stroke(on(-44, 12), on(-42, -8), on(-22, -10), on(0, -11), on(40, -6));
        editor.keys("0", "Shift+F");
    }

    private void addSea() {
        robot.moveTo(editor.at(0, 4, 0)).scroll(2, VerticalDirection.DOWN);
        choose(59, 60);
        editor.keys("T", "B");
        editor.drag(editor.at(-66, 0, 62), editor.at(72, 0, -54));
        assertThat(height(70, 60)).isEqualTo(1);
    }

    /** A drag paves it, and one house becomes four by a dragged copy and two repeats. */
    private void layStreet() {
        editor.clickTab("Catalogue");
        robot.clickOn("#shelf-scene").clickOn(editor.catalogueTile("Paving"));
        editor.drag(editor.at(-24, street, 23), editor.at(25, street, 23));
        robot.drag(editor.catalogueTile("House")).moveTo(editor.at(-21, street, 12));
        editor.keys("Shift+Q");
        robot.drop();
        editor.settle();
        robot.press(KeyCode.SHIFT);
        editor.drag(editor.at(-21, street + 3, 18), editor.at(-8.4, street + 3, 18));
        robot.release(KeyCode.SHIFT);
        editor.keys("Ctrl+R", "Ctrl+R");
        editor.settle();
    }

    private void writeSign() {
        robot.clickOn(editor.catalogueTile("Sign")).clickOn(editor.at(33, street, 18));
        editor.keys("Esc");
        editor.clickTab("Palette");
        choose(33);
        editor.keys("Shift+T");
        robot.clickOn("#stamp-shelf .paragraph").write("INN", 1);
        Bounds sign = boxesOf("Sign").get(0);
        assertThat(sign.size().x())
                .as("another piece does not keep the house's turn")
                .isEqualTo(20);
        robot.clickOn(
                editor.at(sign.center().x(), sign.min().y() + 8.5, sign.max().z()));
    }

    private void newModel(String name) {
        editor.keys("Ctrl+Shift+N", "F2");
        robot.write(name, 1).push(KeyCode.ENTER);
    }

    private void choose(int first, int... more) {
        robot.clickOn(editor.swatch(first)).press(KeyCode.CONTROL);
        Arrays.stream(more).forEach(entry -> robot.clickOn(editor.swatch(entry)));
        robot.release(KeyCode.CONTROL);
    }

    /** Drags the base from one cell to another on a level, and presses Up for the height. */
    private void box(int fromX, int level, int fromZ, int toX, int toZ, int height) {
        editor.keys("T", "B");
        robot.moveTo(editor.at(fromX + 0.5, level, fromZ + 0.5))
                .press(MouseButton.PRIMARY)
                .moveTo(editor.at(toX + 0.5, level, toZ + 0.5))
                .type(KeyCode.UP, height - 1)
                .release(MouseButton.PRIMARY);
    }

    private void stroke(Point2D from, Point2D... path) {
        robot.moveTo(from).press(MouseButton.PRIMARY);
        Arrays.stream(path).forEach(robot::moveTo);
        robot.release(MouseButton.PRIMARY);
        editor.settle();
    }

    private void search(String words) {
        editor.keys("Ctrl+Shift+P");
        robot.write(words, 1).push(KeyCode.ENTER);
    }

    /** The island's surface on the screen. */
    private Point2D on(double x, double z) {
        return editor.at(x + 0.5, height(x, z), z + 0.5);
    }

    private double height(double x, double z) {
        Document document = editor.document();
        return PosedScene.of(document)
                .under(NodeNames.find(document, "Island"))
                .pick(new Ray(new Vec3(x + 0.5, 100, z + 0.5), new Vec3(0, -1, 0)))
                .map(pick -> 100 - pick.distance())
                .orElse(0.0);
    }
}
