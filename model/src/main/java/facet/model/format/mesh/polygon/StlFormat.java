package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOptions.Choice;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.export.VoxelSolid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;

/** STL, as text or binary. Its point (x, y, z) is Facet's (x, z, −y). */
public final class StlFormat extends MeshFormat {
    public StlFormat() {
        super("stl", "STL for 3D printing", Set.of(Feature.PRINT), Choice.TEXT);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return StlReader.isExactlyBinary(data) || start(data, 512).matches("(?s)solid[^\\n]*\\n\\s*facet normal.*");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new StlReader(monitor).read(data, file);
    }

    @Override
    protected void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException {
        new StlWriter(scene, options.text(), monitor).writeTo(out);
    }

    @Override
    protected MeshScene sceneOf(Document document, MeshOptions options, Monitor monitor) {
        return VoxelSolid.of(document, options.surfaces().surface(), false, monitor);
    }
}
