package facet.render.graph;

import facet.render.gl.Gpu;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.gl.Unused;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The textures of one frame graph, each under the result that it holds. While there is room, each result has its own,
 * so that later passes can run again alone. After that, a new result takes the texture of the oldest that nothing waits
 * for. For the GL thread.
 */
final class TexturePool {
    /**
     * What one pass wrote.
     *
     * @param name a {@link Target}, or the name of a scratch texture
     */
    record Result(int pass, Object name) {}

    private final Gpu gpu;
    private final long room;

    /** In the order in which they were last written. */
    private final Map<Result, Texture> textures = new LinkedHashMap<>();

    /** @param room the bytes that textures of one format and size may take before they are shared */
    TexturePool(Gpu gpu, long room) {
        this.gpu = gpu;
        this.room = room;
    }

    /** Empty if it was never written, or has lost its texture since. */
    Optional<Texture> find(Result result) {
        return Optional.ofNullable(textures.get(result));
    }

    /**
     * A texture to write a result into. It holds anything, unless the result had it already.
     *
     * @param needed the results that must keep their textures, even if that takes more than the room
     */
    Texture acquire(Result result, TextureFormat usual, Size size, Predicate<Result> needed) {
        TextureFormat format = gpu.isDeep() && result.name() instanceof Target target ? target.deepFormat() : usual;
        Predicate<Texture> fits =
                texture -> texture.format() == format && texture.size().equals(size);
        Texture texture = textures.remove(result);
        if (texture != null && !fits.test(texture)) {
            gpu.delete(texture);
            texture = null;
        }
        if (texture == null) {
            List<Map.Entry<Result, Texture>> alike = textures.entrySet().stream()
                    .filter(held -> fits.test(held.getValue()))
                    .toList();
            boolean full = (alike.size() + 1) * format.bytesFor(size) > room;
            texture = alike.stream()
                    .map(Map.Entry::getKey)
                    .filter(other -> full && !needed.test(other))
                    .findFirst()
                    .map(textures::remove)
                    .orElseGet(() -> new Texture(format).resize(size));
        }
        textures.put(result, texture);
        return texture;
    }

    void free(Predicate<Result> unwanted) {
        Unused.free(textures, unwanted.negate(), gpu::delete);
    }
}
