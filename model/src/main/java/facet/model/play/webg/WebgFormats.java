package facet.model.play.webg;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.document.BakedScale;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.JsonGzip;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON formats that come from webg: ModelAsset and Scene. */
public final class WebgFormats {
    private WebgFormats() {}

    public static FileFormat format() {
        return new WebgFormat(WebgFormat.Kind.AUTO);
    }

    /** Finds all that is wrong with a file and with the models that it names. */
    public static Validation validate(Path file, Monitor monitor) {
        Validation report = new Validation();
        try {
            UserFiles.parse(
                    file,
                    data -> new WebgFormat(WebgFormat.Kind.AUTO)
                            .load(JsonGzip.unpacked(data, file), Optional.of(file), report, monitor));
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
}
