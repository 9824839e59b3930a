package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.math.Vec3;
import facet.testing.Heroes;
import facet.testing.MeshFiles;
import facet.testing.Programs;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Watertight;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    @ParameterizedTest
    @EnumSource(SurfaceOptions.Shape.class)
    void aPrintInColourHasThoseOfItsVoxelsAndMeshes(SurfaceOptions.Shape shape) {
        Document scene = Scripts.document(
                Scripts.BLOCK,
                "voxel.face at=5,9,5 side=+y color=#00ff00",
                "add.primitive name=P position=30,0,0",
                "set nodes.P.material.color=#0000ff");
        Document again = Formats.read(print(scene, "a.3mf", shape), Monitor.NONE);
        IntBuffer colors = PosedScene.of(again).meshes().get(0).geometry().colors();
        assertThat(IntStream.range(0, colors.limit()).map(colors::get).distinct())
                .containsExactlyInAnyOrder(0xffff0000, 0xff00ff00, 0xff0000ff);
        assertThat(PosedScene.of(again)
                        .stage()
                        .max()
                        .minus(new Vec3(30.5, 10, 10))
                        .length())
                .isLessThan(0.01);
    }

    @Test
    @Tag("slow")
    void aSlicerOpensThePresetsFileUprightAndInMillimetres() throws Exception {
        Path file = folder.resolve("hero.3mf");
        Formats.write(Scripts.on(Heroes.standing(), "set export.preset=print"), file, Monitor.NONE);
        assertThat(Programs.run("prusa-slicer", "--info", file))
                .contains("manifold = yes", "size_x = 20.0", "size_y = 8.0", "size_z = 32.0", "number_of_parts =  1");
    }

    /** With {@code -Dfacet.everyModel=true}, it tries all the real models. */
    @ParameterizedTest
    @Tag("slow")
    @EnumSource(SurfaceOptions.Shape.class)
    void slicersFindNothingToRepairInRealModels(SurfaceOptions.Shape shape) throws Exception {
        List<Path> models = List.of(Project.corpus("vox/chr_knight.vox"), Project.corpus("vox/chr_fox.vox"));
        if (Boolean.getBoolean("facet.everyModel")) {
            try (Stream<Path> all = Files.walk(Project.corpus(""))) {
                models = all.filter(file -> Formats.byName(file)
                                .filter(format -> !format.holdsMeshes()
                                        && !format.extension().equals("png"))
                                .isPresent())
                        .sorted()
                        .toList();
            }
        }
        for (Path model : models) {
            String file = print(Formats.read(model, Monitor.NONE), model.getFileName() + ".stl", shape)
                    .toString();

            assertThat(
                            Programs.run("admesh", file)
                                    .lines()
                                    .filter(
                                            line -> line.matches(
                                                    "(Total disconnected|Degenerate|Edges fixed|Facets (removed|added|reversed)|Backwards|Normals fixed).*")))
                    .as(file)
                    .hasSize(8)
                    .allMatch(line -> line.matches(".*:[ 0]+"));
            assertThat(Programs.run("prusa-slicer", "--info", file))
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
}
