package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.history.Invocation;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.render.frame.EditorOverlays;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AxisViewTest extends RendererTestBase {
    private static final String PLACE = "set view.fit=false view.target=0,0,0 view.distance=30";

    @TempDir
    Path folder;

    private static RenderRequest building(StandardView view, String... lines) {
        return RenderRequest.withOverlays(
                        Scripts.on(from(view, Scripts.document(lines)), PLACE), SIZE, ViewMode.MODELLING)
                .with(EditorOverlays.NONE.withToolInHand());
    }

    @Test
    void everyViewAlongAnAxisShowsTheGridTheGroundAndTheMirrors() {
        for (Side side : Side.ALL) {
            for (String content : List.of("voxel.mirror axes=none", "voxel.box from=2,0,2 to=3,1,3")) {
                StandardView view = StandardView.facing(side);
                String name = view + " after " + content;
                Picture plain = picture(building(view, content));
                Picture bare = picture(building(view, content, "set overlay.floor.enabled=false"));
                assertThat(Pictures.changed(plain, bare, 3))
                        .as("the grid of %s", name)
                        .isGreaterThan(0.1);
                if (side.axis() != 1) {
                    assertThat(Pictures.at(plain, 3, SIZE.height() / 2)
                                    .encoded()
                                    .smallest())
                            .as("the ground line of %s", name)
                            .isGreaterThan(0.6);
                }
                for (int axis = 0; axis < 3; axis++) {
                    RenderRequest mirrored =
                            building(view, content, "voxel.mirror center=-4,-4,-4 axes=" + "xyz".charAt(axis));
                    // A plane that faces the view is a sheet around the scene, and any other is a line.
                    double place = axis == side.axis() ? 1.5 : -4;
                    Vec3 shown = colorAt(mirrored, place, place, place).encoded();
                    assertThat(shown.get(axis) - shown.smallest())
                            .as("mirror %d in %s", axis, name)
                            .isGreaterThan(axis == side.axis() ? 0.02 : 0.4);
                }
            }
        }
    }

    @Test
    void theUprightGridStaysBehindAModelAndItsStepsAreShaded() {
        String wall = "voxel.box from=-6,-6,-9 to=5,5,-9 color=#ffffff";
        String step = "voxel.box from=2,1,-8 to=5,5,-8 color=#ffffff";
        RenderRequest flat = building(StandardView.FRONT, wall, "set overlay.floor.enabled=false");

        assertThat(colorAt(building(StandardView.FRONT, wall), 3, 3, 0)).isEqualTo(colorAt(flat, 3, 3, 0));
        assertThat(colorAt(building(StandardView.FRONT, wall, step), 1.95, 3.5, 0)
                        .luminance())
                .isLessThan(0.8 * colorAt(flat, 1.95, 3.5, 0).luminance());
    }

    @Test
    void aGuideShowsUprightBehindVoxelsAndOnlyInTheEditor() {
        Path file = folder.resolve("guide.png");
        Pictures.save(new Picture(2, 2, new int[] {0xffff0000, 0xff00ff00, 0xff0000ff, 0}), file);
        String guide = Invocation.of("add.guide").with("picture", file.toString()) + " size=8 position=0,0,0 opacity=1";
        String voxel = "voxel.box from=1,1,0 to=1,1,0 color=#ffffff";
        RenderRequest shown = building(StandardView.FRONT, voxel, guide);

        assertThat(colorAt(shown, -2.5, 2.5, 0)).hasToString("#ff0000");
        assertThat(colorAt(shown, -2.5, -2.5, 0)).hasToString("#0000ff");
        assertThat(colorAt(shown, 2.5, -2.5, 0)).isEqualTo(colorAt(building(StandardView.FRONT, voxel), 2.5, -2.5, 0));
        assertThat(colorAt(shown, 1.5, 1.5, 1).channel(0)).isGreaterThan(100);
        assertThat(colorAt(building(StandardView.FRONT, voxel, guide + " onTop=true"), 1.5, 1.5, 1))
                .hasToString("#00ff00");
        assertThat(Pictures.changed(
                        picture(shown.document(), ViewMode.MODELLING),
                        picture(building(StandardView.FRONT, voxel).document(), ViewMode.MODELLING),
                        0))
                .isZero();
    }
}
