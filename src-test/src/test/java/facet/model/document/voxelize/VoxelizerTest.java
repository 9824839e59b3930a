package facet.model.document.voxelize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import facet.testing.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VoxelizerTest {
    private static final Material WHITE = Material.DEFAULT.with(Material.COLOR, new Rgb(0xffffff));

    @Test
    void aBoxBecomesExactlyItsCellsInItsPlace() {
        Document box = Scripts.document(
                "add.primitive name=Box size=4,2,1 position=7,3,1 rotation=30,0,0 color=#ff8000",
                "set nodes.Box.material.metallic=1 nodes.Box.material.roughness=0.3");
        Document solid = Scripts.on(box, "mesh.voxelize resolution=40");
        assertThat(solid.activeModel().count()).isEqualTo(40 * 20 * 10);
        assertThat(solid.nodes()).extracting(SceneNode::name).containsExactly("Box");
        Bounds before = PosedScene.of(box).stage();
        Bounds after = PosedScene.of(solid).stage();
        assertThat(after.min().minus(before.min()).length()
                        + after.max().minus(before.max()).length())
                .isLessThan(1e-3);
        assertThat(entryAt(solid, 0, 5, 0))
                .isEqualTo(PaletteEntry.of(new Rgb(0xff8000))
                        .with(PaletteEntry.METALLIC, 1.0)
                        .with(PaletteEntry.ROUGHNESS, 0.3));

        Document shell = Scripts.on(
                box,
                "set nodes.Box.rotation=0,0,0 nodes.Box.scale=-1,1,1",
                "mesh.voxelize resolution=40 solid=false sameSize=false keep=true");
        assertThat(shell.activeModel().count()).isEqualTo(40 * 20 * 10 - 38 * 18 * 8);
        assertThat(PosedScene.of(shell).shown().stage())
                .isEqualTo(new Bounds(new Vec3(-13, 2, -4), new Vec3(27, 22, 6)));
        assertThat(shell.nodes().get(0).mesh()).isPresent();
    }

    @Test
    void closedSurfacesLeaveNoGapAtAnyTurnOrResolution() {
        Random random = new Random(6);
        for (int round = 0; round < 12; round++) {
            String shape = List.of("icosphere subdivisions=1", "cube", "cylinder", "sphere")
                    .get(round % 4);
            Document turned = Scripts.document(
                    "add.primitive shape=" + shape + " rotation=" + 15 * random.nextInt(24) + ","
                            + 45 * random.nextInt(8) + "," + random.nextInt(360),
                    "mesh.voxelize solid=false sameSize=false resolution=" + (12 + random.nextInt(60)));
            VoxelModel model = turned.activeModel();
            Cell middle = Cell.containing(model.bounds().orElseThrow().bounds().center());
            assertThat(Regions.cavities(model, Monitor.NONE).cells().get(middle))
                    .as(shape)
                    .isNotZero();
        }
    }

    @Test
    void aCavityStaysEmptyAndWhatOverlapsOrIsFlippedIsFilled() {
        long whole = 40 * 40 * 40;
        long hollow = whole - 20 * 20 * 20;
        assertThat(cellsOf(cube(0, 4, "o"), cube(1, 3, "i"))).isEqualTo(hollow);
        assertThat(cellsOf(cube(0, 4, "o"), cube(1, 3, "i"), cube(1.5, 2.5, "o")))
                .isEqualTo(hollow + 1000);
        assertThat(cellsOf(cube(0, 4, "o"), cube(1, 3, "o"))).isEqualTo(whole);
        assertThat(cellsOf(cube(0, 3, "o"), cube(1, 4, "o"))).isEqualTo(2 * 27_000 - 8000);
        assertThat(cellsOf(cube(0, 4, "oiioi"))).isEqualTo(whole);
        assertThat(cellsOf(cube(0, 4, "o"), cube(0, 4, "i"))).isEqualTo(whole);
        // A face that is inside out claims the cell before it, where others claim the one behind.
        assertThat(cellsOf(cube(0, 4, "i"), cube(1, 3, "o"))).isEqualTo(whole - 18 * 18 * 18);
        assertThat(cellsOf(cube(0, 3, "o"), cube(1, 4, "i"))).isGreaterThanOrEqualTo(2 * 27_000 - 8000);
    }

    @Test
    void theLongestSideCanHaveTheMostCellsAtAnyThickness() {
        assertThat(Scripts.document("add.primitive size=1024,33,35", "mesh.voxelize resolution=1024")
                        .activeModel()
                        .count())
                .isEqualTo(1024 * 33 * 35);
    }

    @Test
    void texturesGiveColoursAndCutHoles() {
        Material pictured = WHITE.withPicture(
                        Material.TEXTURE, "four.png", TestMeshes.png(2, 0xffff0000, 0xff00ff00, 0xff0000ff, 0x00ffffff))
                .with(Material.ALPHA, Material.Alpha.CUTOUT);
        Document voxels = voxelized(TestMeshes.QUAD, pictured, "resolution=8");
        assertThat(voxels.activeModel().count()).isEqualTo(48);
        assertThat(Stream.of(entryAt(voxels, -4, 7, 0), entryAt(voxels, 3, 7, 0), entryAt(voxels, -4, 0, 0))
                        .map(entry -> entry.color().toString()))
                .containsExactly("#ff0000", "#00ff00", "#0000ff");
        assertThat(entryAt(voxelized(TestMeshes.QUAD, pictured.with(Material.FLIP_V, true), "resolution=8"), -4, 7, 0)
                        .color())
                .hasToString("#0000ff");
        Material tiled = pictured.with(Material.TILING, List.of(2.0, 1.0));
        assertThat(Stream.of(Material.Wrap.values())
                        .map(wrap -> voxelized(TestMeshes.QUAD, tiled.with(Material.WRAP_U, wrap), "resolution=4"))
                        .map(each -> entryAt(each, 0, 3, 0).color() + " "
                                + entryAt(each, 1, 3, 0).color()))
                .containsExactly("#00ff00 #00ff00", "#ff0000 #00ff00", "#00ff00 #ff0000");
    }

    @Test
    void vertexColoursAreReducedToTheCountAskedFor() {
        Document voxels = voxelized(
                TestMeshes.QUAD
                        .toParts()
                        .colors(new int[] {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff})
                        .build(),
                WHITE,
                "resolution=100 colors=12");
        assertThat(Summary.of(voxels).colors()).isEqualTo(12);
        assertThat(entryAt(voxels, -50, 0, 0).color().channel(0)).isGreaterThan(200);
        assertThat(entryAt(voxels, 49, 99, 0).color().channel(0)).isLessThan(130);
    }

    @Test
    void glowAndGlassCarryOver() {
        PaletteEntry lamp = entryAt(
                voxelized(
                        TestMeshes.QUAD,
                        WHITE.with(Material.COLOR, new Rgb(0))
                                .with(Material.GLOW, new Rgb(0xff0000))
                                .with(Material.GLOW_STRENGTH, 4.0),
                        "resolution=2"),
                0,
                0,
                0);
        assertThat(List.of(lamp.color(), lamp.get(PaletteEntry.EMISSION))).containsExactly(new Rgb(0xff0000), 4.0);
        assertThat(entryAt(
                                voxelized(
                                        TestMeshes.QUAD,
                                        WHITE.with(Material.ALPHA, Material.Alpha.BLEND)
                                                .with(Material.OPACITY, 0.25),
                                        "resolution=2"),
                                0,
                                0,
                                0)
                        .get(PaletteEntry.TRANSPARENCY))
                .isEqualTo(0.75);
    }

    @Test
    void whatIsNoMeshStaysAndTheJobCanBeCancelled() {
        Document scene = Scripts.document(
                "add.primitive name=Post", "add.light name=Lamp", "add.primitive shape=sphere position=2,0,0");
        Document grouped = scene.withNodes(List.of(SceneNode.named(9, "Street").withChildren(scene.nodes())));
        assertThat(Scripts.on(grouped, "mesh.voxelize node=Street resolution=9")
                        .allNodes()
                        .map(SceneNode::name))
                .containsExactly("Street", "Lamp", "Street voxels");
        assertThatThrownBy(() -> Scripts.on(grouped, "mesh.voxelize node=Lamp"))
                .hasMessageContaining("'Lamp' holds no mesh");
        assertThatThrownBy(() -> Voxelizer.forVoxelFormat(scene, OptionalInt.of(1024), new Monitor() {
                    @Override
                    public void warn(String message) {}

                    @Override
                    public void progress(double share) {
                        if (share > 0) {
                            throw new CancellationException();
                        }
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void meshesAmongVoxelsKeepTheirSizeAndThoseAloneGetAResolution() {
        Document mixed = Voxelizer.forVoxelFormat(
                Scripts.document(Scripts.BLOCK, "add.primitive size=4,2,2 position=12,1,1"),
                OptionalInt.empty(),
                Monitor.NONE);
        assertThat(Summary.of(mixed).describeSize()).isEqualTo("1,016 voxels, 14 × 10 × 10");
        Warnings warnings = new Warnings();
        assertThat(Summary.of(Voxelizer.forVoxelFormat(
                                Scripts.document("add.primitive size=4,1,1"), OptionalInt.empty(), warnings))
                        .size())
                .isEqualTo(new Vec3(128, 32, 32));
        assertThat(warnings.all).singleElement().asString().contains("128×32×32");
    }

    /** The coordinates of a cube's triangles, which face out or in as the letters say, in turn. */
    private static double[] cube(double low, double high, String facing) {
        List<Vec3> corners = new ArrayList<>();
        for (int triangle = 0; triangle < 12; triangle++) {
            int axis = triangle / 4;
            boolean far = triangle / 2 % 2 == 1;
            Vec3 start = Vec3.ONE.times(triangle % 2 == 0 ? low : high).with(axis, far ? high : low);
            int next = far == (facing.charAt(triangle % facing.length()) == 'o') ? 1 : 2;
            double other = triangle % 2 == 0 ? high : low;
            corners.addAll(
                    List.of(start, start.with((axis + next) % 3, other), start.with((axis + 3 - next) % 3, other)));
        }
        return corners.stream()
                .flatMapToDouble(corner -> IntStream.range(0, 3).mapToDouble(corner::get))
                .toArray();
    }

    private static long cellsOf(double[]... cubes) {
        double[] all = Stream.of(cubes).flatMapToDouble(Arrays::stream).toArray();
        float[] positions = new float[all.length];
        IntStream.range(0, all.length).forEach(at -> positions[at] = (float) all[at]);
        Geometry mesh = Geometry.of(
                        positions, IntStream.range(0, all.length / 3).toArray())
                .build();
        return voxelized(mesh, WHITE, "resolution=40").activeModel().count();
    }

    private static Document voxelized(Geometry geometry, Material material, String arguments) {
        return Scripts.on(TestMeshes.showing(geometry, material), "mesh.voxelize node=Mesh " + arguments);
    }

    private static PaletteEntry entryAt(Document document, int x, int y, int z) {
        return document.palette().get(document.activeModel().get(new Cell(x, y, z)));
    }
}
