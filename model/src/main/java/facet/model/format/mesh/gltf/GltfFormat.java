package facet.model.format.mesh.gltf;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.source.SceneBuilder;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.mesh.source.SourceScene;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** glTF 2.0, as text or as GLB. */
public final class GltfFormat extends MeshFormat {
    public static final GltfFormat BINARY = new GltfFormat("glb", "Binary glTF");
    public static final GltfFormat TEXT = new GltfFormat("gltf", "glTF as text");

    private static final Pattern ASSET =
            Pattern.compile("^(?s).{0,3}\\s*\\{.*\"asset\"\\s*:\\s*\\{[^{}]*\"version\"\\s*:\\s*\"2\\.\\d\"");

    private GltfFormat(String extension, String description) {
        super(
                extension,
                description,
                Set.of(Feature.MATERIALS, Feature.PBR, Feature.SCENE, Feature.MORPHS),
                Choice.COLORS,
                Choice.GLASS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return extension().equals("glb")
                ? start(data, 4).equals(Gltf.MAGIC)
                : ASSET.matcher(start(data, 1024)).find();
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        try {
            GltfFile gltf = new GltfFile(data, file, monitor);
            GltfLabels labels = new GltfLabels(gltf);
            SourceScene scene = new GltfNodes(gltf, labels, uvSet, monitor.within(share -> 0.1 + 0.7 * share)).scene();
            Document document = SceneBuilder.build(
                            scene, UserFiles.stem(file), monitor.within(share -> 0.8 + 0.2 * share))
                    .withForeignData(SourceData.GLTF.put(ForeignData.NONE, labels.ofFile()));
            labels.warnOfTheRest(monitor);
            return GltfMorphs.shown(gltf.hasFacetsView() ? GltfSunAndView.restored(document) : document, monitor);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NullPointerException e) {
            // The check of the JSON lets a required field be absent.
            throw new FacetException("the glTF is damaged: something that it needs is absent or out of range", e);
        }
    }

    @Override
    protected void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException {
        GltfWriter writer = new GltfWriter(scene, options.glass(), monitor);
        if (equals(BINARY)) {
            writer.writeBinary(out);
        } else {
            writer.writeText(out);
        }
    }

    @Override
    protected String family() {
        return "gltf";
    }

    @Override
    protected Document withMorphs(Document document) {
        return GltfMorphs.noted(document);
    }
}
