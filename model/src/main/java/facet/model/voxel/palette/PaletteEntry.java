package facet.model.voxel.palette;

import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;

/** A colour and its material. */
public record PaletteEntry(ParamValues values) {
    /** What fills a see-through voxel. Shaders receive its position in this list. */
    public enum Medium {
        NONE,
        /** Takes on its colour with depth, as deep water does. */
        ABSORB,
        /** Scatters under a glass surface, as wax or milk does. */
        SCATTER,
        /** Scatters, and has no surface. */
        CLOUD,
        /** Gives off its colour, and has no surface. */
        GLOW
    }

    public static final Param<Rgb> COLOR =
            Param.color("color", 0xb4b4b4).help("The colour of every voxel and face that uses this entry");
    public static final Param<Double> ROUGHNESS =
            Param.number("roughness", 0.8, 0, 1).help("0 is polished, 1 is matte");
    public static final Param<Double> METALLIC =
            Param.number("metallic", 0, 0, 1).help("1 reflects the sky in its own colour, as bare metal does");
    public static final Param<Double> EMISSION = Param.number("emission", 0, 0, 32)
            .help("Light given off, as a multiple of the colour. Bloom makes it glow");
    public static final Param<Double> TRANSPARENCY =
            Param.number("transparency", 0, 0, 1).help("Above 0 the entry is glass; 1 is clear");
    public static final Param<Double> IOR = Param.number("ior", 1.3, 1, 3)
            .label("Refraction")
            .help("Index of refraction: how much glass bends and reflects light");

    public static final Param<Double> SPECULAR = Param.number("specular", 0, 0, 1)
            .help("Adds to the share of traced light that the surface mirrors, up to a quarter");
    public static final Param<Medium> MEDIUM = Param.choice("medium", Medium.NONE)
            .help("What traced light meets inside: a tint that deepens, a milky body, a cloud, or a glowing gas");
    public static final Param<Double> DENSITY = Param.number("density", 0.2, 0, 4)
            .help("At 1, one cell of the medium absorbs or scatters about two thirds of the light");
    public static final Param<Double> PHASE =
            Param.number("phase", 0, -0.9, 0.9).help("Above 0 the medium scatters light onwards, and below 0 back");

    public static final Param<String> SHADER = Param.of("shader", new TextType(true), "")
            .help("The material shader of its faces; empty for that of the object");
    public static final Schema SCHEMA = Schema.of(
                    "palette",
                    "Material",
                    COLOR,
                    ROUGHNESS,
                    METALLIC,
                    SPECULAR,
                    EMISSION,
                    TRANSPARENCY,
                    IOR,
                    MEDIUM,
                    DENSITY,
                    PHASE,
                    SHADER)
            .using(values -> values.get(TRANSPARENCY) > 0, MEDIUM)
            .using(values -> values.get(TRANSPARENCY) > 0 && values.get(MEDIUM) != Medium.NONE, DENSITY)
            .using(
                    values -> values.get(TRANSPARENCY) > 0
                            && (values.get(MEDIUM) == Medium.SCATTER || values.get(MEDIUM) == Medium.CLOUD),
                    PHASE);

    /** Those that raster light has no use for. */
    public static final List<Param<?>> TRACED_ONLY = List.of(SPECULAR, MEDIUM, DENSITY, PHASE);

    /** A matte entry of this colour. */
    public static PaletteEntry of(Rgb color) {
        return new PaletteEntry(SCHEMA.defaults().with(COLOR, color));
    }

    /** An entry glows in its own colour, whatever the colour of the surface's glow. */
    public static PaletteEntry of(SurfaceFactors surface) {
        PaletteEntry entry = of(surface.color())
                .with(ROUGHNESS, surface.roughness())
                .with(METALLIC, surface.metallic())
                .with(EMISSION, surface.glowStrength());
        return surface.transparency() > 0
                ? entry.with(TRANSPARENCY, surface.transparency()).with(IOR, surface.ior())
                : entry;
    }

    public SurfaceFactors factors() {
        return new SurfaceFactors(
                color(), get(ROUGHNESS), get(METALLIC), color(), get(EMISSION), get(TRANSPARENCY), get(IOR));
    }

    public Rgb color() {
        return values.get(COLOR);
    }

    /** The name of its material shader; may be empty. */
    public String shader() {
        return values.get(SHADER);
    }

    public double get(Param<Double> param) {
        return values.get(param);
    }

    public <T> PaletteEntry with(Param<T> param, T value) {
        return new PaletteEntry(values.with(param, value));
    }

    /** The same, with defaults for the values that have no effect, such as the density of no medium. */
    public PaletteEntry inEffect() {
        List<Param<?>> used = SCHEMA.paramsInUse(values);
        PaletteEntry entry = this;
        for (Param<?> param : TRACED_ONLY) {
            entry = used.contains(param) ? entry : entry.reset(param);
        }
        return entry;
    }

    private <T> PaletteEntry reset(Param<T> param) {
        return with(param, SCHEMA.defaults().get(param));
    }

    public boolean isGlass() {
        return get(TRANSPARENCY) > 0;
    }

    /** The share of light that a non-metal mirrors when it is seen straight on. */
    public double reflectance() {
        return factors().reflectance() + get(SPECULAR) / 4;
    }
}
