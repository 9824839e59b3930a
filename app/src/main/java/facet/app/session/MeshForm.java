package facet.app.session;

import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of the dialog that exports a mesh. It shows only the choices that the chosen format takes. */
final class MeshForm {
    private static final Param<String> FORMAT = Param.of(
                    "format",
                    new ChoiceType<>(MeshFormat.ALL.stream()
                            .map(format -> kindOf(format).description())
                            .toList()),
                    kindOf(MeshFormat.GLB).description())
            .help("glTF keeps the most: groups, instances, materials, lights, cameras, skins and clips");
    private static final Param<MeshOptions.Colors> COLORS = colors("colors", MeshFormat.GLB);

    /** A row of its own, because its default differs. */
    private static final Param<MeshOptions.Colors> PLY_COLORS = colors("plyColors", MeshFormat.PLY);

    private static final Param<MeshOptions.Glass> GLASS = Param.choice(
                    "glass", MeshFormat.GLB.defaults().glass())
            .help("Blended glass shows in every program. Transmission refracts, but is opaque in those that lack it");
    private static final Param<Boolean> TEXT =
            Param.bool("text", false).label("As text").help("Readable, and larger than binary");

    static final Schema SCHEMA = Schema.of("mesh", "Mesh", FORMAT, COLORS, PLY_COLORS, GLASS, TEXT)
            .using(values -> formatOf(values).takes(Choice.COLORS) && formatOf(values) != MeshFormat.PLY, COLORS)
            .using(values -> formatOf(values) == MeshFormat.PLY, PLY_COLORS)
            .using(values -> formatOf(values).takes(Choice.GLASS), GLASS)
            .using(values -> formatOf(values).takes(Choice.TEXT), TEXT);

    private MeshForm() {}

    /** The chosen format first. The others follow, so that a name typed with another extension is taken at its word. */
    static List<FileKind> kindsOf(ParamValues values) {
        return Stream.concat(Stream.of(formatOf(values)), MeshFormat.ALL.stream())
                .distinct()
                .map(MeshForm::kindOf)
                .toList();
    }

    static MeshOptions optionsOf(ParamValues values, Path file) {
        boolean ply = MeshFormat.of(file).equals(Optional.of(MeshFormat.PLY));
        return new MeshOptions(values.get(ply ? PLY_COLORS : COLORS), values.get(GLASS), values.get(TEXT));
    }

    private static MeshFormat formatOf(ParamValues values) {
        return MeshFormat.ALL.stream()
                .filter(format -> kindOf(format).description().equals(values.get(FORMAT)))
                .findFirst()
                .orElseThrow();
    }

    private static FileKind kindOf(MeshFormat format) {
        return FileKind.of(format.description(), format.extension());
    }

    private static Param<MeshOptions.Colors> colors(String key, MeshFormat format) {
        return Param.choice(key, format.defaults().colors())
                .label("Colours")
                .help("For voxels: a small picture of the palette, or a colour on each vertex");
    }
}
