package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.RenderLoop;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@SharedWindow
class ViewportWindowTest extends WindowTest {
    @BeforeEach
    void loadBlock() {
        editor.load(Scripts.document(Scripts.BLOCK, "voxel.face at=4,9,4 side=+y color=#00ff00"));
    }

    @Test
    void theViewportRefinesToWhatAnExportGivesAndThenDrawsNothing() {
        editor.settleFully();
        Picture shown = editor.viewportPicture();
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Picture exported = renderer.picture(
                    RenderRequest.of(editor.document(), new Size(shown.width(), shown.height()), ViewMode.FINAL),
                    24,
                    Monitor.NONE);
            assertThat(Pictures.changed(shown, exported, 1)).isZero();
        }
        Optional<RenderLoop.DrawnFrame> last = editor.ask(editor::drawn);
        robot.moveTo(editor.at(5, 10, 5)).moveTo(editor.at(2, 10, 2)).sleep(500);
        assertThat(editor.ask(editor::drawn)).isSameAs(last);
    }

    @Test
    @SharedWindow(false)
    void thePictureFollowsTheWindowsSizeAndScale() {
        int before = editor.viewportPicture().width();
        editor.run(() -> editor.stage.setWidth(editor.stage.getWidth() - 200));
        editor.until(
                "the picture is narrower",
                () -> editor.drawn().orElseThrow().size().width() == before - 200);
        editor.run(() -> editor.stage.setRenderScaleX(2));
        editor.until(
                "the picture is twice as fine",
                () -> Math.abs(editor.drawn().orElseThrow().size().width() - 2 * (before - 200)) <= 2);
        assertThat(editor.colorAt(4.5, 10, 4.5).hsv().x()).isCloseTo(1 / 3.0, within(0.03));
    }

    @Test
    void theWheelZoomsToThePointerShiftDragPansAndFFramesAgain() {
        Point2D corner = editor.at(9.5, 9.5, 10);
        Point2D other = editor.at(0, 0, 10);
        robot.moveTo(corner).scroll(3, VerticalDirection.UP);
        assertThat(editor.at(9.5, 9.5, 10).distance(corner)).isLessThan(2);
        assertThat(editor.at(0, 0, 10).distance(corner)).isGreaterThan(1.3 * other.distance(corner));
        robot.press(KeyCode.SHIFT);
        editor.drag(corner, corner.add(-80, 0), MouseButton.MIDDLE);
        robot.release(KeyCode.SHIFT);
        assertThat(editor.at(9.5, 9.5, 10).getX()).isLessThan(corner.getX() - 60);
        editor.keys("F");
        assertThat(editor.at(0, 0, 10).distance(other)).isLessThan(1);
    }

    @Test
    void keysAndTheAxisWidgetChooseViews() {
        editor.keys("7");
        assertThat(forward()).isEqualTo(new Vec3(0, -1, 0));
        robot.clickOn("#axis-right");
        assertThat(forward()).isEqualTo(new Vec3(-1, 0, 0));
        editor.keys("5", "W");
        assertThat(editor.ask(
                        () -> editor.window.studio().view().snapshot().camera().isOrthographic()))
                .isFalse();
        assertThat(Pictures.at(editor.viewportPicture(), 2, 2)).hasToString("#333333");
    }

    @Test
    void hoverShowsTheCellAndSaysWhatAClickWillDo() {
        Rgb plain = editor.colorAt(2.5, 2.5, 10);
        editor.keys("R");
        robot.moveTo(editor.at(2.5, 2.5, 10));
        editor.until(
                "the preview has come",
                () -> editor.window
                        .studio()
                        .view()
                        .overlaysProperty()
                        .get()
                        .hover()
                        .contains(new Cell(2, 2, 9)));
        assertThat(editor.colorAt(2.5, 2.5, 10).channel(2)).isGreaterThan(plain.channel(2) + 60);
        assertThat(editor.text("#place")).isEqualTo("2, 2, 9");
        assertThat(editor.text("#hint")).startsWith("Erase, single cell");
        robot.clickOn();
        assertThat(editor.document().activeModel().get(new Cell(2, 2, 9))).isZero();
    }

    @Test
    void altClickTakesAPaintedFacesEntryAndTheSheetFollows() {
        editor.keys("G");
        robot.press(KeyCode.ALT).clickOn(editor.at(4.5, 10, 4.5)).release(KeyCode.ALT);
        assertThat(editor.text("#about")).isEqualTo("Entry 82 · #00ff00 · 1 use");
        assertThat(editor.fieldText("palette-color")).isEqualTo("#00ff00");
        assertThat(editor.history().canUndo()).isFalse();
        assertThat(editor.ask(() -> editor.stage.getScene().lookup("#menu-file").isHover()))
                .as("the menu bar is armed")
                .isFalse();
        editor.keys("P");
        robot.clickOn(editor.at(1.5, 10, 1.5));
        assertThat(List.of(editor.text("#about"), editor.text("#toolName")))
                .containsExactly("Entry 81 · #ff0000 · 1,000 uses", "Paint voxels · Single cell");
        editor.keys("Shift+N");
        robot.clickOn(editor.at(1.5, 10, 1.5));
        assertThat(editor.text("#summary")).isEqualTo("1 face selected");
    }

    @Test
    void aSelectionIsToggledMovedByItsGizmoCopiedAndPastedIntoANewDocument() {
        editor.keys("N");
        robot.clickOn(editor.at(0.5, 10, 0.5))
                .press(KeyCode.CONTROL)
                .clickOn(editor.at(8.5, 10, 8.5))
                .clickOn(editor.at(0.5, 10, 8.5))
                .clickOn(editor.at(0.5, 10, 0.5))
                .release(KeyCode.CONTROL);
        assertThat(editor.text("#summary")).isEqualTo("2 voxels selected");
        assertThat(editor.colorAt(8.5, 10, 8.5).hsv().x()).as("yellow").isCloseTo(0.14, within(0.04));

        Point2D lift = editor.at(4.5, 12.5, 8.5).subtract(editor.at(4.5, 10.5, 8.5));
        javafx.geometry.Bounds arrow = editor.screenBounds("#gizmo-y");
        robot.drag(arrow.getCenterX(), arrow.getCenterY()).dropBy(lift.getX(), lift.getY());
        assertThat(Scripts.cells(editor.document().selection().cells().cells()))
                .containsExactlyInAnyOrder(new Cell(0, 11, 8), new Cell(8, 11, 8));

        editor.keys("Ctrl+C", "Ctrl+N");
        robot.clickOn("Don't save");
        assertThat(editor.document().nodes()).isEmpty();
        editor.keys("Ctrl+Shift+V");
        assertThat(Scripts.worldVoxels(editor.document())).containsExactly("0,11,8 #ff0000", "8,11,8 #ff0000");
    }

    @Test
    void theSliceIsWorkedOnFromItsCut() {
        editor.keys("S", "Page Up", "R");
        robot.clickOn(editor.at(4.5, 6, 4.5));
        assertThat(editor.document().activeModel().get(new Cell(4, 5, 4))).isZero();
        assertThat(editor.document().activeModel().count()).isEqualTo(999);
    }

    private Vec3 forward() {
        return editor.ask(
                () -> editor.window.studio().view().snapshot().camera().forward());
    }
}
