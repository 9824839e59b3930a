package facet.model.format.mesh.export;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.Morphs;
import facet.model.document.NodePose;
import facet.model.document.PivotPoint;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.SurfaceOptions.Colors;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.spi.ExportLosses;
import facet.model.look.VoxelStyle;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A mesh format that is written as well as read. Its writer is given a {@link MeshScene}, and so sees no voxels. */
public abstract class MeshFormat extends SourceFormat {
    /** What a format holds beyond coloured triangles with one texture. */
    public enum Feature {
        /** Several materials, with glass, and with colour, normal and glow maps that are tiled. */
        MATERIALS,
        /** Every map, two UV sets, a colour that multiplies its texture, and unlit and two-sided surfaces. */
        PBR,
        /** Skins, clips and cameras. The view can become a camera, and the sun a light. */
        SCENE,
        /** Morph targets and their weights. */
        MORPHS,
        /** It is for a printer: one closed shape, in millimetres. */
        PRINT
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

    /** Its numbers are in cells, unless the format has a {@link Feature#SCENE}. */
    protected MeshScene sceneOf(Document document, MeshOptions options, Monitor monitor) {
        SceneOptions scene = options.scene();
        return VoxelScene.of(
                document,
                this,
                options.surfaces(),
                has(Feature.SCENE) ? scene : new SceneOptions(1, false, false, scene.details(), false, scene.preset()),
                monitor);
    }

    /** Makes the weights of morph targets part of what is written. Most formats get the shapes that they give. */
    protected Document withMorphs(Document document) {
        Map<Integer, Geometry> shapes = new HashMap<>();
        for (NodePose pose : NodePose.allOf(document)) {
            pose.mesh()
                    .filter(any -> !pose.weights().isEmpty())
                    .ifPresent(mesh -> shapes.put(mesh.node(), mesh.skinned().bound()));
        }
        return document.changingNodes(
                shapes.keySet(),
                node -> node.withComponent(MeshInstance.of(
                        Objects.requireNonNull(shapes.get(node.id())),
                        node.mesh().orElseThrow().material())));
    }

    /** The name that its reader gives imported materials and, with a colon, puts before vertex attributes. */
    protected String family() {
        return extension();
    }

    public final boolean has(Feature feature) {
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

    /**
     * What most programs show with no further setting up. Few look for a texture in a format without materials, but one that
     * came from this format stays one. Voxels keep the shape that shows.
     */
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
        write(scaledSceneOf(document, options, monitor), options, out, sidecars, monitor);
        if (!sidecars.isEmpty()) {
            monitor.warn("the materials and textures that go in files beside the mesh were left out");
        }
    }

    /** Gives all the warnings of {@link #save} and writes nothing. Returns the number of triangles in the file. */
    public final long rehearse(Document document, MeshOptions options, Monitor monitor) throws IOException {
        MeshScene scene = scaledSceneOf(document, options, monitor);
        write(
                scene,
                options,
                OutputStream.nullOutputStream(),
                new SidecarWriter(Path.of("model." + extension())),
                monitor);
        return scene.total(TriangleMesh::triangleCount);
    }

    private MeshScene scaledSceneOf(Document document, MeshOptions options, Monitor monitor) {
        ExportLosses.warn(
                document,
                has(Feature.MORPHS) ? Set.of(PivotPoint.TYPE.id(), Morphs.FIELD) : Set.of(PivotPoint.TYPE.id()),
                monitor);
        MeshScene scene = sceneOf(document, options, monitor);
        return has(Feature.SCENE) ? scene : scene.scaled(options.scene().scale());
    }

    @Override
    public final void save(Document document, Path file, Monitor monitor) {
        save(document, file, defaultsFor(document), monitor);
    }

    /** On any failure, the file and those that go beside it stay as they were. */
    public final void save(Document document, Path file, MeshOptions options, Monitor monitor) {
        Monitor named = monitor.about(file);
        MeshScene scene =
                FacetException.reading(file, () -> scaledSceneOf(document, options, named.within(share -> share / 2)));
        SidecarWriter sidecars = new SidecarWriter(file);
        ProtectedFiles.editInPlace(file, extension());
        UserFiles.together(() -> UserFiles.write(file, out -> {
            try {
                write(scene, options, out, sidecars, named.within(share -> 0.5 + share / 2));
            } catch (FacetException e) {
                throw e.at(file);
            }
            out.flush();
            monitor.progress(1);
            sidecars.write();
        }));
    }
}
