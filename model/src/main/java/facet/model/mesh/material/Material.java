package facet.model.mesh.material;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Maps;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import facet.model.param.ImageType;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.SurfaceFactors;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a mesh looks: the standard material.
 *
 * @param pictures the files that its maps name, by those names
 * @param pattern a generated texture, by {@link Patterns#SCHEMA}
 * @param imported present if it came from a mesh file
 */
public record Material(
        ParamValues values, Map<String, Blob> pictures, ParamValues pattern, Optional<ImportedMaterial> imported) {
    /** What the alpha of the colour, the texture and the vertices does. */
    public enum Alpha {
        OPAQUE,
        CUTOUT,
        BLEND
    }

    /** What lies beyond a texture's edge. */
    public enum Wrap {
        CLAMP,
        REPEAT,
        MIRROR
    }

    /** Where a height map keeps its heights. */
    public enum HeightChannel {
        LUMA,
        R,
        G,
        B,
        A
    }

    private static final String MAPS = "Maps";
    private static final String THROUGH = "See-through";
    private static final String DISPLAY = "Display";

    public static final Param<Rgb> COLOR =
            Param.color("color", 0xccccff).help("Multiplies the texture and the vertices' colours");
    public static final Param<Double> ROUGHNESS =
            Param.number("roughness", 0.6, 0, 1).help("0 is polished, 1 is matte");
    public static final Param<Double> METALLIC =
            Param.number("metallic", 0, 0, 1).help("1 reflects the sky in its own colour, as bare metal does");
    public static final Param<Rgb> GLOW =
            Param.color("glow", 0).help("The colour of the light that it gives off; black for none");
    public static final Param<Double> GLOW_STRENGTH =
            Param.number("glowStrength", 1, 0, 32).help("Multiplies the glow. Above 1, bloom spreads it");
    public static final Param<String> TEXTURE = map("texture", "A picture of its colours");
    public static final Param<Double> TEXTURE_WEIGHT =
            Param.number("textureWeight", 1, 0, 1).group(MAPS).help("0 leaves the plain colour");
    public static final Param<String> NORMAL_MAP =
            map("normalMap", "A picture of its slopes, in tangent space with green up");
    public static final Param<String> HEIGHT_MAP =
            map("heightMap", "A picture of its heights, which makes a normal map if there is none");
    public static final Param<HeightChannel> HEIGHT_CHANNEL =
            Param.choice("heightChannel", HeightChannel.LUMA).group(MAPS).help("What counts as height");
    public static final Param<Double> HEIGHT_STRENGTH =
            Param.number("heightStrength", 2, 0, 32).group(MAPS).help("How steep a difference in height is");
    public static final Param<Boolean> INVERT_Y =
            Param.bool("invertY", false).label("Green is down").group(MAPS).help("For normal maps made for DirectX");
    public static final Param<Double> NORMAL_STRENGTH =
            Param.number("normalStrength", 1, 0, 2).group(MAPS).help("How far bumps tilt the surface");
    public static final Param<String> SURFACE_MAP =
            map("surfaceMap", "Its green multiplies the roughness, and its blue the metal");
    public static final Param<String> OCCLUSION_MAP =
            map("occlusionMap", "Its red is the share of skylight that arrives");
    public static final Param<String> GLOW_MAP = map("glowMap", "Multiplies the glow");
    private static final Param<Boolean> NORMAL_UV2 = onSecondUvs(NORMAL_MAP);
    private static final Param<Boolean> SURFACE_UV2 = onSecondUvs(SURFACE_MAP);
    private static final Param<Boolean> OCCLUSION_UV2 = onSecondUvs(OCCLUSION_MAP);
    private static final Param<Boolean> GLOW_UV2 = onSecondUvs(GLOW_MAP);
    public static final Param<Wrap> WRAP_U = Param.choice("wrapU", Wrap.CLAMP)
            .label("Wrap across")
            .group(MAPS)
            .help("What lies left and right of the maps");
    public static final Param<Wrap> WRAP_V =
            Param.choice("wrapV", Wrap.CLAMP).label("Wrap up").group(MAPS).help("What lies above and below them");
    public static final Param<List<Double>> TILING = pair("tiling", 1, "How often the maps fit across and up");
    public static final Param<List<Double>> OFFSET = pair("offset", 0, "Added to the place in the maps, after tiling");
    public static final Param<Boolean> FLIP_V =
            Param.bool("flipV", false).label("Upside down").group(MAPS).help("Turn the maps over");
    public static final Param<Boolean> SMOOTH =
            Param.bool("smooth", true).group(MAPS).help("Blend between the maps' pixels; off for pixel art");
    public static final Param<Alpha> ALPHA =
            Param.choice("alpha", Alpha.OPAQUE).group(THROUGH).help("Ignore alpha, cut holes by it, or blend by it");
    public static final Param<Double> OPACITY =
            Param.number("opacity", 1, 0, 1).group(THROUGH).help("Multiplies the texture's alpha");
    public static final Param<Double> CUTOFF =
            Param.number("cutoff", 0.5, 0, 1).group(THROUGH).help("Less alpha than this is a hole");
    public static final Param<Double> TRANSPARENCY =
            Param.number("transparency", 0, 0, 1).label("Glass").group(THROUGH).help("Above 0 it is glass; 1 is clear");
    public static final Param<Double> IOR = Param.number("ior", 1.5, 1, 3)
            .label("Refraction")
            .group(THROUGH)
            .help("How much glass bends and reflects light");
    public static final Param<Rgb> TINT =
            Param.color("multiplyColor", 0xffffff).label("Tint").group(DISPLAY).help("Multiplies the textured colour");
    public static final Param<Rgb> HIGHLIGHT =
            Param.color("addColor", 0).label("Highlight").group(DISPLAY).help("Added to the tinted colour");
    public static final Param<Double> AMBIENT =
            Param.number("ambient", 0.3, 0, 1).group(DISPLAY).help("How much skylight it takes; 0.3 is natural");
    public static final Param<Double> UNLIT =
            Param.number("unlit", 0, 0, 1).group(DISPLAY).help("1 shows its colour whatever the light");
    public static final Param<Boolean> FOG =
            Param.bool("fog", true).label("Takes fog").group(DISPLAY).help("Off keeps it clear at any distance");
    public static final Param<Boolean> TWO_SIDED =
            Param.bool("twoSided", false).group(DISPLAY).help("Draw the backs of faces too");
    public static final Param<Boolean> FLAT =
            Param.bool("flatShading", false).group(DISPLAY).help("Shade each triangle as a plane");
    public static final Param<Boolean> WIREFRAME =
            Param.bool("wireframe", false).group(DISPLAY).help("Draw only its edges, unlit");
    public static final Param<Boolean> SKINNED =
            Param.bool("skinned", true).group(DISPLAY).help("Let its skeleton bend it, if it has one");
    public static final Param<Boolean> SHOW_WEIGHTS = Param.bool("showWeights", false)
            .group(DISPLAY)
            .help("Show each vertex's first three weights as red, green and blue");
    public static final Param<Boolean> SHOW_BACKS = Param.bool("showBacks", false)
            .group(DISPLAY)
            .help("Paint the backs of faces, to find those that are turned inwards");
    public static final Param<Rgb> BACK_COLOR =
            Param.color("backColor", 0xff00ff).group(DISPLAY).help("What they are painted with");

    public static final List<Param<String>> PICTURES =
            List.of(TEXTURE, NORMAL_MAP, HEIGHT_MAP, SURFACE_MAP, OCCLUSION_MAP, GLOW_MAP);

    /** For each map that can lie on a mesh's second UV set, the switch that puts it there. */
    public static final Map<Param<String>, Param<Boolean>> SECOND_UVS =
            Map.of(NORMAL_MAP, NORMAL_UV2, SURFACE_MAP, SURFACE_UV2, OCCLUSION_MAP, OCCLUSION_UV2, GLOW_MAP, GLOW_UV2);

    public static final Schema SCHEMA = Schema.of(
                    "material",
                    "Material",
                    COLOR,
                    ROUGHNESS,
                    METALLIC,
                    GLOW,
                    GLOW_STRENGTH,
                    TEXTURE,
                    TEXTURE_WEIGHT,
                    NORMAL_MAP,
                    HEIGHT_MAP,
                    HEIGHT_CHANNEL,
                    HEIGHT_STRENGTH,
                    INVERT_Y,
                    NORMAL_STRENGTH,
                    SURFACE_MAP,
                    OCCLUSION_MAP,
                    GLOW_MAP,
                    NORMAL_UV2,
                    SURFACE_UV2,
                    OCCLUSION_UV2,
                    GLOW_UV2,
                    WRAP_U,
                    WRAP_V,
                    TILING,
                    OFFSET,
                    FLIP_V,
                    SMOOTH,
                    ALPHA,
                    OPACITY,
                    CUTOFF,
                    TRANSPARENCY,
                    IOR,
                    TINT,
                    HIGHLIGHT,
                    AMBIENT,
                    UNLIT,
                    FOG,
                    TWO_SIDED,
                    FLAT,
                    WIREFRAME,
                    SKINNED,
                    SHOW_WEIGHTS,
                    SHOW_BACKS,
                    BACK_COLOR)
            .using(values -> values.get(GLOW).packed() != 0, GLOW_STRENGTH, GLOW_MAP)
            .using(values -> !values.get(TEXTURE).isEmpty(), TEXTURE_WEIGHT)
            .using(values -> !values.get(HEIGHT_MAP).isEmpty(), HEIGHT_CHANNEL, HEIGHT_STRENGTH)
            .using(
                    values -> !(values.get(HEIGHT_MAP) + values.get(NORMAL_MAP)).isEmpty(),
                    INVERT_Y,
                    NORMAL_STRENGTH,
                    NORMAL_UV2)
            .using(values -> !values.get(SURFACE_MAP).isEmpty(), SURFACE_UV2)
            .using(values -> !values.get(OCCLUSION_MAP).isEmpty(), OCCLUSION_UV2)
            .using(values -> !values.get(GLOW_MAP).isEmpty(), GLOW_UV2)
            .using(values -> values.get(ALPHA) != Alpha.OPAQUE, OPACITY)
            .using(values -> values.get(ALPHA) == Alpha.CUTOUT, CUTOFF)
            .using(values -> values.get(TRANSPARENCY) > 0, IOR)
            .using(values -> values.get(SHOW_BACKS), BACK_COLOR);

    public static final Material DEFAULT = new Material(SCHEMA.defaults(), Map.of(), Patterns.SCHEMA.defaults());

    /** Pictures that no map names are let go. */
    public Material {
        Map<String, Blob> named = new HashMap<>(pictures);
        named.keySet().retainAll(PICTURES.stream().map(values::get).toList());
        pictures = Map.copyOf(named);
    }

    public Material(ParamValues values, Map<String, Blob> pictures, ParamValues pattern) {
        this(values, pictures, pattern, Optional.empty());
    }

    /** As near as it comes to a palette's entry. */
    public static Material of(PaletteEntry entry) {
        Material material = DEFAULT.with(COLOR, entry.color())
                .with(ROUGHNESS, entry.get(PaletteEntry.ROUGHNESS))
                .with(METALLIC, entry.get(PaletteEntry.METALLIC));
        if (entry.get(PaletteEntry.EMISSION) > 0) {
            material = material.with(GLOW, entry.color()).with(GLOW_STRENGTH, entry.get(PaletteEntry.EMISSION));
        }
        return entry.isGlass()
                ? material.with(TRANSPARENCY, entry.get(PaletteEntry.TRANSPARENCY))
                        .with(IOR, entry.get(PaletteEntry.IOR))
                : material;
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** Trusts the value to be in range. For a map, see {@link #withPicture}. */
    public <T> Material with(Param<T> param, T value) {
        return new Material(values.with(param, value), pictures, pattern, imported);
    }

    public Material withPattern(ParamValues changed) {
        return new Material(values, pictures, changed, imported);
    }

    /** Notes that a file holds it as it is now. The parameters are those of {@link ImportedMaterial}. */
    public Material importedAs(String format, String name, String json, Map<String, Blob> others) {
        return new Material(
                values, pictures, pattern, Optional.of(new ImportedMaterial(format, name, json, values, others)));
    }

    /** Before its maps, its tint and its highlight. */
    public SurfaceFactors factors() {
        return new SurfaceFactors(
                get(COLOR), get(ROUGHNESS), get(METALLIC), get(GLOW), get(GLOW_STRENGTH), get(TRANSPARENCY), get(IOR));
    }

    public boolean usesSecondUvs(Param<String> map) {
        return SECOND_UVS.containsKey(map) && get(SECOND_UVS.get(map));
    }

    /**
     * Gives one of the {@link #PICTURES} a file. The name gets a number if another file has it.
     *
     * @throws FacetException if the file is no picture that can be read
     */
    public Material withPicture(Param<String> map, String name, Blob file) {
        TextureSource.Stored.check(file);
        Map<String, Blob> others = with(map, "").pictures;
        String unused = Labels.unused(
                name.isBlank() ? "picture" : name.replaceAll("[\\p{Cntrl}<>:\"/\\\\|?*]", "_"),
                each -> !file.equals(others.getOrDefault(each, file)));
        return new Material(values.with(map, unused), Maps.with(others, unused, file), pattern, imported);
    }

    /** Takes a copy of each file that is newly named, so it may read the disk. */
    public Material changedTo(ParamValues wanted) {
        Material changed = new Material(wanted, pictures, pattern, imported);
        for (Param<String> map : PICTURES) {
            if (!wanted.get(map).isEmpty() && !pictures.containsKey(wanted.get(map))) {
                Path file = new FileType().parse(wanted.get(map));
                Material before = changed;
                changed = UserFiles.parse(
                        file, data -> before.withPicture(map, String.valueOf(file.getFileName()), new Blob(data)));
            }
        }
        return changed;
    }

    /**
     * What is drawn for one of the {@link #PICTURES}: its file, or else what the pattern or the height map makes.
     *
     */
    public Optional<TextureSource> source(Param<String> map) {
        Optional<TextureSource> stored =
                Optional.ofNullable(pictures.get(get(map))).map(file -> new TextureSource.Stored(get(map), file));
        if (map.equals(TEXTURE)) {
            return stored.or(() -> Patterns.colors(pattern));
        }
        if (map.equals(NORMAL_MAP)) {
            return stored.or(() -> source(HEIGHT_MAP)
                            .map(heights ->
                                    new HeightNormals(heights, get(HEIGHT_CHANNEL), get(HEIGHT_STRENGTH), repeats())))
                    .or(() -> Patterns.normals(pattern, repeats()));
        }
        return stored;
    }

    private boolean repeats() {
        return get(WRAP_U) == Wrap.REPEAT && get(WRAP_V) == Wrap.REPEAT;
    }

    private static Param<String> map(String key, String help) {
        return Param.of(key, new ImageType(), "").group(MAPS).help(help);
    }

    private static Param<Boolean> onSecondUvs(Param<String> map) {
        return Param.bool(map.key() + "Uv2", false)
                .label(map.label() + " on UV 2")
                .group(MAPS)
                .help("Lay it on the mesh's second UV set, with no tiling or offset");
    }

    private static Param<List<Double>> pair(String key, double both, String help) {
        return Param.of(key, new NumbersType(new NumberType(-1e4, 1e4, 0.1), 2), List.of(both, both))
                .group(MAPS)
                .help(help);
    }
}
