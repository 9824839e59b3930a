package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.viewport.Navigation;
import facet.app.viewport.tool.Tools;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.map.MapArea;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.shape.Polygon;
import org.junit.jupiter.api.Test;

class CameraWindowTest extends WindowTest {
    @Test
    void aCameraIsAddedPilotedBookmarkedAndFlown() {
        editor.load(Scripts.document(Scripts.BLOCK));
        Vec3 start = eye();
        editor.menu("camera", "add.camera");
        editor.until(
                "the badge",
                () -> editor.window
                        .studio()
                        .view()
                        .pilot()
                        .cameraProperty()
                        .get()
                        .isPresent());
        assertThat(editor.text("#cameraName")).isEqualTo("Camera");
        assertThat(cameraEye().minus(start).length()).isLessThan(0.01);

        robot.clickOn("#button-camera-pilot");
        editor.run(() -> editor.window
                .studio()
                .view()
                .navigationProperty()
                .set(new Navigation(
                        Navigation.SCHEMA.defaults().withText(Navigation.SCHEMA.param("middleButton"), "pan"))));
        Point2D middle = editor.at(5, 5, 5);
        editor.drag(middle, middle.add(120, 0), MouseButton.MIDDLE);
        editor.settle();
        assertThat(editor.history().steps())
                .extracting(History.Step::label)
                .containsExactly("Start", "New camera", "Pilot Camera");
        Vec3 piloted = cameraEye();
        assertThat(piloted.minus(start).length()).isGreaterThan(1);
        assertThat(editor.document().nodes().get(1).get(SceneNode.ROTATION))
                .as("the middle button pans")
                .isEqualTo(Viewpoint.DEFAULT.angles());

        editor.keys("Ctrl+B");
        robot.clickOn("#confirm");
        robot.clickOn("#leaveCamera");
        assertThat(eye()).isEqualTo(start);
        editor.keys("Alt+1");
        assertThat(eye().minus(piloted).length()).isLessThan(0.01);

        editor.menu("camera", "camera.fly");
        double height = eye().y();
        robot.press(KeyCode.E);
        editor.until(
                "the eye to rise",
                () -> editor.window.studio().view().snapshot().camera().eye().y() > height + 1);
        robot.release(KeyCode.E);
        assertThat(editor.ask(
                        () -> editor.window.studio().tools().toolProperty().get()))
                .isEqualTo(Tools.ORBIT);
        editor.keys("Esc", "E");
        assertThat(editor.ask(
                        () -> editor.window.studio().tools().toolProperty().get()))
                .isEqualTo(Tools.ADD);
        assertThat(cameraEye()).isEqualTo(piloted);
    }

    @Test
    void theCatalogueAndTheMinimapWorkAndAreRemembered() throws IOException, TimeoutException {
        Path props = Files.createDirectories(folder.resolve("props"));
        Formats.write(
                Scripts.document("voxel.box from=0,0,0 to=3,3,3 color=#0000ff"),
                props.resolve("crate.vox"),
                Monitor.NONE);
        Files.writeString(props.resolve("crate cut.vox"), "VOX ");
        editor.load(Scripts.document(Scripts.BLOCK));
        Vec3 start = eye();
        editor.clickTab("Catalogue");
        robot.clickOn("#catalogueSearch").write("crate");
        editor.answerWith(props);
        robot.clickOn("#catalogueFolder");
        editor.until(
                "both tiles",
                () -> robot.lookup(".tile-error").tryQuery().isPresent()
                        && robot.lookup(".tile-kind").tryQuery().isPresent());

        robot.doubleClickOn(".tile-kind");
        editor.until(
                "the crate",
                () -> editor.window.session().editor().document().nodes().size() == 2);
        editor.settle();
        assertThat(editor.history().steps())
                .extracting(History.Step::label)
                .containsExactly("Start", "Place crate.vox");
        assertThat(eye()).isEqualTo(start);

        editor.menu("view", "view.minimap");
        editor.until(
                "the map",
                () -> robot.lookup("#minimap .seen")
                                .queryAs(Polygon.class)
                                .getPoints()
                                .size()
                        > 4);
        javafx.geometry.Bounds map = editor.screenBounds("#minimap");
        robot.clickOn(map.getCenterX() + map.getWidth() / 4, map.getCenterY());
        MapArea area = editor.ask(() ->
                MapArea.around(editor.window.studio().view().snapshot().scene().stage()));
        Vec3 target = editor.ask(() -> editor.window.session().editor().view().get(Viewpoint.TARGET));
        assertThat(area.onMap(target).minus(new Vec3(0.75, 0.5, 0)).length()).isLessThan(0.02);

        restart();
        editor.until(
                "the panel", () -> robot.lookup("#catalogueFolder").tryQuery().isPresent());
        assertThat(editor.text("#catalogueFolder")).isEqualTo("props");
        assertThat(robot.lookup("#minimap").query().isVisible()).isTrue();
    }

    private Vec3 eye() {
        return editor.ask(
                () -> editor.window.studio().view().snapshot().camera().eye());
    }

    private Vec3 cameraEye() {
        return SceneCameras.viewpoint(editor.document(), "Camera").eye();
    }
}
