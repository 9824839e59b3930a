package facet.render.scene.light;

import facet.model.base.Blob;
import facet.model.look.ColorTable;
import facet.model.look.CubeReader;
import facet.model.look.Panorama;
import facet.model.look.RadianceReader;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The textures of a look's files, each made when first needed and kept until the file changes. For the GL thread. */
public final class LookTextures {
    private final Map<String, Texture> textures = new HashMap<>();
    private @Nullable Blob panoramaFile;
    private @Nullable Blob tableFile;

    /** Sets the samplers of {@code pmrem}. */
    public void applyPanorama(Program program, Blob file) {
        Texture panorama = texture("panorama", TextureFormat.RGBA16F);
        Texture blurredPanorama = texture("blurred", TextureFormat.RGBA16F);
        if (!file.equals(panoramaFile)) {
            Panorama sharp = RadianceReader.read(file.toArray());
            upload(sharp, panorama);
            upload(sharp.blurred(), blurredPanorama);
            panorama.makeMipmaps();
            panoramaFile = file;
        }
        program.set("facetPanorama", panorama).set("facetBlurredPanorama", blurredPanorama);
    }

    /** A square of red and green for each level of blue, from the bottom up. */
    public Texture table(Blob file) {
        Texture table = texture("table", TextureFormat.RGBA16);
        if (!file.equals(tableFile)) {
            ColorTable colors = CubeReader.read(file.toArray());
            table.upload(new Size(colors.size(), colors.size() * colors.size()), colors.rgba());
            tableFile = file;
        }
        return table;
    }

    private Texture texture(String name, TextureFormat format) {
        return textures.computeIfAbsent(name, absent -> new Texture(format));
    }

    private static void upload(Panorama light, Texture texture) {
        texture.upload(new Size(light.width(), light.height()), light.rgba());
        texture.wrapAround();
    }
}
