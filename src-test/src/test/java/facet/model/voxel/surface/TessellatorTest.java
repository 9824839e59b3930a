package facet.model.voxel.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.testing.MeshFiles;
import facet.testing.MeshFiles.Triangle;
import facet.testing.Scripts;
import facet.testing.Watertight;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TessellatorTest {
    private static final BitSet NO_GLASS = new BitSet();
    private static final BitSet THIRD_IS_GLASS = BitSet.valueOf(new long[] {1 << 3});

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 0.8})
    void cubesAreClosedAcrossColoursGlassAndChunks(double density) {
        VoxelModel model = noise(density, -4);
        List<FaceRectangle> skin = FaceRectangle.skinOf(model, true, THIRD_IS_GLASS, Monitor.NONE);
        Tessellator cubes = Tessellator.cubes(skin);
        List<Triangle> solids = trianglesOf(
                cubes, skin.stream().filter(patch -> !patch.isGlass()).toList());

        Watertight.assertClosed(solids);
        Watertight.assertClosed(
                trianglesOf(cubes, skin.stream().filter(FaceRectangle::isGlass).toList()));
        assertThat(MeshFiles.volume(solids))
                .isCloseTo(model.count() - EntryUses.ofVoxels(List.of(model), 3)[3], within(1e-6));
        assertThat(solids).allMatch(each -> each.across().unit().equals(each.normal()));
    }

    @Test
    void aPrintIsManifoldForEveryWayThatEightVoxelsCanTouch() {
        VoxelBuilder all = new VoxelBuilder();
        for (int filled = 0; filled < 256; filled++) {
            for (int octant = 0; octant < 8; octant++) {
                all.set(
                        filled % 16 * 3 + (octant & 1),
                        octant >> 1 & 1,
                        filled / 16 * 3 + (octant >> 2),
                        filled >> octant & 1);
            }
        }

        Watertight.assertManifold(solid(all.build()));
        Watertight.assertManifold(smooth(all.build(), NO_GLASS));
    }

    @ParameterizedTest
    @CsvSource({"0.3,-4", "0.5,-4", "0.7,-4", "0.5,100000"})
    void noiseIsManifoldAsAPrintAndWhenSmooth(double density, int start) {
        VoxelModel model = noise(density, start);

        Watertight.assertManifold(solid(model));
        Watertight.assertManifold(smooth(model, NO_GLASS));
        Watertight.assertClosed(smooth(model, THIRD_IS_GLASS));
    }

    @Test
    void barsThatShareALongEdgeBetweenTwoPlatesAreParted() {
        VoxelModel model = Scripts.model(
                "voxel.box from=0,0,0 to=1,0,1",
                "voxel.box from=0,9,0 to=1,9,1",
                "voxel.box from=0,1,0 to=0,8,0",
                "voxel.box from=1,1,1 to=1,8,1");

        Watertight.assertManifold(solid(model));
        assertThat(MeshFiles.volume(solid(model))).isCloseTo(24, within(0.02));
    }

    @Test
    void aSmoothBallIsRoundAndKeepsItsVolume() {
        VoxelModel ball = Scripts.model("voxel.sphere from=0,0,0 to=19,19,19");
        List<Triangle> triangles = smooth(ball, NO_GLASS);

        assertThat(MeshFiles.volume(triangles)).isCloseTo(ball.count(), within(0.03 * ball.count()));
        Function<Triangle, Vec3> radius = each -> each.a().minus(Vec3.ONE.times(10));
        DoubleSummaryStatistics radii =
                triangles.stream().map(radius).mapToDouble(Vec3::length).summaryStatistics();
        assertThat(radii.getMax() - radii.getMin())
                .as("that of the cubes is above 1")
                .isLessThan(0.6);
        assertThat(triangles.stream()
                        .mapToDouble(each -> radius.apply(each).unit().dot(each.normal()))
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0", "0,19,0", "19,0,19", "5,5,5"})
    void smoothingKeepsThinPartsAndNeverBulges(String corner) {
        VoxelModel model = Scripts.model("voxel.box from=0,0,0 to=" + corner);
        List<Triangle> triangles = smooth(model, NO_GLASS);
        Bounds box = model.bounds().orElseThrow().bounds();

        assertThat(MeshFiles.volume(triangles) / model.count()).isBetween(0.5, 0.999);
        assertThat(box.union(Bounds.enclosing(triangles.stream().map(Triangle::a))))
                .isEqualTo(box);
    }

    /** A cube of nine cells a side, in three entries, on a plate whose long edges the others' corners fall on. */
    private static VoxelModel noise(double density, int start) {
        Random random = new Random(7);
        VoxelBuilder model = new VoxelBuilder();
        CellBox.between(Cell.ORIGIN, new Cell(8, 8, 8))
                .forEach(cell -> model.set(
                        start + cell.x(),
                        start + cell.y(),
                        start + cell.z(),
                        cell.y() == 0 ? 1 : random.nextDouble() < density ? 1 + random.nextInt(3) : 0));
        return model.build();
    }

    private static List<Triangle> solid(VoxelModel model) {
        List<FaceRectangle> skin = FaceRectangle.skinOf(model, false, NO_GLASS, Monitor.NONE);
        return trianglesOf(Tessellator.solid(model, skin), skin);
    }

    private static List<Triangle> smooth(VoxelModel model, BitSet glass) {
        List<FaceRectangle> skin = FaceRectangle.skinOf(model, true, glass, Monitor.NONE);
        return trianglesOf(Tessellator.smooth(model, glass, skin, Monitor.NONE), skin);
    }

    /** Each entry is cut by itself, as the parts of an export are. */
    private static List<Triangle> trianglesOf(Tessellator cutter, List<FaceRectangle> patches) {
        List<Triangle> triangles = new ArrayList<>();
        for (List<FaceRectangle> group : FaceRectangle.grouped(patches, FaceRectangle::entry)) {
            Shell shell = cutter.shellOf(group);
            BiFunction<float[], Integer, Vec3> vector =
                    (numbers, corner) -> Vec3.ofAxes(axis -> numbers[3 * shell.indices()[corner] + axis]);
            for (int at = 0; at < shell.indices().length; at += 3) {
                triangles.add(new Triangle(
                        vector.apply(shell.positions(), at),
                        vector.apply(shell.positions(), at + 1),
                        vector.apply(shell.positions(), at + 2),
                        vector.apply(shell.normals(), at),
                        new Rgb(0)));
            }
        }
        return triangles;
    }
}
