package facet.model.format.mesh.export;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.SurfaceOptions.Colors;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.spi.ExportLosses;
import facet.model.look.VoxelStyle;
import facet.model.mesh.material.Material;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;

/** A mesh format that is written as well as read. Its writer is given a {@link MeshScene}, and so sees no voxels. */
public abstract class MeshFormat extends SourceFormat {
    /** What a format holds beyond coloured triangles with one texture. */
    public enum Feature {
        /** Several materials, with glass, and with colour, normal and glow maps that are tiled. */
        MATERIALS,
        /** Every map, two UV sets, a colour that multiplies its texture, and unlit and two-sided surfaces. */
        PBR,
        /** Skins, clips and cameras. The view becomes a camera, and the sun a light. */
        SCENE
    }

    private final Set<Feature> features;
    private final Set<Choice> choices;

    protected MeshFormat(String extension, String description, Set<Feature> features, Choice... choices) {
        super(extension, description);
        this.features = features;
        this.choices = Set.of(choices);
    }

    protected abstract void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException;

    protected MeshScene sceneOf(Document document, SurfaceOptions surfaces, Monitor monitor) {
        return VoxelScene.of(document, this, surfaces, monitor);
    }

    /** The name that its reader gives imported materials and, with a colon, puts before vertex attributes. */
    protected String family() {
        return extension();
    }

    final boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether a material came from a file of this format. */
    final boolean isSourceOf(Material material) {
        return material.imported()
                .filter(imported -> imported.format().equals(family()))
                .isPresent();
    }

    public final boolean takes(Choice choice) {
        return choices.contains(choice);
    }

    /** What most programs show with no further setting up. Few look for a texture in a format without materials. */
    public final MeshOptions defaults() {
        return defaultsFor(Document.EMPTY);
    }

    /** As {@link #defaults}, but a texture that came from this format stays one, and voxels keep the shape that shows. */
    public final MeshOptions defaultsFor(Document document) {
        boolean textured = has(Feature.MATERIALS)
                || document.allNodes()
                        .flatMap(node -> node.mesh().stream())
                        .anyMatch(mesh -> isSourceOf(mesh.material())
                                && !mesh.material().pictures().isEmpty());
        SurfaceOptions.Shape shape =
                document.look().get(VoxelStyle.SMOOTH) ? SurfaceOptions.Shape.SMOOTH : SurfaceOptions.Shape.CUBES;
        return new MeshOptions(
                new SurfaceOptions(textured ? Colors.TEXTURE : Colors.VERTEX, shape, SurfaceOptions.Bake.NONE),
                MeshOptions.Glass.BLEND,
                false);
    }

    @Override
    public final void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        MeshOptions options = defaultsFor(document);
        SidecarWriter sidecars = new SidecarWriter(Path.of("model." + extension()));
        write(sceneOf(document, options.surfaces(), monitor), options, out, sidecars, monitor);
        if (!sidecars.isEmpty()) {
            monitor.warn("the materials and textures that go in files beside the mesh were left out");
        }
    }

    @Override
    public final void save(Document document, Path file, Monitor monitor) {
        save(document, file, defaultsFor(document), monitor);
    }

    /** On any failure, the file and those that go beside it stay as they were. */
    public final void save(Document document, Path file, MeshOptions options, Monitor monitor) {
        Monitor named = monitor.about(file);
        ExportLosses.warn(document, Set.of(), named);
        MeshScene scene;
        try {
            scene = sceneOf(document, options.surfaces(), named.within(share -> share / 2));
        } catch (FacetException e) {
            throw e.at(file);
        }
        SidecarWriter sidecars = new SidecarWriter(file);
        ProtectedFiles.editInPlace(file, extension());
        UserFiles.write(file, out -> {
            try {
                write(scene, options, out, sidecars, named.within(share -> 0.5 + share / 2));
            } catch (FacetException e) {
                throw e.at(file);
            }
            out.flush();
            monitor.progress(1);
            sidecars.write();
        });
    }
}
