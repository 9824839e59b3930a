package facet.app.viewport.tool;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpritePickingTest {
    private static String pickedAt(String sprite, Vec3 point) {
        Document document = Scripts.document(
                "voxel.box from=-12,-1,-8 to=12,-1,8", "add.sprite name=Sprite size=10 position=-7,5,0 " + sprite);
        RenderRequest request = RenderRequest.of(document, new Size(660, 500), ViewMode.FINAL);
        ViewportSnapshot snapshot =
                new ViewportSnapshot(document, request.scene().visible(), request.camera(), 660, 500);
        Vec3 place = snapshot.onScreen(point);
        return new ObjectPicker(snapshot, List.of(), List.of(), List.of(), false)
                .at(new Pointer(place.x(), place.y(), false, false, false))
                .flatMap(found -> document.node(found.node()))
                .map(SceneNode::name)
                .orElse("");
    }

    @Test
    void aClickFindsASpriteHoweverItFacesButNotThroughItsHoleOrTheFloor() {
        for (String facing : List.of("camera", "upright", "plane", "flat")) {
            assertThat(pickedAt("shape=picture facing=" + facing, new Vec3(-7, 5, 0)))
                    .as(facing)
                    .isEqualTo("Sprite");
        }
        assertThat(pickedAt("shape=ring facing=plane", new Vec3(-7, 9.7, 0))).isEqualTo("Sprite");
        assertThat(pickedAt("shape=ring facing=plane", new Vec3(-7, 5, 0))).isNotEqualTo("Sprite");
        assertThat(pickedAt("offset=0,-9,0", new Vec3(-7, -4, 0))).isEqualTo("Model");
    }
}
