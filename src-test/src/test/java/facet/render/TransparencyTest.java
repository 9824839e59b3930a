package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.shader.ShaderRole;
import facet.testing.Scripts;
import org.junit.jupiter.api.Test;

/** What may reach past the outline of a transparent picture. */
class TransparencyTest extends RendererTestBase {
    private static final Document STAGE = Scripts.document(
            "set sky.background=transparent ground.enabled=false shadows.mapSize=256 post.antialias.enabled=false",
            TestScenes.FRONT);
    private static final String WHITE = "voxel.box from=-4,-4,-4 to=3,3,3 color=#ffffff";
    private static final String SPRITE = "add.sprite shape=disc size=8 color=#ffffff position=0,0,0 name=Disc";

    @Test
    void whatIsBrightButDoesNotGlowHasTheAlphaThatItHasWithoutBloom() {
        for (Document scene : new Document[] {
            Scripts.on(STAGE, WHITE, "set sun.intensity=4"),
            Scripts.on(
                    STAGE, "add.primitive shape=cube size=8 color=#ffffff name=Box", "set nodes.Box.material.unlit=1"),
            Scripts.on(STAGE, SPRITE, "set nodes.Disc.sprite.blend=alpha nodes.Disc.sprite.glow=1")
        }) {
            assertThat(alphas(picture(scene)))
                    .contains(255)
                    .isEqualTo(alphas(picture(scene, "set post.bloom.enabled=false")));
        }
    }

    @Test
    void everyKindOfGlowReachesPastTheOutline() {
        Document block = Scripts.on(STAGE, WHITE);
        for (Document scene : new Document[] {
            Scripts.on(block, "set palette.1.emission=4"),
            Scripts.on(block, "set palette.1.emission=4 palette.1.transparency=0.5"),
            Scripts.withShader(
                    block,
                    ShaderRole.MATERIAL,
                    "veil",
                    Scripts.material("#pragma transparent", "outEmission = vec3(8.0); outColor.a = 0.5;")),
            Scripts.on(STAGE, SPRITE, "set nodes.Disc.sprite.glow=4")
        }) {
            assertThat(picture(scene).argb(156, 90) >>> 24).isGreaterThan(10);
        }
    }

    private static int[] alphas(Picture picture) {
        return picture.pixels().map(argb -> argb >>> 24).toArray();
    }
}
