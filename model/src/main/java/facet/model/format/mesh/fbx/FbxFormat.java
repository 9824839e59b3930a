package facet.model.format.mesh.fbx;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.assimp.AssimpReader;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;

/** FBX. It is read as binary or text from version 7.1 on, and written as binary. */
public final class FbxFormat extends MeshFormat {
    public FbxFormat() {
        super("fbx", "FBX", Set.of(Feature.MATERIALS, Feature.SCENE), MeshOptions.Choice.COLORS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return start(data, 64).matches("(?s)Kaydara FBX Binary.*|.{0,3}; FBX \\d.*");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        return AssimpReader.fbx(data, file, uvSet, monitor);
    }

    @Override
    protected void write(
            MeshScene scene, MeshOptions options, OutputStream out, SidecarWriter sidecars, Monitor monitor)
            throws IOException {
        new FbxWriter(scene, monitor).writeTo(out);
    }
}
