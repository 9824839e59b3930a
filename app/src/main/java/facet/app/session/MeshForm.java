package facet.app.session;

import facet.model.format.Formats;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The values of the dialog that exports a mesh. It shows only the choices that the chosen format takes. */
final class MeshForm {
    private static final List<String> NAMES = Formats.meshes().stream()
            .map(format -> FileKind.of(format).description())
            .toList();
    private static final Param<String> FORMAT = Param.of("format", new ChoiceType<>(NAMES), NAMES.get(0))
            .help("glTF keeps the most: groups, instances, materials, lights, cameras, skins and clips");
    private static final Param<SurfaceOptions.Colors> COLORS = colors("colors", SurfaceOptions.Colors.TEXTURE);

    /** A row of its own for formats that have the other default, as PLY has. */
    private static final Param<SurfaceOptions.Colors> PLY_COLORS = colors("plyColors", SurfaceOptions.Colors.VERTEX);

    private static final Param<MeshOptions.Glass> GLASS = Param.choice("glass", MeshOptions.Glass.BLEND)
            .help("Blended glass shows in every program. Transmission refracts, but is opaque in those that lack it");
    private static final Param<Boolean> TEXT =
            Param.bool("text", false).label("As text").help("Readable, and larger than binary");

    static final Schema SCHEMA = Schema.of("mesh", "Mesh", FORMAT, COLORS, PLY_COLORS, GLASS, TEXT)
            .using(values -> uses(formatOf(values), COLORS), COLORS)
            .using(values -> uses(formatOf(values), PLY_COLORS), PLY_COLORS)
            .using(values -> formatOf(values).takes(Choice.GLASS), GLASS)
            .using(values -> formatOf(values).takes(Choice.TEXT), TEXT);

    private MeshForm() {}

    /** The chosen format first. The others follow, so that a name typed with another extension is taken at its word. */
    static List<FileKind> kindsOf(ParamValues values) {
        return Stream.concat(Stream.of(formatOf(values)), Formats.meshes().stream())
                .distinct()
                .map(FileKind::of)
                .toList();
    }

    static MeshOptions optionsOf(ParamValues values, Path file) {
        boolean ply = Formats.meshByName(file)
                .filter(format -> uses(format, PLY_COLORS))
                .isPresent();
        return new MeshOptions(
                SurfaceOptions.of(values.get(ply ? PLY_COLORS : COLORS)), values.get(GLASS), values.get(TEXT));
    }

    private static MeshFormat formatOf(ParamValues values) {
        return Formats.meshes().get(NAMES.indexOf(values.get(FORMAT)));
    }

    private static boolean uses(MeshFormat format, Param<SurfaceOptions.Colors> row) {
        return format.takes(Choice.COLORS) && format.defaults().surfaces().colors() == row.defaultValue();
    }

    private static Param<SurfaceOptions.Colors> colors(String key, SurfaceOptions.Colors usual) {
        return Param.choice(key, usual)
                .label("Colours")
                .help("For voxels: a small picture of the palette, or a colour on each vertex");
    }
}
