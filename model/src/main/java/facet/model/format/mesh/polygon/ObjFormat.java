package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.format.mesh.source.SourceFormat;
import java.nio.file.Path;

/** Reads Wavefront OBJ, with the material libraries that it names. */
public final class ObjFormat extends SourceFormat {
    public ObjFormat() {
        super("obj", "Wavefront OBJ");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return false;
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new ObjReader(Texts.decode(data), file, monitor).read();
    }
}
