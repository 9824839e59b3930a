package facet.model.format;

import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.SectionKey;
import facet.model.format.mesh.export.ExportPreset;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.format.spi.FileFormat;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** How a document goes into another format. It keeps the last that were used, under the paths {@code export.…}. */
public final class ExportSettings {
    /** What the size is given for. */
    public enum Measure {
        VOXEL,
        HEIGHT
    }

    /** The point that goes to the file's origin. */
    public enum Origin {
        SCENE,
        BASE,
        MIDDLE,
        PIVOT
    }

    /** What the parts of a character become. */
    public enum Parts {
        NODES,
        SKINNED
    }

    /** In a choice: whatever suits the format and the document. */
    public enum Automatic {
        AUTO
    }

    private static final NumberType SIZES = new NumberType(1e-4, 1e5, 0.05);

    public static final Param<ExportPreset> PRESET = Param.choice("preset", ExportPreset.NONE)
            .label("For")
            .help(
                    "Sets the format, size, origin and parts that suit a program, and names clips and collision as it wants them");
    public static final Param<String> FORMAT = Param.of("format", new TextType(false), "glb")
            .help("The extension that these settings are for. An export with any other starts from the defaults");
    public static final Param<String> VARIANT = Param.of("as", new TextType(true), "")
            .label("Write as")
            .help("The layout or version, for a format that has several");
    public static final Param<Measure> MEASURE = Param.choice("measure", Measure.VOXEL)
            .label("Size of")
            .help("Whether the size is that of one voxel, or the height of all that is exported");
    public static final Param<Double> METRES =
            Param.of("metres", SIZES, 1.0).label("Size").unit("m").help("For an engine or a 3D program");
    public static final Param<Double> MILLIMETRES =
            Param.of("millimetres", SIZES, 1.0).label("Size").unit("mm").help("For a printer's formats");
    public static final Param<Origin> ORIGIN = Param.choice("origin", Origin.SCENE)
            .help("The scene's own, the middle of the underside, the middle, or the first object's pivot");
    public static final Param<Boolean> SELECTION = Param.bool("selection", false)
            .label("Selection only")
            .help("Only the selected objects, or else the active one");
    public static final Param<Boolean> SEPARATE = Param.bool("separate", false)
            .label("A file each")
            .help("A file for each object at the top level or in the selection, named after it");
    public static final Param<Parts> PARTS = Param.choice("parts", Parts.NODES)
            .help("An animated character's parts stay nodes, or become one skinned mesh with a bone for each");
    public static final Param<Enum<?>> SURFACE =
            automatic("surface", SurfaceOptions.Shape.values()).help("Of voxels. Auto is the one that shows");
    public static final Param<Enum<?>> COLORS = automatic("colors", SurfaceOptions.Colors.values())
            .label("Colours")
            .help(
                    "A small picture of the palette, a colour on each vertex, or an atlas, which needs the fewest triangles");
    public static final Param<SurfaceOptions.Bake> BAKE =
            Param.choice("bake", SurfaceOptions.Bake.NONE).help("Works occlusion, or the traced light, into an atlas");
    public static final Param<MeshOptions.Glass> GLASS = Param.choice("glass", MeshOptions.Glass.BLEND)
            .help("Blended glass shows in every program. Transmission refracts, but is opaque in those that lack it");
    public static final Param<Integer> LODS = Param.integer("lods", 0, 0, 4)
            .label("Levels of detail")
            .help("Further meshes, each with voxels twice as large. They are files of their own, except for Unity");
    public static final Param<Boolean> COLLISION =
            Param.bool("collision", false).help("Invisible boxes that fill each voxel object");
    public static final Param<Boolean> WITH_VIEW = Param.bool("withView", false)
            .label("Sun and view")
            .help("Adds the sun as a light, and the view as a camera");
    public static final Param<Boolean> TEXT =
            Param.bool("text", false).label("As text").help("Readable, and larger than binary");
    public static final Param<String> FILE =
            Param.of("file", new TextType(true), "").help("Where Export again writes, from the document's folder");

    public static final Schema SCHEMA = Schema.of(
                    "export",
                    "Export",
                    PRESET,
                    FORMAT,
                    VARIANT,
                    MEASURE,
                    METRES,
                    MILLIMETRES,
                    ORIGIN,
                    SELECTION,
                    SEPARATE,
                    PARTS,
                    SURFACE,
                    COLORS,
                    BAKE,
                    GLASS,
                    LODS,
                    COLLISION,
                    WITH_VIEW,
                    TEXT,
                    FILE)
            .using(
                    values -> formatOf(values)
                            .filter(format -> !format.variants().isEmpty())
                            .isPresent(),
                    VARIANT)
            .using(when(mesh -> true), MEASURE, SURFACE)
            .using(when(mesh -> !mesh.has(MeshFormat.Feature.PRINT)), METRES, LODS)
            .using(when(mesh -> mesh.has(MeshFormat.Feature.PRINT)), MILLIMETRES)
            .using(when(mesh -> mesh.has(MeshFormat.Feature.SCENE)), PARTS, COLLISION, WITH_VIEW)
            .using(when(mesh -> mesh.takes(MeshOptions.Choice.COLORS)).and(values -> !isBaked(values)), COLORS)
            .using(when(mesh -> mesh.takes(MeshOptions.Choice.COLORS)), BAKE)
            .using(when(mesh -> mesh.takes(MeshOptions.Choice.GLASS)), GLASS)
            .using(when(mesh -> mesh.takes(MeshOptions.Choice.TEXT)), TEXT);

    static final SectionKey<ParamValues> KEY = new SectionKey<>(SCHEMA.id(), SCHEMA::defaults);

    private ExportSettings() {}

    public static ParamValues of(Document document) {
        return document.get(KEY);
    }

    /** The document's own if they are for a file's format, and otherwise the defaults. */
    public static ParamValues forFile(Document document, Path file) {
        String extension = Formats.forWriting(file).extension();
        return of(document).get(FORMAT).equals(extension)
                ? of(document)
                : SCHEMA.defaults().with(FORMAT, extension);
    }

    /** With a preset, and with the settings that it stands for. */
    public static ParamValues withPreset(ParamValues values, ExportPreset preset) {
        return values.with(PRESET, preset).with(MEASURE, Measure.VOXEL).withTexts(preset.settings());
    }

    /** The parameter that holds the size, in the format's own units. */
    public static Param<Double> sizeIn(ParamValues values) {
        return SCHEMA.isInUse(MILLIMETRES, values) ? MILLIMETRES : METRES;
    }

    /** Empty if Facet writes no such format, as when its plug-in is missing. */
    public static Optional<FileFormat> formatOf(ParamValues values) {
        return Formats.byExtension(values.get(FORMAT)).filter(FileFormat::writes);
    }

    private static boolean isBaked(ParamValues values) {
        return values.get(BAKE) != SurfaceOptions.Bake.NONE;
    }

    private static Predicate<ParamValues> when(Predicate<MeshFormat> test) {
        return values -> formatOf(values)
                .filter(format -> format instanceof MeshFormat mesh && test.test(mesh))
                .isPresent();
    }

    private static Param<Enum<?>> automatic(String key, Enum<?>[] options) {
        return Param.of(
                key,
                new ChoiceType<>(Lists.<Enum<?>>concat(List.of(Automatic.AUTO), List.of(options))),
                Automatic.AUTO);
    }
}
