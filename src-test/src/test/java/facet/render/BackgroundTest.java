package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackgroundTest extends RendererTestBase {
    @Test
    void fogLeavesTheSceneVisibleInALevelOrthographicView() {
        Document level = Scripts.on(
                CORNER,
                "voxel.box from=6,1,8 to=13,8,9 color=#c02020",
                "set view.orthographic=true view.yaw=0 view.pitch=0 fog.enabled=true");
        Rgb wall = colorAt(level, ViewMode.FINAL, 10, 2, 10);
        assertThat(wall.channel(0) - wall.channel(1)).isGreaterThan(15);
    }

    @Test
    void aBlackBackgroundRefinesToTheSameSmoothOutlineAsABlackColour() {
        Document bare = Scripts.on(
                CORNER,
                "set ground.enabled=false post.bloom.enabled=false shadows.mapSize=256 sky.background=color sky.backgroundColor=#000000");
        Picture wanted = refined(bare);
        Picture blackened =
                refined(Scripts.on(bare, "set sky.backgroundColor=#80c0ff post.tonemap.blackBackground=true"));
        assertThat(IntStream.range(0, SIZE.pixels())
                        .map(i -> Pictures.distance(
                                wanted.argb(i % SIZE.width(), i / SIZE.width()),
                                blackened.argb(i % SIZE.width(), i / SIZE.width())))
                        .max()
                        .orElseThrow())
                .isLessThan(4);
    }

    private Picture refined(Document document) {
        return renderer.picture(RenderRequest.of(document, SIZE, ViewMode.FINAL), 6, Monitor.NONE);
    }
}
