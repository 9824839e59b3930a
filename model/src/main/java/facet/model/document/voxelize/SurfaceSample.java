package facet.model.document.voxelize;

import facet.model.param.Rgb;
import facet.model.voxel.palette.PaletteEntry;

/** A palette entry as plain numbers, which are quick to compare. */
record SurfaceSample(int rgb, double roughness, double metallic, double emission, double transparency, double ior) {
    /** The same for all colours that differ only in their lowest bits. */
    SurfaceSample coarse(int droppedBits) {
        return new SurfaceSample(
                rgb & ((0xff << droppedBits & 0xff) * 0x010101), roughness, metallic, emission, transparency, ior);
    }

    PaletteEntry toEntry() {
        PaletteEntry entry = PaletteEntry.of(new Rgb(rgb))
                .with(PaletteEntry.ROUGHNESS, roughness)
                .with(PaletteEntry.METALLIC, metallic)
                .with(PaletteEntry.EMISSION, emission);
        return transparency > 0
                ? entry.with(PaletteEntry.TRANSPARENCY, transparency).with(PaletteEntry.IOR, ior)
                : entry;
    }
}
