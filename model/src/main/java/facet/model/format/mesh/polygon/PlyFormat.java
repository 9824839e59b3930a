package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.source.SourceFormat;
import java.nio.file.Path;

/** Reads Stanford PLY, as text or binary. */
public final class PlyFormat extends SourceFormat {
    public PlyFormat() {
        super("ply", "Stanford PLY");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return start(data, 4).matches("ply[\\r\\n]");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new PlyReader(new PlyFile(data, monitor), file, monitor).read();
    }
}
