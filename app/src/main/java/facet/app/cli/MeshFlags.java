package facet.app.cli;

import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.SurfaceOptions;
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
            description = "In a mesh: texture, vertex or atlas; default: texture, but vertex in .ply.")
    private SurfaceOptions.@Nullable Colors colors;

    @Option(
            names = "--surface",
            paramLabel = "SHAPE",
            description = "Of voxels in a mesh: cubes or smooth; default: as the document shows them.")
    private SurfaceOptions.@Nullable Shape surface;

    @Option(
            names = "--bake",
            paramLabel = "WHAT",
            description = "Work occlusion, or the traced light, into the atlas, which this implies.")
    private SurfaceOptions.@Nullable Bake bake;

    @Option(
            names = "--glass",
            paramLabel = "HOW",
            description = "In .glb and .gltf: blend (the default) or transmission.")
    private MeshOptions.@Nullable Glass glass;

    @Option(names = "--text", description = "Write .ply or .stl as text, not binary.")
    private boolean text;

    /** What is wrong, if an option was given that would do nothing for this file. */
    Optional<String> misuse(Path output) {
        if (surface != null && Formats.meshByName(output).isEmpty()) {
            return Optional.of("--surface is only for " + Format.listed(Formats.meshes().stream()));
        }
        if (bake != null
                && bake != SurfaceOptions.Bake.NONE
                && colors != null
                && colors != SurfaceOptions.Colors.ATLAS) {
            return Optional.of("--bake needs an atlas, so it takes no other --colors");
        }
        return Stream.of(Choice.values())
                .filter(this::isGiven)
                .filter(choice -> Formats.meshByName(output)
                        .filter(format -> format.takes(choice))
                        .isEmpty())
                .findFirst()
                .map(choice -> "--"
                        + (choice == Choice.COLORS && colors == null
                                ? "bake"
                                : choice.name().toLowerCase(Locale.ROOT)) + " is only for "
                        + Format.listed(Formats.meshes().stream().filter(format -> format.takes(choice))));
    }

    MeshOptions optionsFor(MeshFormat format, Document document) {
        MeshOptions defaults = format.defaultsFor(document);
        return new MeshOptions(
                new SurfaceOptions(
                        Objects.requireNonNullElse(colors, defaults.surfaces().colors()),
                        Objects.requireNonNullElse(surface, defaults.surfaces().surface()),
                        Objects.requireNonNullElse(bake, SurfaceOptions.Bake.NONE)),
                Objects.requireNonNullElse(glass, defaults.glass()),
                text);
    }

    private boolean isGiven(Choice choice) {
        return switch (choice) {
            case COLORS -> colors != null || bake != null;
            case GLASS -> glass != null;
            case TEXT -> text;
        };
    }
}
