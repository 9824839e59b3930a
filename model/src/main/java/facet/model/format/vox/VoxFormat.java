package facet.model.format.vox;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** MagicaVoxel's {@code .vox}, versions 150 and 200. */
public final class VoxFormat implements FileFormat {
    @Override
    public String extension() {
        return "vox";
    }

    @Override
    public String description() {
        return "MagicaVoxel model";
    }

    @Override
    public boolean recognizes(byte[] data) {
        return data.length >= 4 && new String(data, 0, 4, StandardCharsets.ISO_8859_1).equals("VOX ");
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
