package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.Summary;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.format.mesh.export.SurfaceOptions.Bake;
import facet.model.format.mesh.export.SurfaceOptions.Colors;
import facet.model.format.mesh.export.SurfaceOptions.Shape;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.testing.MeshFiles;
import facet.testing.Scripts;
import facet.testing.SeenColors;
import facet.testing.Watertight;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtlasTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.obj", "a.ply"})
    void aSpeckledCubeIsTwelveTrianglesWhoseColoursDoNotBleed(String name) {
        Document cube = speckled(new Cell(-3, 30, -3), new Cell(4, 36, 2));
        Document read = export(cube, name, Shape.CUBES, Bake.NONE);

        assertThat(Summary.of(read).triangles()).isEqualTo(12);
        VoxelModel model = cube.activeModel();
        for (Cell cell : Scripts.cells(model)) {
            for (Side side : Side.ALL.stream()
                    .filter(side -> model.get(cell.plus(side.step())) == 0)
                    .toList()) {
                Vec3 middle = cell.center().plus(side.step().corner().times(0.5));
                assertThat(SeenColors.at(read, middle, side))
                        .isEqualTo(cube.palette().get(model.face(cell, side)).color());
            }
        }
        // A filter reads up to a pixel beyond a corner, and must find the corner's own colour there.
        MeshPlacement mesh = PosedScene.of(read).meshes().get(0);
        Picture atlas = mesh.surface().source(Material.TEXTURE).orElseThrow().picture();
        for (int vertex = 0; vertex < mesh.geometry().vertexCount(); vertex++) {
            int x = Math.round(mesh.geometry().uvs().get(2 * vertex) * atlas.width());
            int y = Math.round((1 - mesh.geometry().uvs().get(2 * vertex + 1)) * atlas.height());
            assertThat(List.of(atlas.argb(x - 1, y - 1), atlas.argb(x, y - 1), atlas.argb(x - 1, y)))
                    .containsOnly(atlas.argb(x, y));
        }
    }

    @Test
    void objectsShareOneAtlasAndFacesStayApartOnlyByMaterial() throws Exception {
        Document scene = Scripts.on(
                speckled(Cell.ORIGIN, new Cell(7, 7, 7)),
                "voxel.box from=0,8,0 to=7,8,7 entry=20",
                "set palette.20.metallic=1 palette.21.transparency=0.5",
                "voxel.box from=2,9,2 to=4,9,4 entry=21",
                "add.model name=Striped",
                "voxel.box from=20,0,0 to=22,0,2 entry=30",
                "voxel.box from=20,1,0 to=22,1,2 entry=31");

        for (Shape shape : Shape.values()) {
            List<MeshPlacement> parts = PosedScene.of(export(scene, shape + ".glb", shape, Bake.NONE))
                    .meshes();
            assertThat(parts).hasSize(4);
            assertThat(parts.stream().map(part -> part.surface().pictures()).distinct())
                    .hasSize(1);
            Watertight.assertClosed(MeshFiles.read(folder.resolve(shape + ".glb")));
        }
        Document cubes = Formats.read(folder.resolve("CUBES.glb"), Monitor.NONE);
        assertThat(SeenColors.at(cubes, new Vec3(21.5, 0.5, 3), Side.POS_Z))
                .isEqualTo(scene.palette().get(30).color());
        assertThat(SeenColors.at(cubes, new Vec3(23, 1.5, 1.5), Side.POS_X))
                .isEqualTo(scene.palette().get(31).color());
        MeshFiles.assertValidGltf(List.of(folder.resolve("CUBES.glb"), folder.resolve("SMOOTH.glb")));
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void bakedOcclusionDarkensACornerAndLeavesOpenFacesTheirColour(Shape shape) {
        Document corner = Scripts.document(
                "voxel.box from=0,0,0 to=15,1,7 color=#c08040", "voxel.box from=0,2,0 to=1,7,7 color=#c08040");
        Document read = export(corner, "a.glb", shape, Bake.OCCLUSION);

        assertThat(SeenColors.at(read, new Vec3(11.3, 2, 4.1), Side.POS_Y)).isEqualTo(new Rgb(0xc08040));
        assertThat(SeenColors.at(read, new Vec3(2.6, 2, 4.1), Side.POS_Y).luminance())
                .isLessThan((shape == Shape.CUBES ? 0.8 : 0.95) * new Rgb(0xc08040).luminance());
    }

    @Test
    void facesThatCannotFitAreRefusedAndNoFileIsLeft() {
        Document bar = speckled(Cell.ORIGIN, new Cell(8200, 0, 0));

        assertThatThrownBy(() -> export(bar, "a.glb", Shape.CUBES, Bake.NONE))
                .hasMessageContaining("do not fit into an atlas of 8,192 × 8,192");
        assertThat(folder).isEmptyDirectory();
    }

    private static Document speckled(Cell from, Cell to) {
        VoxelBuilder model = new VoxelBuilder();
        CellBox.between(from, to)
                .forEach(cell -> model.set(
                        cell.x(),
                        cell.y(),
                        cell.z(),
                        1 + Math.floorMod(7 * cell.x() + 2 * cell.y() + 5 * cell.z(), 9)));
        return Scripts.document("add.model").withModel(1, model.build());
    }

    private Document export(Document document, String name, Shape shape, Bake bake) {
        Formats.write(
                document,
                folder.resolve(name),
                new MeshOptions(new SurfaceOptions(Colors.ATLAS, shape, bake), MeshOptions.Glass.BLEND, false),
                Monitor.NONE);
        return Formats.read(folder.resolve(name), Monitor.NONE);
    }
}
