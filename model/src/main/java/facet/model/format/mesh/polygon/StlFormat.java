package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.source.SourceFormat;
import java.nio.file.Path;

/** Reads STL, as text or binary. Its point (x, y, z) is Facet's (x, z, −y). */
public final class StlFormat extends SourceFormat {
    public StlFormat() {
        super("stl", "STL for 3D printing");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return StlReader.isExactlyBinary(data) || start(data, 512).matches("(?s)solid[^\\n]*\\n\\s*facet normal.*");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new StlReader(monitor).read(data, file);
    }
}
