package facet.app.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.app.session.Editor;
import facet.app.viewport.tool.Pointer;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Moving the view, and the camera that it is tied to, without a window. */
class NavigationTest {
    private Workbench bench;
    private Editor editor;
    private ViewportViewModel viewport;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Workbench(folder);
        editor = bench.editor;
        viewport = new ViewportViewModel(editor);
        viewport.resize(800, 600, 1);
        bench.run(Scripts.BLOCK);
        viewport.moveCamera(view -> view.withAngles(Vec3.ZERO).standingAt(new Vec3(0, 0, 28), 28));
    }

    @Test
    void aPanKeepsTheTargetUnderThePointer() {
        viewport.moveCamera(view -> view.with(Viewpoint.VIEW_ANGLE, 90.0));
        CameraDrag.apply(viewport, CameraDrag.Kind.PAN, 60, 0);
        assertNear(view().get(Viewpoint.TARGET), new Vec3(-5.6, 0, 0));
    }

    @Test
    void speedsLimitsAndInversionAreTheUsers() {
        change("orbitSpeed=0.28", "invertX=true", "invertY=true", "highestPitch=85", "nearest=4", "farthest=180");
        CameraDrag.apply(viewport, CameraDrag.Kind.ORBIT, 100, 50);
        assertNear(view().angles(), new Vec3(28, 14, 0));
        CameraDrag.apply(viewport, CameraDrag.Kind.ORBIT, 0, 5000);
        assertThat(view().get(Viewpoint.PITCH)).isEqualTo(85);
        CameraDrag.apply(viewport, CameraDrag.Kind.ZOOM, 0, 5000);
        assertThat(view().get(Viewpoint.DISTANCE)).isCloseTo(180, Offset.offset(1e-9));
        viewport.zoomAt(new Pointer(400, 300, false, false, false), 1e-6);
        assertThat(view().get(Viewpoint.DISTANCE)).isCloseTo(4, Offset.offset(1e-9));
        assertThatThrownBy(() -> change("nearest=200")).hasMessageContaining("must not be more than the farthest");
    }

    @Test
    void flyingGoesByTheSecond() {
        change("suitScene=false", "level=true");
        viewport.moveCamera(view -> view.withAngles(new Vec3(90, 45, 0)).standingAt(Vec3.ZERO, 28));
        FlightViewModel flight = new FlightViewModel(editor, viewport);
        flight.start();
        flight.hold("W", true);
        IntStream.range(0, 60).forEach(frame -> flight.advance(1.0 / 60));
        assertNear(view().eye(), new Vec3(-10, 0, 0));
        flight.setRunning(true);
        flight.advance(1);
        assertNear(view().eye(), new Vec3(-30, 0, 0));
        change("flyKeys=wasdrf");
        flight.hold("R", true);
        flight.advance(Math.sqrt(2) / 20);
        assertNear(view().eye(), new Vec3(-31, 1, 0));
        flight.look(100, 0);
        assertNear(view().eye(), new Vec3(-31, 1, 0));
        assertNear(view().angles(), new Vec3(70, 45, 0));
        flight.stop();
        flight.advance(1);
        assertNear(view().eye(), new Vec3(-31, 1, 0));
    }

    @Test
    void theViewFollowsItsCameraUntilItIsMovedOrLeft() {
        Viewpoint home = view();
        CameraPilot finder = lookThroughNewCamera();
        assertThat(List.of(
                        view().get(Viewpoint.ROLL), viewport.snapshot().camera().near()))
                .containsExactly(20.0, 3.0);
        bench.run("set nodes.Camera.position=1,2,50");
        assertNear(view().eye(), new Vec3(1, 2, 50));
        finder.leave();
        assertThat(view()).isEqualTo(home);

        finder.lookThrough(editor.document().activeNode().orElseThrow());
        Document before = editor.document();
        CameraDrag.apply(viewport, CameraDrag.Kind.ORBIT, 10, 0);
        assertThat(finder.cameraProperty().get()).isEmpty();
        assertThat(view()).isEqualTo(view().free());
        assertThat(editor.document()).isEqualTo(before);

        finder.lookThrough(editor.document().activeNode().orElseThrow());
        bench.run("node.delete");
        assertThat(finder.cameraProperty().get()).isEmpty();
    }

    @Test
    void aPilotedDragIsOneStepOfOneLineThatReplays() {
        CameraPilot finder = lookThroughNewCamera();
        Viewpoint start = view();
        int steps = editor.history().position();
        finder.setPiloting(true);
        CameraDrag drag = new CameraDrag(viewport, CameraDrag.Kind.ORBIT, new Pointer(0, 0, false, false, false));
        IntStream.rangeClosed(1, 20).forEach(x -> drag.moveTo(new Pointer(5 * x, x, false, false, false)));

        assertThat(editor.history().position()).isEqualTo(steps + 1);
        assertThat(editor.history().steps().get(steps + 1).label()).isEqualTo("Pilot Camera");
        assertThat(editor.history().steps().get(steps + 1).lines()).hasSize(1);
        Document replayed = Scripts.document(
                editor.history().lines().stream().map(Invocation::toString).toArray(String[]::new));
        assertNear(SceneCameras.viewpoint(replayed, "Camera").eye(), view().eye());
        assertNear(view().angles(), new Vec3(-35, -7, 20));
        bench.run("undo");
        assertThat(view()).isEqualTo(start);
        bench.run("set nodes.Camera.locked=true");
        assertThat(finder.pilotingProperty().get()).isFalse();
    }

    @Test
    void anotherLensNeverMovesTheEye() {
        editor.setView(Viewpoint.DEFAULT.with(Viewpoint.YAW, 10.0));
        Vec3 eye = viewport.snapshot().camera().eye();
        editor.setView(view().with(Viewpoint.VIEW_ANGLE, 80.0));
        assertNear(viewport.snapshot().camera().eye(), eye);
        assertThat(view().get(Viewpoint.VIEW_ANGLE)).isEqualTo(80);
    }

    private CameraPilot lookThroughNewCamera() {
        bench.run("add.camera position=0,0,40 rotation=0,0,20 near=3");
        viewport.pilot().lookThrough(editor.document().activeNode().orElseThrow());
        return viewport.pilot();
    }

    private Viewpoint view() {
        return editor.view();
    }

    private void change(String... settings) {
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            viewport.navigationProperty()
                    .set(new Navigation(viewport.navigationProperty()
                            .get()
                            .values()
                            .withText(Navigation.SCHEMA.param(parts[0]), parts[1])));
        }
    }

    private static void assertNear(Vec3 actual, Vec3 expected) {
        assertThat(actual.minus(expected).length())
                .as("%s for %s", actual, expected)
                .isLessThan(1e-3);
    }
}
