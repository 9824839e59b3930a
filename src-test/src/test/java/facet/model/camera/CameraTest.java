package facet.model.camera;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
    private static final Bounds BOX = new Bounds(new Vec3(-3, 0, 10), new Vec3(40, 9, 22));

    @Test
    void theEyeOrbitsTheTarget() {
        Viewpoint view = Viewpoint.DEFAULT
                .with(Viewpoint.FIT, false)
                .with(Viewpoint.TARGET, new Vec3(0, 4.5, 0))
                .with(Viewpoint.DISTANCE, 38.0)
                .with(Viewpoint.YAW, 24.0)
                .with(Viewpoint.PITCH, -14.0);
        assertThat(camera(view, 1).eye().minus(new Vec3(14.997, 13.693, 33.684)).length())
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({"false, 2.0", "false, 0.5", "true, 2.0", "true, 0.5"})
    void framingShowsEverythingAndFillsThePicture(boolean orthographic, double aspect) {
        Camera camera = camera(Viewpoint.DEFAULT.with(Viewpoint.ORTHOGRAPHIC, orthographic), aspect);
        Bounds shown = Bounds.enclosing(BOX.corners().map(camera::project));
        assertThat(List.of(
                        shown.min().x(),
                        shown.min().y(),
                        shown.max().x(),
                        shown.max().y()))
                .allMatch(edge -> edge > 0 && edge < 1);
        assertThat(Math.max(shown.size().x(), shown.size().y())).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zoomingKeepsTheAnchorInPlace(boolean orthographic) {
        Camera before = camera(Viewpoint.DEFAULT.with(Viewpoint.ORTHOGRAPHIC, orthographic), 1.5);
        Vec3 anchor = BOX.max();
        Camera after = camera(before.viewpoint().zoomed(0.5, anchor), 1.5);
        assertThat(after.project(anchor)
                        .minus(before.project(anchor))
                        .with(2, 0)
                        .length())
                .isLessThan(1e-9);
        assertThat(after.viewpoint().get(Viewpoint.DISTANCE))
                .isEqualTo(before.viewpoint().get(Viewpoint.DISTANCE) / 2);
    }

    @Test
    void aRayLeadsBackToItsPlaceInThePicture() {
        Camera camera = camera(Viewpoint.DEFAULT, 1.5);
        assertThat(camera.project(camera.ray(0.2, 0.7).at(30))
                        .with(2, 0)
                        .minus(new Vec3(0.2, 0.7, 0))
                        .length())
                .isLessThan(1e-9);
    }

    private static Camera camera(Viewpoint view, double aspect) {
        return Camera.of(view, BOX, () -> BOX.corners().toList(), aspect);
    }
}
