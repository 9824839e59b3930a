package facet.render.scene.trace;

import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;

/**
 * A surface as bounced rays see it. Its colours are linear.
 *
 * @param reflectance of a non-metal, seen straight on
 * @param brightness of a medium that glows, as a multiple of the albedo
 */
public record TraceMaterial(
        Vec3 albedo,
        double roughness,
        Vec3 emission,
        double metallic,
        double reflectance,
        double transparency,
        double ior,
        PaletteEntry.Medium medium,
        double density,
        double phase,
        double brightness) {
    static final int TEXELS = 4;

    /** From this roughness, {@code scattering.glsl} gives a non-metal no lobe but the matte one. */
    public static final double MATTE_FROM = 0.75;

    public static TraceMaterial opaque(
            Vec3 albedo, double roughness, Vec3 emission, double metallic, double reflectance) {
        return new TraceMaterial(
                albedo, roughness, emission, metallic, reflectance, 0, 1, PaletteEntry.Medium.NONE, 0, 0, 0);
    }

    public static TraceMaterial of(PaletteEntry entry) {
        Vec3 color = entry.color().linear();
        PaletteEntry.Medium medium =
                entry.isGlass() ? entry.values().get(PaletteEntry.MEDIUM) : PaletteEntry.Medium.NONE;
        double density = medium == PaletteEntry.Medium.NONE ? 0 : entry.get(PaletteEntry.DENSITY);
        double emission = entry.get(PaletteEntry.EMISSION);
        double phase = entry.get(PaletteEntry.PHASE);
        if (hasNoSurface(medium)) {
            double brightness = medium == PaletteEntry.Medium.GLOW ? Math.max(1, emission) : 0;
            return new TraceMaterial(color, 0, Vec3.ZERO, 0, 0, 1, 1, medium, density, phase, brightness);
        }
        double metallic = entry.get(PaletteEntry.METALLIC);
        return new TraceMaterial(
                color,
                entry.get(PaletteEntry.ROUGHNESS),
                color.times(emission),
                metallic,
                entry.reflectance(),
                entry.get(PaletteEntry.TRANSPARENCY) * (1 - metallic),
                entry.get(PaletteEntry.IOR),
                medium,
                density,
                phase,
                0);
    }

    /** @param surface the mean of its surface map, whose green and blue multiply the roughness and the metal */
    static TraceMaterial of(Material material, Vec3 surface) {
        double metallic = material.get(Material.METALLIC) * surface.z();

        Vec3 color = material.get(Material.COLOR)
                .linear()
                .times(material.get(Material.TINT).linear())
                .plus(material.get(Material.HIGHLIGHT).linear());
        return new TraceMaterial(
                Vec3.ofAxes(axis -> Math.min(1, color.get(axis))),
                material.get(Material.ROUGHNESS) * surface.y(),
                material.get(Material.GLOW).linear().times(material.get(Material.GLOW_STRENGTH)),
                metallic,
                material.factors().reflectance(),
                material.get(Material.TRANSPARENCY) * (1 - metallic),
                material.get(Material.IOR),
                PaletteEntry.Medium.NONE,
                0,
                0,
                0);
    }

    boolean isGlass() {
        return transparency > 0;
    }

    boolean isGlossy() {
        return roughness < MATTE_FROM || metallic > 0 || isGlass();
    }

    boolean isEmissive() {
        return emission.largest() > 0;
    }

    void write(Words words) {
        words.vector(albedo, roughness)
                .vector(emission, metallic)
                .floats(reflectance, transparency, ior, hasNoSurface(medium) ? 0 : 1)
                .floats(List.of(PaletteEntry.Medium.values()).indexOf(medium), density, phase, brightness);
    }

    private static boolean hasNoSurface(PaletteEntry.Medium medium) {
        return medium == PaletteEntry.Medium.CLOUD || medium == PaletteEntry.Medium.GLOW;
    }
}
