package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Set;

/** Stanford PLY, as text or binary. */
public final class PlyFormat extends MeshFormat {
    public PlyFormat() {
        super("ply", "Stanford PLY", Set.of(), Choice.COLORS, Choice.TEXT);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return start(data, 4).matches("ply[\\r\\n]");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new PlyReader(new PlyFile(data, monitor), file, monitor).read(OptionalInt.empty());
    }

    @Override
    public Document readPoints(byte[] data, Path file, OptionalInt resolution, Monitor monitor) {
        return checked(once -> new PlyReader(new PlyFile(data, once), file, once).read(resolution), monitor);
    }

    @Override
    protected void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException {
        new PlyWriter(scene, options.text(), sidecars, monitor).writeTo(out);
    }
}
