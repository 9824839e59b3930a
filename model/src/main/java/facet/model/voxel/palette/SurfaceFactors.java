package facet.model.voxel.palette;

import facet.model.math.Vec3;
import facet.model.param.Rgb;

/**
 * What a palette entry and a mesh's material both say of a surface, as plain numbers that are quick to compare.
 *
 * @param transparency above 0 for glass
 */
public record SurfaceFactors(
        Rgb color, double roughness, double metallic, Rgb glow, double glowStrength, double transparency, double ior) {
    /** The light that it gives off, in linear light. It may be above 1. */
    public Vec3 emission() {
        return glow.linear().times(glowStrength);
    }

    /** The same for all colours that differ only in their lowest bits. */
    public SurfaceFactors coarse(int droppedBits) {
        int mask = (0xff << droppedBits & 0xff) * 0x010101;
        return new SurfaceFactors(
                new Rgb(color.packed() & mask),
                roughness,
                metallic,
                new Rgb(glow.packed() & mask),
                glowStrength,
                transparency,
                ior);
    }

    public SurfaceFactors withGlass(double amount, double refraction) {
        return new SurfaceFactors(color, roughness, metallic, glow, glowStrength, amount, refraction);
    }

    /** The share of light that a non-metal of its index of refraction mirrors, when it is seen straight on. */
    public double reflectance() {
        return Math.pow((ior - 1) / (ior + 1), 2);
    }
}
