package facet.app.cli;

import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.spi.Format;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code facet convert} that concern meshes. */
final class MeshFlags {
    @Option(
            names = "--colors",
            paramLabel = "HOW",
            description = "In a mesh: texture or vertex; default: texture, but vertex in .ply.")
    private MeshOptions.@Nullable Colors colors;

    @Option(
            names = "--glass",
            paramLabel = "HOW",
            description = "In .glb and .gltf: blend (the default) or transmission.")
    private MeshOptions.@Nullable Glass glass;

    @Option(names = "--text", description = "Write .ply or .stl as text, not binary.")
    private boolean text;

    /** What is wrong, if an option was given that would do nothing for this file. */
    Optional<String> misuse(Path output) {
        return Stream.of(Choice.values())
                .filter(this::isGiven)
                .filter(choice -> Formats.meshByName(output)
                        .filter(format -> format.takes(choice))
                        .isEmpty())
                .findFirst()
                .map(choice -> "--" + choice.name().toLowerCase(Locale.ROOT) + " is only for "
                        + Format.listed(Formats.meshes().stream().filter(format -> format.takes(choice))));
    }

    MeshOptions optionsFor(MeshFormat format, Document document) {
        MeshOptions defaults = format.defaultsFor(document);
        return new MeshOptions(
                Objects.requireNonNullElse(colors, defaults.colors()),
                Objects.requireNonNullElse(glass, defaults.glass()),
                text);
    }

    private boolean isGiven(Choice choice) {
        return switch (choice) {
            case COLORS -> colors != null;
            case GLASS -> glass != null;
            case TEXT -> text;
        };
    }
}
