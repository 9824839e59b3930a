package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.BinaryInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/** MagicaVoxel's {@code .vox}, versions 150 and 200. */
public final class VoxFormat extends NamedFormat implements FileFormat {
    public VoxFormat() {
        super("vox", "MagicaVoxel model");
    }

    @Override
    public Set<String> holds(Document document) {
        return Set.of(Keys.FIELD);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, "VOX ");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        if (!recognizes(data)) {
            throw new FacetException("not a MagicaVoxel file");
        }
        return new VoxReader(monitor).read(data, name);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new VoxWriter(document, monitor).writeTo(out);
    }
}
