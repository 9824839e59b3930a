package facet.model.format.webg;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.JsonGzip;
import facet.model.format.spi.Sidecars;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that one JSON file names. Each is read once, and only from the disk. */
final class Sources {
    private final Optional<Path> file;
    private final List<FileFormat> formats;
    private final Monitor monitor;
    private final Map<String, Blob> pictures = new HashMap<>();
    private final Map<String, AssetReader.Asset> models = new HashMap<>();

    /**
     * @param file empty if the JSON is in none
     * @param formats those in which a model may be, besides ModelAsset
     */
    Sources(Optional<Path> file, List<FileFormat> formats, Monitor monitor) {
        this.file = file;
        this.formats = formats;
        this.monitor = monitor;
    }

    Blob picture(String reference) {
        return pictures.computeIfAbsent(reference, any -> new Blob(Sidecars.read(own(), reference)));
    }

    /** @param source names the file, and is given its warnings */
    AssetReader.Asset model(Field source) {
        return models.computeIfAbsent(source.name().orElseThrow(), reference -> {
            byte[] data = Sidecars.read(own(), reference);
            Path path = own().resolveSibling(reference.replace('\\', '/'));
            Monitor told = new Relay(source::warn, monitor).about(reference);
            try {
                Optional<FileFormat> format = formats.stream()
                        .filter(each -> each.recognizes(data))
                        .findFirst()
                        .or(() -> formats.stream()
                                .filter(each -> each.extension().equals(UserFiles.extension(path)))
                                .findFirst());
                return format.isPresent()
                        ? new AssetReader.Asset(
                                format.get().read(data, path, told).nodes(), new JsonObject())
                        : asset(data, path, told);
            } catch (FacetException e) {
                throw e.at(reference);
            }
        });
    }

    private AssetReader.Asset asset(byte[] data, Path path, Monitor told) {
        Field root = new Field(WebgFormat.parse(JsonGzip.unpacked(data, path)), "", new Validation());
        AssetCheck.check(root);
        Optional<AssetReader.Asset> asset = Optional.of(root)
                .filter(any -> root.report().ok())
                .map(sound ->
                        AssetReader.read(sound, new Sources(Optional.of(path), formats, monitor)::picture, monitor));
        root.report().tell(told);
        return asset.orElseThrow();
    }

    private Path own() {
        return file.orElseThrow(() -> new FacetException("there is no folder to look in"));
    }
}
