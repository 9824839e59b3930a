package facet.model.format.mesh.export;

import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.mesh.material.Material;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The formats that Facet writes triangles in. */
public enum MeshFormat {
    GLB("Binary glTF", Choice.COLORS, Choice.GLASS),
    GLTF("glTF as text", Choice.COLORS, Choice.GLASS),
    OBJ("Wavefront OBJ", Choice.COLORS),
    PLY("Stanford PLY", Choice.COLORS, Choice.TEXT),
    STL("STL for 3D printing", Choice.TEXT);

    public static final List<MeshFormat> ALL = List.of(values());

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Choice> choices;

    MeshFormat(String description, Choice... choices) {
        this.description = description;
        this.choices = Set.of(choices);
    }

    /** By the file's extension. */
    public static Optional<MeshFormat> of(Path file) {
        return ALL.stream()
                .filter(format -> format.extension().equals(UserFiles.extension(file)))
                .findFirst();
    }

    /** Such as ".glb, .gltf". */
    public static String extensions(Predicate<MeshFormat> wanted) {
        return ALL.stream()
                .filter(wanted)
                .map(format -> "." + format.extension())
                .collect(Collectors.joining(", "));
    }

    /** In lower case, without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What dialogs call it. */
    public String description() {
        return description;
    }

    boolean isGltf() {
        return this == GLB || this == GLTF;
    }

    /** Whether a material came from a file of this format. */
    boolean isSourceOf(Material material) {
        return material.imported()
                .filter(imported -> imported.format().equals(isGltf() ? "gltf" : extension()))
                .isPresent();
    }

    public boolean takes(Choice choice) {
        return choices.contains(choice);
    }

    /** As {@link #defaults}, but a PLY file's texture stays one. */
    public MeshOptions defaultsFor(Document document) {
        boolean textured = document.allNodes()
                .flatMap(node -> node.mesh().stream())
                .anyMatch(mesh -> isSourceOf(mesh.material())
                        && !mesh.material().pictures().isEmpty());
        return textured ? GLB.defaults() : defaults();
    }

    /** What most programs show with no further setting up. Few look for a PLY file's texture. */
    public MeshOptions defaults() {
        return new MeshOptions(
                this == PLY ? MeshOptions.Colors.VERTEX : MeshOptions.Colors.TEXTURE, MeshOptions.Glass.BLEND, false);
    }
}
