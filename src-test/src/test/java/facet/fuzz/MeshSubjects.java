package facet.fuzz;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.format.mesh.collada.AssimpInputs;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The readers of mesh files and of JSON scenes, with their samples. */
final class MeshSubjects {
    private MeshSubjects() {}

    static void addTo(Subjects subjects, Path folder) throws IOException {
        byte[] gltf = SeedFiles.gltf(folder);
        Document rigged = Formats.read(subjects.file("gltf", gltf), Monitor.NONE);
        Document cube = Scripts.document("voxel.brush at=0,0,0 color=#ff0000");
        subjects.add("mesh/gltf", subjects.opening("gltf"), gltf);
        subjects.add(
                "mesh/glb", subjects.opening("glb"), subjects.written(rigged, "glb"), subjects.written(cube, "glb"));
        subjects.add("json/asset", subjects.opening("json"), subjects.written(rigged, "json"));
        subjects.add("json/scene", subjects.opening("json"), SeedFiles.bytes(SeedFiles.SCENE));
        subjects.add("json/gzip", subjects.opening("json.gz"), subjects.written(cube, "json.gz"));
        UserFiles.writeText(folder.resolve("roof.mtl"), SeedFiles.MTL);
        subjects.add("mesh/obj", subjects.opening("obj"), SeedFiles.bytes(SeedFiles.OBJ));
        subjects.add(
                "mesh/mtl",
                (data, monitor) -> {
                    subjects.file("mtl", data);
                    subjects.opening("obj")
                            .accept(SeedFiles.bytes(SeedFiles.OBJ.replace("roof.mtl", "input.mtl")), monitor);
                },
                SeedFiles.bytes(SeedFiles.MTL));
        for (String extension : List.of("ply", "stl")) {
            subjects.add(
                    "mesh/" + extension,
                    subjects.opening(extension),
                    mesh(cube, folder, extension, true),
                    mesh(cube, folder, extension, false));
        }
        subjects.add("mesh/dae", AssimpInputs::namesIn, SeedFiles.bytes(SeedFiles.COLLADA));
        subjects.add("assimp/dae", subjects.opening("dae"), SeedFiles.bytes(SeedFiles.COLLADA));
        subjects.add(
                "assimp/fbx", subjects.opening("fbx"), subjects.written(rigged, "fbx"), subjects.written(cube, "fbx"));
    }

    private static byte[] mesh(Document document, Path folder, String extension, boolean text) {
        Path file = folder.resolve("sample." + extension);
        Formats.write(
                document,
                file,
                new MeshOptions(SurfaceOptions.of(SurfaceOptions.Colors.VERTEX), MeshOptions.Glass.BLEND, text),
                Monitor.NONE);
        return UserFiles.read(file);
    }
}
