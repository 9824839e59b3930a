package facet.model.play.webg;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.document.BakedScale;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.JsonGzip;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON formats that come from webg: ModelAsset and Scene. */
public final class WebgFormats {
    private WebgFormats() {}

    /** @param others the formats in which a Scene's models may also be */
    public static List<FileFormat> besides(List<FileFormat> others) {
        return List.of(format(others));
    }

    /** Finds all that is wrong with a file and with the models that it names. */
    public static Validation validate(Path file, List<FileFormat> others, Monitor monitor) {
        Validation report = new Validation();
        try {
            UserFiles.parse(
                    file,
                    data -> format(others).load(JsonGzip.unpacked(data, file), Optional.of(file), report, monitor));
        } catch (FacetException e) {
            report.error("", FacetException.describe(e).replace(file + ": ", ""));
        }
        return report;
    }

    /** The document at another size, with meshes in place of its voxels. See {@link BakedScale}. */
    public static Document baked(Document document, double factor, Monitor monitor) {
        BakedScale scale = new BakedScale(factor, monitor);
        List<SceneNode> nodes = WritableTree.withMeshes(document, monitor).stream()
                .map(scale::apply)
                .toList();
        return document.withNodes(Nesting.numbered(nodes, monitor))
                .withModels(Map.of())
                .withSelection(Selection.NONE)
                .withView(document.view().with(Viewpoint.FIT, true));
    }

    private static WebgFormat format(List<FileFormat> others) {
        return new WebgFormat(
                WebgFormat.Kind.AUTO,
                others.stream().filter(SourceFormat.class::isInstance).toList());
    }
}
