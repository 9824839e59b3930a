package facet.model.format.mesh.polygon;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.export.VoxelSolid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;

/** The 3D Manufacturing Format. Its point (x, y, z) is Facet's (x, z, −y), and a millimetre is one unit. */
public final class ThreeMfFormat extends MeshFormat {
    public ThreeMfFormat() {
        super("3mf", "3MF for 3D printing in colour", Set.of(Feature.PRINT));
    }

    /** Other kinds of file are ZIPs too. Its list of entries lies at the end. */
    @Override
    public boolean recognizes(byte[] data) {
        int tail = Math.min(data.length, 1 << 14);
        return start(data, 2).equals("PK")
                && new String(data, data.length - tail, tail, StandardCharsets.ISO_8859_1).contains("3D/3dmodel.model");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return new ThreeMfReader(monitor).read(data, file);
    }

    @Override
    protected void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException {
        new ThreeMfWriter(scene, monitor).writeTo(out);
    }

    @Override
    protected MeshScene sceneOf(Document document, MeshOptions options, Monitor monitor) {
        return VoxelSolid.of(document, options.surfaces().surface(), true, monitor);
    }
}
