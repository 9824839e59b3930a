package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.SceneNode;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.JsonGzip;
import facet.model.format.spi.Sidecars;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that one JSON file names. Each is read once, and only from the disk. */
final class ReferencedFiles {
    private final Optional<Path> file;
    private final List<FileFormat> formats;
    private final Monitor monitor;
    private final Map<String, Blob> pictures = new HashMap<>();
    private final Map<String, AssetReader.Asset> models = new HashMap<>();
    private final Map<String, FacetException> failures = new HashMap<>();

    /**
     * @param file empty if the JSON is in none
     * @param formats those in which a model may be, besides ModelAsset
     */
    ReferencedFiles(Optional<Path> file, List<FileFormat> formats, Monitor monitor) {
        this.file = file;
        this.formats = formats;
        this.monitor = monitor;
    }

    Blob picture(String reference) {
        return pictures.computeIfAbsent(reference, any -> new Blob(Sidecars.read(own(), reference)));
    }

    /** @param source names the file, and is given its warnings */
    AssetReader.Asset model(JsonField source) {
        String reference = source.name().orElseThrow();
        FacetException earlier = failures.get(reference);
        if (earlier != null) {
            throw earlier;
        }
        try {
            return models.computeIfAbsent(reference, any -> read(reference, source));
        } catch (FacetException e) {
            failures.put(reference, e);
            throw e;
        }
    }

    /** None in a model that cannot be loaded; {@link #model} tells why. */
    long objectsIn(JsonField source) {
        try {
            return model(source).roots().stream().flatMap(SceneNode::subtree).count();
        } catch (FacetException e) {
            return 0;
        }
    }

    private AssetReader.Asset read(String reference, JsonField source) {
        // Scenes are kept in a folder beside those of their models.
        Path path = Sidecars.find(own(), reference, UserFiles.folderOf(UserFiles.folderOf(own())));
        byte[] data = UserFiles.read(path);
        Monitor told = monitor.warningTo(source::warn).about(reference);
        return FacetException.reading(
                reference,
                () -> formats.stream()
                        .filter(each -> each.recognizes(data))
                        .findFirst()
                        .or(() -> formats.stream()
                                .filter(each -> each.extension().equals(UserFiles.extension(path)))
                                .findFirst())
                        .map(format -> new AssetReader.Asset(
                                format.read(data, path, told).nodes(), new JsonObject()))
                        .orElseGet(() -> asset(data, path, told)));
    }

    private AssetReader.Asset asset(byte[] data, Path path, Monitor told) {
        Validation report = new Validation();
        JsonField root = new JsonField(Json.parseModel(JsonGzip.unpacked(data, path)), "", report);
        AssetCheck.check(root, report);
        Optional<AssetReader.Asset> asset = Optional.of(root)
                .filter(any -> report.ok())
                .map(sound -> AssetReader.read(
                        sound, new ReferencedFiles(Optional.of(path), formats, monitor)::picture, monitor));
        report.report(told);
        return asset.orElseThrow();
    }

    private Path own() {
        return file.orElseThrow(() -> new FacetException("there is no folder to look in"));
    }
}
