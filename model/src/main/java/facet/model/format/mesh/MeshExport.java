package facet.model.format.mesh;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.export.VoxelScene;
import facet.model.format.mesh.export.VoxelSolid;
import facet.model.format.mesh.gltf.GltfWriter;
import facet.model.format.mesh.polygon.ObjWriter;
import facet.model.format.mesh.polygon.PlyWriter;
import facet.model.format.mesh.polygon.StlWriter;
import facet.model.format.spi.ExportLosses;
import java.nio.file.Path;
import java.util.Set;

/** Writes a document, or any {@link MeshScene}, in the {@link MeshFormat} of a file's extension. */
public final class MeshExport {
    private MeshExport() {}

    /** On any failure, the file and those that go beside it stay as they were. */
    public static void write(Document document, Path file, MeshOptions options, Monitor monitor) {
        MeshFormat format = formatOf(file);
        Monitor meshing = stage(monitor, 0).about(file);
        ExportLosses.warn(document, Set.of(), meshing);
        MeshScene scene;
        try {
            scene = switch (format) {
                case GLB, GLTF -> VoxelScene.staged(document, options.colors(), meshing);
                case OBJ, PLY -> VoxelScene.of(document, format, options.colors(), meshing);
                case STL -> VoxelSolid.of(document, meshing);
            };
        } catch (FacetException e) {
            throw e.at(file);
        }
        write(scene, file, options, stage(monitor, 0.5));
    }

    public static void write(MeshScene scene, Path file, MeshOptions options, Monitor monitor) {
        Monitor named = monitor.about(file);
        SidecarWriter sidecars = new SidecarWriter(file);
        MeshFormat format = formatOf(file);
        ProtectedFiles.editInPlace(file, UserFiles.extension(file));
        UserFiles.write(file, out -> {
            try {
                switch (format) {
                    case GLB -> new GltfWriter(scene, options.glass(), named).writeBinary(out);
                    case GLTF -> new GltfWriter(scene, options.glass(), named).writeText(out);
                    case OBJ -> new ObjWriter(scene, sidecars, named).writeTo(out);
                    case PLY -> new PlyWriter(scene, options.text(), sidecars, named).writeTo(out);
                    case STL -> new StlWriter(scene, options.text(), named).writeTo(out);
                }
            } catch (FacetException e) {
                throw e.at(file);
            }
            out.flush();
            monitor.progress(1);
            sidecars.write();
        });
    }

    private static MeshFormat formatOf(Path file) {
        return MeshFormat.of(file)
                .orElseThrow(() -> new FacetException(
                        file + ": not a kind of mesh that Facet writes (" + MeshFormat.extensions(any -> true) + ")"));
    }

    /** Reports into one half of the whole. */
    private static Monitor stage(Monitor whole, double start) {
        return new Monitor() {
            @Override
            public void warn(String message) {
                whole.warn(message);
            }

            @Override
            public void progress(double share) {
                whole.progress(start + share / 2);
            }
        };
    }
}
