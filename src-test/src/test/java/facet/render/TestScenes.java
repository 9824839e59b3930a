package facet.render;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.param.Rgb;
import facet.model.shader.ShaderRole;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Scenes in which one thing at a time gives light, so that a pixel's value can be worked out. */
final class TestScenes {
    /** No light, no ground and no effect, and a tone map that only encodes. */
    static final String DARK =
            "set sun.enabled=false sky.intensity=0 sky.cornerShade=0 lights.glow=0 ground.enabled=false"
                    + " post.ssao.enabled=false post.ssr.enabled=false post.bloom.enabled=false post.antialias.enabled=false"
                    + " post.tonemap.mode=none";

    /** A matte white floor whose top is at y = 1, seen from above. */
    static final Document FLOOR = Scripts.document(
            "voxel.box from=-20,0,-20 to=19,0,19 color=#ffffff",
            "set palette.1.roughness=1",
            DARK,
            "set view.pitch=-70");

    /** Looks along −Z at x and y from −16 to 16 and −12 to 12. */
    static final String FRONT =
            "set view.orthographic=true view.yaw=0 view.pitch=0 view.fit=false view.target=0,0,0 view.distance=44.785";

    private TestScenes() {}

    /** A card that fills the picture, and gives off the light of a GLSL expression in {@code vPos}. */
    static Document card(String emission) {
        return glowing(Scripts.document("voxel.box from=-60,-60,-1 to=59,59,-1", DARK, FRONT), emission);
    }

    static Document glowing(Document scene, String emission) {
        return Scripts.withShader(
                scene,
                ShaderRole.MATERIAL,
                "card",
                Scripts.material("", "outColor.rgb = vec3(0.0); outEmission = vec3(" + emission + ");"));
    }

    /** The green of each pixel of a row. */
    static List<Integer> row(Picture picture, int y) {
        return IntStream.range(0, picture.width())
                .mapToObj(x -> Pictures.at(picture, x, y).channel(1))
                .toList();
    }

    static int contrast(List<Integer> levels) {
        return Collections.max(levels) - Collections.min(levels);
    }

    /** Whether no channel of any pixel is more than a level lower in the second picture. */
    static boolean isNowhereDarker(Picture first, Picture second) {
        int[] before = first.pixels().toArray();
        int[] after = second.pixels().toArray();
        return IntStream.range(0, 3 * before.length)
                .allMatch(i -> new Rgb(after[i / 3]).channel(i % 3) >= new Rgb(before[i / 3]).channel(i % 3) - 1);
    }
}
