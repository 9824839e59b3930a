package facet.model.format.mesh;

import facet.model.base.Picture;
import facet.model.geometry.Vec3;
import facet.model.palette.PaletteEntry;
import java.util.Optional;

/**
 * A surface. Its colour is that of its texture, times that of the vertices.
 *
 * @param name unique in its scene, and one word
 * @param emission light given off, in linear light; may be above 1
 * @param transparency above 0 for glass
 */
public record MeshMaterial(
        String name,
        Optional<Texture> texture,
        double roughness,
        double metallic,
        Vec3 emission,
        double transparency,
        double ior) {
    /** With no reflections of its own, clear glass would otherwise vanish. */
    private static final double LEAST_OPACITY = 0.15;

    /** @param name unique in its scene, and fit to be part of a file's name */
    public record Texture(String name, Picture picture) {}

    public boolean isGlass() {
        return transparency > 0;
    }

    /** What stands for glass where surfaces can only be blended. */
    public double opacity() {
        return Math.max(1 - transparency, LEAST_OPACITY);
    }

    /** Whether colour is all that there is to it. */
    public boolean isPlain() {
        return !isGlass()
                && metallic == 0
                && emission.equals(Vec3.ZERO)
                && roughness == PaletteEntry.SCHEMA.defaults().get(PaletteEntry.ROUGHNESS);
    }
}
