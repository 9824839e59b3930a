package facet.model.format.goxel;

import facet.model.format.grid.BinaryOutput;
import facet.model.format.grid.GridImport;
import facet.model.geometry.Vec3;
import facet.model.palette.PaletteEntry;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Rgb;

/**
 * The material of a whole layer.
 *
 * @param tint multiplies the colours of the voxels, in linear light
 * @param emission light of its own colour, where Facet's is a multiple of the voxel's
 */
record GoxelMaterial(Vec3 tint, double opacity, double metallic, double roughness, Vec3 emission) {
    static final GoxelMaterial PLAIN = of(GridImport.PLAIN);

    static GoxelMaterial of(PaletteEntry entry) {
        return new GoxelMaterial(
                Vec3.ONE,
                1 - entry.get(PaletteEntry.TRANSPARENCY),
                entry.get(PaletteEntry.METALLIC),
                entry.get(PaletteEntry.ROUGHNESS),
                entry.color().linear().times(entry.get(PaletteEntry.EMISSION)));
    }

    static GoxelMaterial read(GoxelFields fields) {
        double[] color = fields.reals("color", 1, 1, 1, 1);
        double[] emission = fields.reals("emission", 0, 0, 0);
        return new GoxelMaterial(
                Vec3.ofAxes(channel -> color[channel]),
                color[3],
                fields.reals("metallic", PLAIN.metallic)[0],
                fields.reals("roughness", PLAIN.roughness)[0],
                Vec3.ofAxes(channel -> emission[channel]));
    }

    BinaryOutput chunk(String name) {
        BinaryOutput chunk = new BinaryOutput();
        GoxelFields.put(chunk, "name", new BinaryOutput().text(name));
        GoxelFields.put(chunk, "color", new BinaryOutput().reals(tint.x(), tint.y(), tint.z(), opacity));
        GoxelFields.put(chunk, "metallic", new BinaryOutput().reals(metallic));
        GoxelFields.put(chunk, "roughness", new BinaryOutput().reals(roughness));
        GoxelFields.put(chunk, "emission", new BinaryOutput().reals(emission.x(), emission.y(), emission.z()));
        return chunk;
    }

    /** The entry for a voxel of this colour. */
    PaletteEntry entry(Rgb voxel, GridImport result) {
        Rgb color = Rgb.ofLinear(Vec3.ofAxes(channel -> voxel.linear().get(channel) * tint.get(channel)));
        Vec3 light = color.linear();
        double strength = light.length() == 0 ? 0 : emission.length() / light.length();
        PaletteEntry entry = with(PaletteEntry.of(color), PaletteEntry.EMISSION, strength);
        if (light.times(entry.get(PaletteEntry.EMISSION)).minus(emission).length() > 0.01) {
            result.warn("glowing materials took the colours of their voxels");
        }
        entry = with(entry, PaletteEntry.TRANSPARENCY, 1 - opacity);
        entry = with(entry, PaletteEntry.METALLIC, metallic);
        return with(entry, PaletteEntry.ROUGHNESS, roughness);
    }

    /** Rounds away what storing in 32 bits added. */
    private static PaletteEntry with(PaletteEntry entry, Param<Double> param, double value) {
        return entry.with(param, ((NumberType) param.type()).clamp(Math.round(value * 1e4) / 1e4));
    }
}
