package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.format.mesh.export.VoxelSolid;
import facet.model.param.Rgb;
import facet.testing.MeshFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Watertight;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrintTest {
    @TempDir
    Path folder;

    @Test
    void objectsThatAreScaledAlikeBecomeOneSolid() {
        Document scene = Scripts.document(
                "add.model name=A",
                "voxel.box from=0,0,0 to=3,3,3",
                "add.model name=B",
                "voxel.box from=4,0,0 to=7,3,3",
                "set nodes.A.position=0,0,0 nodes.B.position=0,0,0 nodes.A.scale=0.1,0.1,0.1 nodes.B.scale=0.1,0.1,0.1");

        assertThat(MeshFiles.read(print(scene, "a.stl", SurfaceOptions.Shape.CUBES)))
                .hasSize(12);
    }

    @Test
    void shellsOfDifferentScalesShareNoEdge() {
        Document scene = Scripts.document(
                "add.model name=A",
                "voxel.box from=0,0,0 to=1,1,1",
                "add.model name=B",
                "voxel.brush at=1,0,0",
                "set nodes.A.position=0,0,0 nodes.B.position=0,0,0 nodes.B.scale=2,2,2");

        Watertight.assertManifold(MeshFiles.read(print(scene, "a.stl", SurfaceOptions.Shape.CUBES)));
    }

    @Test
    void aPrintInColourHasThoseOfItsVoxelsAndMeshes() {
        Document scene = Scripts.document(
                Scripts.BLOCK,
                "voxel.face at=5,9,5 side=+y color=#00ff00",
                "add.primitive name=P position=30,0,0",
                "set nodes.P.material.color=#0000ff");

        assertThat(VoxelSolid.of(scene, SurfaceOptions.Shape.SMOOTH, true, Monitor.NONE)
                        .allParts()
                        .map(MeshScene.Part::triangles)
                        .flatMap(mesh -> IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::color))
                        .distinct())
                .containsExactlyInAnyOrder(new Rgb(0xff0000), new Rgb(0x00ff00), new Rgb(0x0000ff));
    }

    /** With {@code -Dfacet.everyModel=true}, it tries all the real models, which takes minutes. */
    @ParameterizedTest
    @Tag("slow")
    @EnumSource(SurfaceOptions.Shape.class)
    void slicersFindNothingToRepairInRealModels(SurfaceOptions.Shape shape) throws Exception {
        List<Path> models = List.of(Project.corpus("vox/chr_knight.vox"), Project.corpus("vox/chr_fox.vox"));
        if (Boolean.getBoolean("facet.everyModel")) {
            try (Stream<Path> all =
                    Stream.concat(Files.list(Project.corpus("vox")), Files.list(Project.corpus("voxel")))) {
                models = all.sorted().toList();
            }
        }
        for (Path model : models) {
            String file = print(Formats.read(model, Monitor.NONE), model.getFileName() + ".stl", shape)
                    .toString();

            assertThat(
                            outputOf("admesh", file)
                                    .lines()
                                    .filter(
                                            line -> line.matches(
                                                    "(Total disconnected|Degenerate|Edges fixed|Facets (removed|added|reversed)|Backwards|Normals fixed).*")))
                    .as(file)
                    .hasSize(8)
                    .allMatch(line -> line.matches(".*:[ 0]+"));
            assertThat(outputOf("prusa-slicer", "--info", file))
                    .as(file)
                    .contains("manifold = yes")
                    .doesNotContain("open_edges", "degenerate", "_fixed", "_removed", "_reversed", "backwards");
            Files.delete(Path.of(file));
        }
    }

    private Path print(Document document, String name, SurfaceOptions.Shape shape) {
        SurfaceOptions surfaces = new SurfaceOptions(SurfaceOptions.Colors.VERTEX, shape, SurfaceOptions.Bake.NONE);
        Formats.write(
                document,
                folder.resolve(name),
                new MeshOptions(surfaces, MeshOptions.Glass.BLEND, false),
                Monitor.NONE);
        return folder.resolve(name);
    }

    /** Skips the test where the program is absent. */
    private static String outputOf(String... command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return Assumptions.abort(command[0] + " is not installed");
        }
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
