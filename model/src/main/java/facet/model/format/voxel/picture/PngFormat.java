package facet.model.format.voxel.picture;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.voxel.grid.BinaryInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A PNG whose pixels are voxels.
 *
 * @param layout if there is none, a picture is read as Facet wrote it or else as a flat one, and is written as it was
 *     read if that loses nothing, or else as slices
 */
public record PngFormat(Optional<PictureLayout> layout) implements FileFormat {
    @Override
    public String extension() {
        return "png";
    }

    @Override
    public String description() {
        return "Picture of voxels";
    }

    @Override
    public Map<String, FileFormat> variants() {
        Map<String, FileFormat> variants = new LinkedHashMap<>();
        Stream.of(PictureLayout.SLICES, PictureLayout.FLAT, PictureLayout.HEIGHTMAP)
                .forEach(each -> variants.put(each.key(), new PngFormat(Optional.of(each))));
        return variants;
    }

    @Override
    public String variantsHelp() {
        return "Slices keep every voxel. Flat is the view from the front, and a height map the tops as greys.";
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, "\211PNG");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        PictureLayout chosen =
                layout.or(() -> PictureNote.find(data).map(PictureNote::layout)).orElse(PictureLayout.FLAT);
        return PictureReader.open(data, name, chosen, monitor);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new PictureWriter(document, layout, monitor).writeTo(out);
    }
}
