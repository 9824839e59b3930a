package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.PivotPoint;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.testing.Poses;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** From an empty window to a character in an engine's file and on a sprite sheet, with the pointer and keys alone. */
class CharacterWindowTest extends WindowTest {
    @Test
    void aHeroIsModelledJointedAnimatedAndExported() throws Exception {
        Document empty = Scripts.document("set view.fit=false view.target=0,7,0 view.distance=44");
        editor.load(empty);
        model();
        split();
        setPivots();
        animate();
        assertThat(Scripts.on(empty, Script.of(editor.history(), "the start")).sameWork(editor.document()))
                .isTrue();
        exportForAnEngine();
        exportSprites();
    }

    /** In the front view, boxes stand on the upright plane. */
    private void model() {
        robot.moveTo(editor.at(0, 7, 0));
        editor.keys("1", "T", "B");
        box(30, -2, 6, 1, 11);
        box(60, -2, 0, -2, 5);
        box(60, 1, 0, 1, 5);
        box(20, -1, 12, 0, 13);
        assertThat(editor.document().activeModel().count()).isEqualTo(24 + 12 + 4);
    }

    private void box(int entry, int left, int bottom, int right, int top) {
        robot.clickOn(editor.swatch(entry));
        editor.drag(editor.at(left + 0.5, bottom + 0.5, 0), editor.at(right + 0.5, top + 0.5, 0));
        editor.settle();
    }

    private void split() {
        for (Point2D part : List.of(new Point2D(-1.5, 3), new Point2D(1.5, 3), new Point2D(0.5, 13))) {
            editor.keys("N", "D");
            robot.clickOn(editor.at(part.getX(), part.getY(), 1));
            editor.menu("edit", "selection.split");
            editor.settle();
        }
        assertThat(editor.document().nodes()).hasSize(4);
    }

    private void setPivots() {
        editor.keys("Alt+O");
        robot.clickOn(editor.at(-1.5, 1, 1))
                .press(KeyCode.SHIFT)
                .clickOn(editor.at(1.5, 1, 1))
                .release(KeyCode.SHIFT);
        editor.settle();
        robot.clickOn("Top").clickOn(editor.at(-0.8, 13.8, 1));
        editor.settle();
        editor.drag(editor.at(0, 13, 0.5), editor.at(0, 12, 0.5));
        editor.settle();
        assertThat(editor.document()
                        .allNodes()
                        .filter(node -> node.component(PivotPoint.class).isPresent())
                        .map(node -> node.pivot().with(2, 0)))
                .containsExactlyInAnyOrder(new Vec3(-1.5, 6, 0), new Vec3(1.5, 6, 0), new Vec3(0, 12, 0));
        String body = editor.document().nodes().get(0).name();
        for (SceneNode part : editor.document().nodes().subList(1, 4)) {
            robot.drag(editor.outlinerRow(part.name())).dropTo(editor.outlinerRow(body));
            editor.settle();
        }
        assertThat(editor.document().nodes())
                .singleElement()
                .satisfies(root -> assertThat(root.children()).hasSize(3));
    }

    private void animate() {

        editor.keys("Alt+P");
        addClip("Idle");
        robot.clickOn("Key pose");
        goToFrame(24);
        editor.drag(editor.at(0.2, 13.7, 1), editor.at(1.2, 13.5, 1));

        addClip("Walk");
        goToFrame(0);
        editor.drag(editor.at(1.5, 0.5, 1), editor.at(4.5, 1, 1));
        editor.settle();
        robot.clickOn("Key pose").clickOn("Copy pose");
        goToFrame(12);
        robot.clickOn("Paste mirrored");
        goToFrame(24);
        robot.clickOn("Paste pose");
        editor.settle();
        assertThat(stageOf(editor.document(), "Walk", 0).max().x()).isGreaterThan(4);
        assertThat(stageOf(editor.document(), "Walk", 0.5).min().x()).isLessThan(-4);
        assertThat(stageOf(editor.document(), "Idle", 0.5).size().x()).isEqualTo(4);
    }

    private void addClip(String name) {
        robot.clickOn("#clipMenu").clickOn("Add clip…").write(name, 1).push(KeyCode.ENTER);
        editor.settle();
    }

    private void goToFrame(int frame) {
        robot.doubleClickOn("#frameField").write(Integer.toString(frame), 1).push(KeyCode.ENTER);
        editor.settle();
    }

    private void exportForAnEngine() throws Exception {
        Path file = folder.resolve("hero.glb");
        editor.answerWith(file);
        editor.menu("file", "file.export");
        robot.clickOn(editor.control("export-preset", ".choice-box"))
                .moveTo("Godot")
                .push(KeyCode.ENTER);
        editor.until(
                "the size shows",
                () -> robot.lookup(".card-summary .label")
                        .queryLabeled()
                        .getText()
                        .equals("48 triangles, 0.4 × 1.4 × 0.1 m"));
        robot.clickOn("#confirm");
        editor.until("it is exported", () -> Files.exists(file));
        Document exported = Formats.read(file, Monitor.NONE);
        assertThat(Summary.clipsOf(exported)).containsExactlyInAnyOrder("Idle-loop", "Walk-loop");
        assertThat(exported.allNodes())
                .noneMatch(node -> node.light().isPresent() || node.camera().isPresent());
        assertThat(stageOf(exported, "Walk-loop", 0.5).size().x())
                .isCloseTo(stageOf(editor.document(), "Walk", 0.5).size().x() / 10, within(0.005));

        editor.settle();
        Files.delete(file);
        editor.keys("F12");
        editor.until("it is exported again", () -> Files.exists(file));
    }

    private void exportSprites() {
        editor.answerWith(folder.resolve("walk.png"));
        robot.clickOn("#menu-file")
                .clickOn("#menu-export-animation", Motion.VERTICAL_FIRST)
                .clickOn("#menu-film-sprites", Motion.HORIZONTAL_FIRST);
        robot.clickOn(editor.control("film-width", ".text-field"))
                .write("24", 1)
                .push(KeyCode.TAB)
                .write("24", 1);
        robot.clickOn(editor.control("film-pixelArt", ".check-box"));
        robot.clickOn("#confirm");
        editor.until(
                "the sheet is exported",
                () -> Files.exists(folder.resolve("walk.json")) && Files.exists(folder.resolve("walk.png")));
        Picture sheet = Picture.decode(UserFiles.read(folder.resolve("walk.png")));
        assertThat(List.of(sheet.width(), sheet.height())).containsExactly(24 * 24, 8 * 24);
        assertThat(sheet.pixels().distinct().count()).isBetween(4L, 16L);
    }

    private static Bounds stageOf(Document document, String clip, double seconds) {
        return PosedScene.of(Poses.in(document, clip, seconds)).stage();
    }
}
