package facet.render.scene.shader;

import facet.model.base.Blob;
import facet.model.base.Picture;
import facet.model.shader.Shader;
import facet.model.shader.ShaderReader;
import facet.model.shader.uniform.Uniform;
import facet.render.gl.Gpu;
import facet.render.gl.Texture;
import facet.render.gl.Unused;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** The pictures that users' shaders read. For the GL thread. */
final class ImageCache {
    private static final int NOISE_SIDE = 256;

    private final Gpu gpu;
    private final Map<Key, Texture> textures = new HashMap<>();

    /** @param source a {@link Blob} or a {@link Uniform.Fallback} */
    private record Key(Object source, boolean color, boolean tiled) {}

    ImageCache(Gpu gpu) {
        this.gpu = gpu;
    }

    /**
     * @param color whether it is read as linear light
     * @param tiled whether it repeats and has mipmaps, rather than being clamped
     */
    Texture of(Blob image, boolean color, boolean tiled) {
        return textures.computeIfAbsent(new Key(image, color, tiled), key -> upload(ShaderReader.decode(image), key));
    }

    Texture of(Uniform.Fallback standIn) {
        return textures.computeIfAbsent(
                new Key(standIn, false, true),
                key -> upload(
                        switch (standIn) {
                            case NOISE ->
                                new Picture(
                                        NOISE_SIDE,
                                        NOISE_SIDE,
                                        new Random(1)
                                                .ints(NOISE_SIDE * NOISE_SIDE)
                                                .toArray());
                            case WHITE -> new Picture(1, 1, new int[] {0xffffffff});
                            case CLEAR, SCENE -> new Picture(1, 1, new int[] {0});
                        },
                        key));
    }

    /** Frees the pictures that none of these shaders holds. */
    void keepFor(Collection<Shader> shaders) {
        Unused.free(
                textures,
                key -> !(key.source() instanceof Blob image)
                        || shaders.stream()
                                .anyMatch(shader -> shader.pictures().containsValue(image)
                                        || shader.code().images().containsValue(image)),
                gpu::delete);
    }

    private Texture upload(Picture picture, Key key) {
        return gpu.textureOf(picture, "a shader's picture", key.color(), key.tiled());
    }
}
