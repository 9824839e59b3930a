package facet.model.format.voxel.goxel;

import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.voxel.palette.PaletteEntry;
import java.util.Optional;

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

    GoxelFields fields(String name) {
        return GoxelFields.NONE
                .with("name", new BinaryOutput().text(name))
                .withReals("color", tint.x(), tint.y(), tint.z(), opacity)
                .withReals("metallic", metallic)
                .withReals("roughness", roughness)
                .withReals("emission", emission.x(), emission.y(), emission.z());
    }

    /** The entry for a voxel of this colour. */
    PaletteEntry entry(Rgb voxel) {
        Rgb color = Rgb.ofLinear(Vec3.ofAxes(channel -> voxel.linear().get(channel) * tint.get(channel)));
        Vec3 light = color.linear();
        double strength = light.length() == 0 ? 0 : emission.length() / light.length();
        PaletteEntry entry = with(PaletteEntry.of(color), PaletteEntry.EMISSION, strength);
        entry = with(entry, PaletteEntry.TRANSPARENCY, 1 - opacity);
        entry = with(entry, PaletteEntry.METALLIC, metallic);
        return with(entry, PaletteEntry.ROUGHNESS, roughness);
    }

    /** The inverse of {@link #entry}: the colour of a voxel that this material shows as an entry, if there is one. */
    Optional<Rgb> voxelFor(PaletteEntry entry) {
        Vec3 light = entry.color().linear();
        return Optional.of(Rgb.ofLinear(
                        Vec3.ofAxes(channel -> tint.get(channel) > 0 ? light.get(channel) / tint.get(channel) : 0)))
                .filter(voxel -> entry(voxel).equals(entry));
    }

    /** Rounds away what storing in 32 bits added. */
    private static PaletteEntry with(PaletteEntry entry, Param<Double> param, double value) {
        return entry.with(param, ((NumberType) param.type()).clamp(Math.round(value * 1e4) / 1e4));
    }
}
