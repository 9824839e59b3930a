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
import java.util.Map;

/** The readers of mesh files and of JSON scenes, with their samples. */
final class MeshSubjects {
    private static final String THREE_MF = """
            <model unit="inch"><resources><colorgroup id="1"><color color="#FF0000"/><color color="#00FF0080"/></colorgroup>
            <object id="2" pid="1" pindex="0"><mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/>
            <vertex x="0" y="1.5" z="0"/></vertices><triangles><triangle v1="0" v2="1" v3="2" p1="1" p2="0"/></triangles></mesh></object>
            <object id="3" name="Pair"><components><component objectid="2" transform="1 0 0 0 1 0 0 0 -1 4 5 6"/></components></object>
            </resources><build><item objectid="3"/></build></model>""";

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
        subjects.add("mesh/3mf", subjects.opening("3mf"), subjects.written(cube, "3mf"));
        subjects.add(
                "mesh/3mf/model",
                (data, monitor) -> subjects.opening("3mf")
                        .accept(Subjects.zipped(Map.of("3D/3dmodel.model", data), "", data), monitor),
                SeedFiles.bytes(THREE_MF));
        subjects.add("mesh/bbmodel", subjects.opening("bbmodel"), Subjects.resource("meshes/robot.bbmodel"));
        subjects.add(
                "assimp/glb",
                subjects.opening("glb"),
                Subjects.resource("meshes/hero-draco.glb"),
                Subjects.resource("meshes/hero-meshopt.glb"));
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
