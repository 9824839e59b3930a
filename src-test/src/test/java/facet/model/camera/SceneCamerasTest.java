package facet.model.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.document.VisibleScene;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneCamerasTest {
    private static final Offset<Double> CLOSE = Offset.offset(1e-3);

    @Test
    void theAngleSpansTheShorterSide() {
        Document document = Scripts.document("add.camera viewAngle=50");
        assertThat(verticalAngle(Scripts.camera(document, "Camera", 1.8))).isCloseTo(50, CLOSE);
        assertThat(verticalAngle(Scripts.camera(document, "Camera", 0.5))).isCloseTo(86.006, CLOSE);
        assertThat(FocalLength.ofAngle(50)).isCloseTo(25.734, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"8,112.6", "12,90", "16,73.7", "24,53.1", "35,37.9", "50,27.0", "85,16.0", "135,10.1", "200,6.9"})
    void theUsualLensesChangeTheAngleAndNothingElse(int millimetres, double degrees) {
        Document start = Scripts.document(Scripts.BLOCK, "add.camera");
        Document changed =
                Scripts.on(start, "camera.lens mm=" + millimetres, "camera.lens view=true mm=" + millimetres);
        Viewpoint seen = SceneCameras.viewpoint(changed, "Camera");
        assertThat(seen.get(Viewpoint.VIEW_ANGLE))
                .isCloseTo(degrees, Offset.offset(0.1))
                .isEqualTo(changed.view().get(Viewpoint.VIEW_ANGLE));
        assertThat(seen.eye()).isEqualTo(SceneCameras.viewpoint(start, "Camera").eye());
        assertThat(FocalLength.presetOf(degrees)).contains(millimetres);
    }

    @Test
    void aNewCameraShowsWhatTheViewDoes() {
        Document document = Scripts.document(
                Scripts.BLOCK,
                "set view.fit=false view.target=0,4.5,0 view.distance=38 view.yaw=24 view.pitch=-14",
                "add.camera");
        Camera camera = Scripts.camera(document, "camera", 1.5);
        assertNear(camera.eye(), new Vec3(14.997, 13.693, 33.684));
        assertNear(camera.project(new Vec3(0, 4.5, 0)).with(2, 0), new Vec3(0.5, 0.5, 0));
        assertThat(List.of(camera.near(), camera.far())).containsExactly(0.1, 1000.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,1,1", "-1,1,1", "1,-2,1", "2,2,-2"})
    void aCameraRidesItsParentAndIsPlacedInWorldSpace(String scale) {
        Document flat = Scripts.document(
                "add.model name=Cart",
                "set nodes.Cart.position=1,0,0 nodes.Cart.rotation=90,0,0 nodes.Cart.scale=2,2,2",
                "add.camera position=1.75,0,0 rotation=0,0,30 near=2 far=50");
        Document document = flat.withNodes(
                List.of(flat.nodes().get(0).withChildren(List.of(flat.nodes().get(1)))));
        Camera camera = Scripts.camera(document, "Camera", 1);
        assertNear(camera.eye(), new Vec3(1, 0, -3.5));
        assertNear(camera.viewpoint().angles(), new Vec3(90, 0, 30));
        assertThat(List.of(camera.near(), camera.far())).containsExactly(2.0, 50.0);

        Document placed =
                Scripts.on(document, "set nodes.Camera.scale=" + scale, "camera.place position=5,6,7 target=5,0,1");
        assertNear(SceneCameras.viewpoint(placed, "Camera").eye(), new Vec3(5, 6, 7));
        assertNear(SceneCameras.viewpoint(placed, "Camera").angles(), new Vec3(0, -45, 0));
    }

    @Test
    void aBookmarkKeepsTheFocusIsReplacedByNameAndIsSaved(@TempDir Path folder) {
        Document start = Scripts.document(Scripts.BLOCK, "select.all");
        Document marked = Scripts.on(
                start,
                "camera.bookmark name=\"Nord tür\" position=0,5,-40",
                "camera.bookmark name=\"Nord tür\" position=3,5,-30");
        assertThat(marked.selection()).isEqualTo(start.selection());
        Formats.write(marked, folder.resolve("a.facet"), Monitor.NONE);
        Document reopened = Formats.read(folder.resolve("a.facet"), Monitor.NONE);
        assertThat(SceneCameras.of(reopened)).containsOnlyKeys("Nord tür");
        assertNear(Scripts.on(reopened, "camera.use name=\"Nord tür\"").view().eye(), new Vec3(3, 5, -30));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "camera.use name=Cam|there are Camera, iso, front",
                "add.camera near=5 far=5|near must be less",
                "set view.far=1 view.near=2|near must be less",
                "add.camera viewAngle=180|outside the range",
                "camera.lens mm=35 viewAngle=40|only one of",
                "camera.place node=Model|not a camera",
                "add.camera position=1,2,3 target=1,2,3|stand on its target"
            })
    void mistakesAreNamed(String line, String message) {
        assertThatThrownBy(() -> Scripts.document(Scripts.BLOCK, "add.camera", line))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.01, 1, 5000})
    void aMeshOfAnySizeFillsTheViewAndIsNotCutOff(double size) {
        Document document = Scripts.document(
                "add.primitive shape=cube",
                "set nodes.Cube.scale=" + size / 10 + "," + size / 10 + "," + size / 10,
                "add.camera");
        VisibleScene visible = VisibleScene.forExport(document);
        Camera framed = visible.camera(document.view(), 1.5);
        Camera close = visible.camera(
                framed.viewpoint().zoomed(0.3, visible.stage().center()).orbited(40, -10), 1.5);
        for (Camera camera : List.of(framed, Scripts.camera(document, "Camera", 1.5), close)) {
            Bounds shown = Bounds.enclosing(visible.stage().corners().map(camera::project));
            assertThat(shown.size().y()).isGreaterThan(0.8);
            assertThat(List.of(shown.min().z(), shown.max().z())).allMatch(depth -> Math.abs(depth) < 1);
            assertThat(camera.far() / camera.near()).isLessThan(1e5);
        }
    }

    private static double verticalAngle(Camera camera) {
        return Math.toDegrees(2 * Math.atan(1 / camera.projection().m11()));
    }

    private static void assertNear(Vec3 actual, Vec3 expected) {
        assertThat(actual.minus(expected).length())
                .as("%s for %s", actual, expected)
                .isLessThan(2e-3);
    }
}
