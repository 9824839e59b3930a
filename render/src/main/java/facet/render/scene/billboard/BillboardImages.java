package facet.render.scene.billboard;

import facet.model.animation.billboard.BillboardStyle;
import facet.model.base.Picture;
import facet.model.param.Rgb;
import facet.render.gl.Gpu;
import facet.render.gl.Texture;
import facet.render.gl.Unused;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.lwjgl.opengl.GL33C;

/** The textures of sprites and particles. For the GL thread. */
public final class BillboardImages {
    private final Map<BillboardStyle.Image, Texture> textures = new HashMap<>();

    public Texture of(Gpu gpu, BillboardStyle.Image image) {
        return textures.computeIfAbsent(image, absent -> {
            Picture picture = image.source().picture();
            int[] argb = picture.pixels().map(BillboardImages::premultiplied).toArray();
            String name = "the picture '" + image.source().name() + "'";
            Texture texture = gpu.textureOf(new Picture(picture.width(), picture.height(), argb), name, true, true);
            texture.sample(GL33C.GL_CLAMP_TO_EDGE, GL33C.GL_CLAMP_TO_EDGE, image.smooth());
            return texture;
        });
    }

    /** Frees all others. */
    public void keep(Gpu gpu, Set<BillboardStyle.Image> wanted) {
        Unused.free(textures, wanted::contains, gpu::delete);
    }

    /** In linear light, so that the colour of clear pixels never shows as a fringe. */
    private static int premultiplied(int argb) {
        int alpha = argb >>> 24;
        return alpha == 0
                ? 0
                : alpha == 255
                        ? argb
                        : alpha << 24
                                | Rgb.ofLinear(new Rgb(argb & 0xffffff).linear().times(alpha / 255.0))
                                        .packed();
    }
}
