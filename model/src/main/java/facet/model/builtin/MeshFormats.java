package facet.model.builtin;

import facet.model.format.mesh.blockbench.BlockbenchFormat;
import facet.model.format.mesh.collada.ColladaFormat;
import facet.model.format.mesh.fbx.FbxFormat;
import facet.model.format.mesh.gltf.GltfFormat;
import facet.model.format.mesh.polygon.ObjFormat;
import facet.model.format.mesh.polygon.PlyFormat;
import facet.model.format.mesh.polygon.StlFormat;
import facet.model.format.mesh.polygon.ThreeMfFormat;
import facet.model.format.spi.FileFormat;
import java.util.List;

/** The formats that hold triangles, in the order of file dialogs. */
final class MeshFormats {
    private MeshFormats() {}

    static List<FileFormat> all() {
        return List.of(
                GltfFormat.BINARY,
                GltfFormat.TEXT,
                new FbxFormat(),
                new ColladaFormat(),
                new BlockbenchFormat(),
                new ObjFormat(),
                new PlyFormat(),
                new StlFormat(),
                new ThreeMfFormat());
    }
}
