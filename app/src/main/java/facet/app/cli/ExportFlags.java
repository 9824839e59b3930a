package facet.app.cli;

import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.Selection;
import facet.model.format.ExportSettings;
import facet.model.format.Formats;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.Format;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code facet convert} that are {@link ExportSettings}. Each takes the place of the document's own. */
final class ExportFlags {
    @Option(
            names = "--preset",
            paramLabel = "PROGRAM",
            description =
                    "The size, origin and names that suit godot, unity, unreal, threejs, blender or print; or none.")
    private @Nullable String preset;

    @Option(
            names = "--voxel-size",
            paramLabel = "SIZE",
            description = "In metres, or in millimetres for a print; default: 1.")
    private @Nullable String voxelSize;

    @Option(
            names = "--height",
            paramLabel = "SIZE",
            description = "In place of that: the height of all that is exported.")
    private @Nullable String height;

    @Option(
            names = "--origin",
            paramLabel = "POINT",
            description = "What goes to the origin: scene (the default), base, middle or pivot.")
    private @Nullable String origin;

    @Option(names = "--only", paramLabel = "OBJECT", description = "Only this object and what it holds; repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--separate", negatable = true, description = "A file for each object, named OUT-OBJECT.")
    private @Nullable Boolean separate;

    @Option(
            names = "--parts",
            paramLabel = "HOW",
            description = "Of an animated character: nodes (the default), or skinned for one mesh with bones.")
    private @Nullable String parts;

    @Option(
            names = "--colors",
            paramLabel = "HOW",
            description = "In a mesh: texture, vertex or atlas; default: texture, but vertex in .ply.")
    private @Nullable String colors;

    @Option(
            names = "--surface",
            paramLabel = "SHAPE",
            description = "Of voxels in a mesh: cubes or smooth; default: as the document shows them.")
    private @Nullable String surface;

    @Option(
            names = "--bake",
            paramLabel = "WHAT",
            description = "Work occlusion, or the traced light, into the atlas, which this implies.")
    private @Nullable String bake;

    @Option(
            names = "--glass",
            paramLabel = "HOW",
            description = "In .glb and .gltf: blend (the default) or transmission.")
    private @Nullable String glass;

    @Option(
            names = "--lods",
            paramLabel = "N",
            description = "So many further levels of detail, each with voxels twice as large.")
    private @Nullable String lods;

    @Option(names = "--collision", negatable = true, description = "Add invisible boxes that fill each voxel object.")
    private @Nullable Boolean collision;

    @Option(names = "--with-view", negatable = true, description = "Add the sun as a light, and the view as a camera.")
    private @Nullable Boolean withView;

    @Option(names = "--text", description = "Write .ply or .stl as text, not binary.")
    private @Nullable Boolean text;

    /** Fails as wrong usage for a bad value, and for an option that would do nothing for this file. */
    void check(Path output, Subcommand command) {
        if (voxelSize != null && height != null) {
            throw command.wrongUsage("give --voxel-size or --height, not both");
        }
        ParamValues settings = settingsFor(Document.EMPTY, output, command);
        if (settings.get(ExportSettings.BAKE) != SurfaceOptions.Bake.NONE
                && colors != null
                && settings.get(ExportSettings.COLORS) != SurfaceOptions.Colors.ATLAS) {
            throw command.wrongUsage("--bake needs an atlas, so it takes no other --colors");
        }
        given().forEach((flag, param) -> {
            Predicate<FileFormat> takes = format -> !format.equals(Formats.NATIVE)
                    && format.writes()
                    && ExportSettings.SCHEMA.isInUse(
                            param.getKey(),
                            ExportSettings.SCHEMA.defaults().with(ExportSettings.FORMAT, format.extension()));
            if (!takes.test(Formats.forWriting(output))) {
                throw command.wrongUsage(flag + " is only for "
                        + Format.listed(Formats.all().stream().filter(takes)));
            }
        });
    }

    /** With the objects selected that {@code --only} names. */
    Document selecting(Document document) {
        return only.isEmpty()
                ? document
                : document.withSelection(Selection.NONE.withObjects(only.stream()
                        .map(name -> NodeNames.find(document, name).id())
                        .collect(Collectors.toSet())));
    }

    ParamValues settingsFor(Document document, Path output, Subcommand command) {
        ParamValues settings = ExportSettings.forFile(document, output);
        if (preset != null) {
            // What the document remembers is set aside, and the extension still chooses the format.
            settings = ExportSettings.withPreset(
                            ExportSettings.SCHEMA.defaults(),
                            command.parsed("--preset", preset, ExportSettings.PRESET.type()::parse))
                    .with(ExportSettings.FORMAT, settings.get(ExportSettings.FORMAT));
        }
        for (Map.Entry<String, Map.Entry<Param<?>, String>> flag : given().entrySet()) {
            ParamValues before = settings;
            settings = command.parsed(
                    flag.getKey(),
                    flag.getValue().getValue(),
                    value -> before.withText(flag.getValue().getKey(), value));
        }
        ParamValues chosen = settings;
        String size = height != null ? height : voxelSize;
        return size == null
                ? chosen
                : command.parsed(
                        height != null ? "--height" : "--voxel-size",
                        size,
                        value -> chosen.withText(ExportSettings.sizeIn(chosen), value));
    }

    /** By flag, the setting and its value. */
    private Map<String, Map.Entry<Param<?>, String>> given() {
        Map<String, Map.Entry<Param<?>, String>> all = new LinkedHashMap<>();
        put(all, "--preset", ExportSettings.PRESET, preset);
        put(all, "--voxel-size", ExportSettings.MEASURE, voxelSize == null ? null : ExportSettings.Measure.VOXEL);
        put(all, "--height", ExportSettings.MEASURE, height == null ? null : ExportSettings.Measure.HEIGHT);
        put(all, "--origin", ExportSettings.ORIGIN, origin);
        put(all, "--only", ExportSettings.SELECTION, only.isEmpty() ? null : true);
        put(all, "--separate", ExportSettings.SEPARATE, separate);
        put(all, "--parts", ExportSettings.PARTS, parts);
        put(all, "--colors", ExportSettings.COLORS, colors);
        put(all, "--surface", ExportSettings.SURFACE, surface);
        put(all, "--bake", ExportSettings.BAKE, bake);
        put(all, "--glass", ExportSettings.GLASS, glass);
        put(all, "--lods", ExportSettings.LODS, lods);
        put(all, "--collision", ExportSettings.COLLISION, collision);
        put(all, "--with-view", ExportSettings.WITH_VIEW, withView);
        put(all, "--text", ExportSettings.TEXT, text);
        return all;
    }

    private static void put(
            Map<String, Map.Entry<Param<?>, String>> all, String flag, Param<?> param, @Nullable Object value) {
        if (value != null) {
            all.put(flag, Map.entry(param, value.toString()));
        }
    }
}
