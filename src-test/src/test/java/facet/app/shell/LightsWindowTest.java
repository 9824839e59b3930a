package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.history.History;
import facet.model.look.DepthOfField;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Lights and the focus, worked with the pointer. */
@SharedWindow
class LightsWindowTest extends WindowTest {
    private static final Document DARK = Scripts.document(
            "voxel.box from=0,0,0 to=19,1,19 color=#b0b0b0", "set sun.enabled=false sky.intensity=0.1");

    @Test
    void newLightsStandApartInViewAndAreEditedInTheInspector() {
        editor.load(DARK);
        int unlit = editor.colorAt(10, 2, 10).channel(2);
        editor.menu("look", "add.light.point");
        editor.enter("light-color", "#4040ff");
        assertThat(editor.colorAt(10, 2, 10).channel(2)).isGreaterThan(unlit + 40);
        assertThat(robot.lookup("#param-light-outerAngle").queryAll()).isEmpty();

        robot.clickOn("#addLight").clickOn("New spot light");
        editor.enter("light-outerAngle", "12");
        assertThat(light(1).light().get(Light.OUTER_ANGLE)).isEqualTo(12);
        assertThat(List.of(placeOf(0), placeOf(1))).allMatch(editor.screenBounds("#picture")::contains);
        assertThat(placeOf(0).distance(placeOf(1))).isGreaterThan(60);

        robot.clickOn(editor.outlinerRow("Point light"));
        assertThat(editor.fieldText("light-color")).isEqualTo("#4040ff");
        robot.clickOn(placeOf(1));
        assertThat(editor.fieldText("nodes-name")).isEqualTo("Spot light");
        assertThat(editor.history().position()).isEqualTo(4);
    }

    @Test
    void aSpotIsMovedAndAimedInOneStepEachAndTheStepsReplay() {
        Document start = Scripts.on(
                DARK, "add.light kind=spot name=Lamp position=10,9,10 target=5,2,10 outerAngle=15 innerAngle=10");
        editor.load(start);
        Point2D wanted = placeOf(0).add(50, 10);
        editor.drag(placeOf(0), wanted);
        assertThat(placeOf(0).distance(wanted)).isLessThan(5);
        assertThat(missOf(new Vec3(5, 2, 10))).as("it keeps its aim").isLessThan(0.1);

        int unlit = editor.colorAt(15, 2, 15).channel(0);
        editor.drag(editor.at(5, 2, 10), editor.at(15, 2, 15));
        assertThat(missOf(new Vec3(15, 2, 15))).isLessThan(0.3);
        assertThat(editor.colorAt(15, 2, 15).channel(0)).isGreaterThan(unlit + 40);

        History history = editor.history();
        assertThat(history.steps()).extracting(History.Step::label).containsExactly("Start", "Move Lamp", "Aim Lamp");
        assertThat(history.lines()).hasSize(2);
        assertThat(Scripts.on(start, Script.of(history, "the start"))).isEqualTo(editor.document());

        robot.moveTo(placeOf(0))
                .press(MouseButton.PRIMARY)
                .moveBy(-60, 0)
                .push(KeyCode.ESCAPE)
                .release(MouseButton.PRIMARY);
        assertThat(editor.document()).isEqualTo(history.document());
        editor.keys("Ctrl+Z", "Ctrl+Z");
        assertThat(editor.document()).isEqualTo(start);
    }

    @Test
    void theArrowsMoveALightAlongAnAxisUnlessItIsLocked() {
        editor.load(Scripts.on(DARK, "add.light name=Lamp position=10,6,10"));
        editor.keys("M");
        editor.drag(placeOf(0).add(0, -40), placeOf(0).add(0, -85));
        Vec3 raised = light(0).position();
        assertThat(raised.with(1, 0)).isEqualTo(new Vec3(10, 0, 10));
        assertThat(raised.y()).isGreaterThan(6);

        editor.keys("Ctrl+K");
        robot.moveTo(placeOf(0));
        assertThat(editor.text("#hint")).isEqualTo("Lamp is locked; unlock it in the outliner");
        editor.drag(placeOf(0), placeOf(0).add(40, 0));
        assertThat(light(0).position()).isEqualTo(raised);
    }

    @Test
    void aClickFocusesOnWhatIsUnderThePointer() {
        Document start = Scripts.document("voxel.box from=0,0,0 to=19,1,19 color=#b0b0b0");
        editor.load(start);
        editor.keys("J");
        editor.drag(editor.at(4, 2, 4), editor.at(16, 2, 16));
        ParamGroups look = editor.document().look();
        assertThat(look.get(DepthOfField.ENABLED)).isTrue();
        assertThat(look.get(DepthOfField.POINT).minus(new Vec3(16, 2, 16)).length())
                .isLessThan(0.3);
        assertThat(editor.screenBounds("#focus-point").contains(editor.at(16, 2, 16)))
                .isTrue();
        assertThat(editor.history().steps()).extracting(History.Step::label).containsExactly("Start", "Focus");

        Picture rendered = editor.viewportPicture();
        robot.clickOn("Show the plane");
        assertThat(Pictures.changed(rendered, editor.viewportPicture(), 8)).isGreaterThan(0.01);
        editor.keys("Q", "Ctrl+Z");
        assertThat(editor.text("#viewMode")).isEqualTo("Rendered");
        assertThat(editor.document()).isEqualTo(start);
    }

    private PlacedLight light(int index) {
        return PlacedLight.shownIn(editor.document()).get(index);
    }

    private Point2D placeOf(int index) {
        Vec3 position = light(index).position();
        return editor.at(position.x(), position.y(), position.z());
    }

    /** How far the first light's axis passes from a point, in cells. */
    private double missOf(Vec3 point) {
        Vec3 towards = point.minus(light(0).position());
        return towards.minus(light(0).direction().times(towards.length())).length();
    }
}
