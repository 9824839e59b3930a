package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;

/** Wavefront OBJ, with the material libraries that it names. */
public final class ObjFormat extends MeshFormat {
    public ObjFormat() {
        super("obj", "Wavefront OBJ", Set.of(Feature.MATERIALS), Choice.COLORS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return false;
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new ObjReader(Texts.decode(data), file, monitor).read();
    }

    @Override
    protected void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException {
        new ObjWriter(scene, sidecars, monitor).writeTo(out);
    }
}
