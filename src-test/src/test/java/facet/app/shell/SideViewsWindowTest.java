package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.viewport.SideViews;
import facet.app.viewport.ViewPane;
import facet.model.base.Picture;
import facet.model.document.SceneNode;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.render.RenderLoop;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class SideViewsWindowTest extends WindowTest {
    private static final int FRONT = 0;
    private static final int RIGHT = 1;
    private static final int TOP = 2;

    @Test
    void toolsGizmosAndGuidesWorkInEachViewWhichRestsAndIsRemembered() throws TimeoutException {
        editor.load(Scripts.document("voxel.box from=0,0,0 to=5,5,5 color=#ff0000"));
        assertThat(hasThread()).isFalse();
        robot.clickOn("#button-view-sides");
        settleSides();

        useToolsInEach();
        moveEachByItself();
        projectAGuide();

        editor.keys("F5");
        editor.until("playing has closed them", () -> !hasThread());
        editor.keys("F5");
        settleSides();
        restart();
        settleSides();
        editor.keys("4");
        editor.until("their thread has ended", () -> !hasThread());
        assertThat(editor.ask(sides()::bridges)).isEmpty();
    }

    private void useToolsInEach() {
        editor.keys("T");
        robot.moveTo(at(FRONT, 1.5, 1.5, 6));
        editor.until(
                "the top view marks what the front view would add",
                () -> drawn(TOP)
                        .flatMap(frame -> frame.request().overlays())
                        .filter(marks -> marks.hover().contains(new Cell(1, 1, 6)))
                        .isPresent());
        assertThat(editor.text("#place")).isEqualTo("1, 1, 6");
        robot.clickOn().clickOn(at(RIGHT, 6, 2.5, 2.5)).clickOn(at(TOP, 3.5, 6, 3.5));
        assertThat(Scripts.cells(editor.document().activeModel()))
                .hasSize(216 + 3)
                .contains(new Cell(1, 1, 6), new Cell(6, 2, 2), new Cell(3, 6, 3));

        editor.keys("M");
        Point2D middle = at(TOP, 3.5, 3.5, 3.5);
        Point2D twoCells = at(TOP, 3.5, 3.5, 1.5).subtract(middle);
        editor.drag(middle.add(0, 55), middle.add(0, 55).add(twoCells));
        assertThat(editor.document().activeNode().orElseThrow().get(SceneNode.POSITION))
                .isEqualTo(new Vec3(0, 0, -2));
        editor.keys("Ctrl+Z");
    }

    private void moveEachByItself() {
        robot.moveTo(at(FRONT, 3, 3, 6));
        editor.keys("Q", "F");
        settleSides();
        Point2D framed = at(FRONT, 3, 3, 6);
        List<Object> others = editor.ask(this::othersState);

        editor.drag(framed, framed.add(30, 10), MouseButton.SECONDARY);
        assertThat(at(FRONT, 3, 3, 0).distance(framed.add(30, 10)))
                .as("panned, and not turned")
                .isLessThan(2);
        robot.scroll(2, VerticalDirection.UP);
        editor.keys("F");
        settleSides();
        assertThat(at(FRONT, 3, 3, 6).distance(framed)).isLessThan(1);
        assertThat(editor.ask(this::othersState))
                .as("the others neither moved nor were drawn")
                .isEqualTo(others);
    }

    private List<Object> othersState() {
        return List.of(
                drawn(RIGHT), drawn(TOP), editor.window.session().editor().view());
    }

    private void projectAGuide() {
        Path file = folder.resolve("guide.png");
        Pictures.save(new Picture(1, 1, new int[] {0xffffffff}), file);
        editor.answerWith(file);
        editor.menu("add", "add.guide");
        editor.until(
                "the form's guide shows",
                () -> drawn(FRONT)
                        .filter(frame -> !frame.request().scene().guides().isEmpty())
                        .isPresent());
        robot.clickOn("#confirm");
        editor.document();
        editor.menu("model", "voxel.project");
        editor.until(
                "the form's paint shows",
                () -> drawn(FRONT)
                        .filter(frame ->
                                frame.request().document().activeModel().get(new Cell(2, 2, 5)) == 1)
                        .isPresent());
        robot.clickOn("#confirm");
        assertThat(Scripts.faceColor(editor.document(), 2, 2, 5, Side.POS_Z)).isEqualTo("#ffffff");
        editor.keys("Ctrl+Z");
        assertThat(editor.document().entryUses()[1]).isZero();
    }

    private SideViews sides() {
        return editor.window.studio().viewport().sides();
    }

    private Optional<RenderLoop.DrawnFrame> drawn(int view) {
        return sides().bridges().stream()
                .skip(view)
                .findFirst()
                .flatMap(bridge -> bridge.shownProperty().get());
    }

    private void settleSides() {
        editor.document();
        editor.until(
                "the side views are up to date",
                () -> IntStream.range(0, 3)
                        .allMatch(view -> drawn(view)
                                .map(RenderLoop.DrawnFrame::request)
                                .filter(request -> request.camera()
                                                .equals(sides().panes()
                                                        .get(view)
                                                        .view()
                                                        .snapshot()
                                                        .camera())
                                        && request.document()
                                                .equals(editor.window
                                                        .studio()
                                                        .view()
                                                        .shown())
                                        && request.overlays()
                                                .orElseThrow()
                                                .hover()
                                                .isEmpty()
                                        && !request.isTraced())
                                .isPresent()));
    }

    private Point2D at(int view, double x, double y, double z) {
        return editor.ask(() -> {
            ViewPane pane = sides().panes().get(view);
            Vec3 place = pane.view().snapshot().onScreen(new Vec3(x, y, z));
            return pane.picture().localToScreen(place.x(), place.y());
        });
    }

    private static boolean hasThread() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("facet-side-views"));
    }
}
