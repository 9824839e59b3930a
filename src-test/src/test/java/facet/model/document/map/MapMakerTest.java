package facet.model.document.map;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.document.VisibleScene;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.testing.Scripts;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class MapMakerTest {
    private static final Document SCENE = Scripts.document(
            "voxel.box from=0,0,0 to=39,0,39 color=#00ff00",
            "voxel.box from=0,1,30 to=9,4,39 color=#0000ff",
            "voxel.box from=0,5,30 to=9,5,39 color=#ff0000",
            "add.light position=20,9,10 color=#ffff00",
            "add.camera position=20,9,60 target=20,9,0 viewAngle=20",
            "camera.bookmark",
            "add.primitive shape=cube size=8 position=30,5,10 color=#0000ff");

    private final MapMaker.Plan plan = new MapMaker(96).draw(SCENE, VisibleScene.forExport(SCENE));

    @Test
    void eachPlaceHasTheColourOfWhatIsOnTop() {
        assertThat(List.of(strongest(5, 35), strongest(20, 20), strongest(30, 10)))
                .containsExactly(0, 1, 2);
        assertThat(plan.picture().argb(0, 0) >>> 24).isZero();
        assertThat(colorAt(25.5, 10)).as("the selected cube's outline").isEqualTo(new Rgb(0xffa733));
    }

    @Test
    void lightsAndCamerasArePinnedButBookmarksAreNot() {
        assertThat(plan.pins())
                .extracting(MapMaker.Pin::light)
                .containsExactly(Optional.of(new Rgb(0xffff00)), Optional.empty());
        assertThat(plan.pins().get(0).place()).isEqualTo(plan.area().onMap(new Vec3(20, 0, 10)));
        assertThat(plan.pins().get(1).heading()).isEqualTo(new Vec3(0, -1, 0));
    }

    @Test
    void aLevelViewIsAWedgeFromTheEyeAndATopViewIsWhatItShows() {
        Bounds wedge = Bounds.enclosing(plan.area().viewOf(Scripts.camera(SCENE, "Camera", 1), 0).stream());
        assertThat(wedge.max().y())
                .isCloseTo(plan.area().onMap(new Vec3(20, 0, 60)).y(), Offset.offset(1e-6));
        assertThat(wedge.min().y()).isNegative();
        Bounds square = Bounds.enclosing(plan.area().viewOf(Scripts.camera(SCENE, "top", 1), 0).stream());
        assertThat(square.size().x() * plan.area().side()).isCloseTo(40 / 0.86, Offset.offset(0.01));
    }

    private int strongest(double x, double z) {
        return Collections.max(List.of(0, 1, 2), Comparator.comparingInt(colorAt(x, z)::channel));
    }

    private Rgb colorAt(double x, double z) {
        Vec3 pixel = plan.area().onMap(new Vec3(x, 0, z)).times(plan.picture().width());
        return new Rgb(0xffffff & plan.picture().argb((int) pixel.x(), (int) pixel.y()));
    }
}
