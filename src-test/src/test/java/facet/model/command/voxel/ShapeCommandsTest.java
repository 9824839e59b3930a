package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelTransforms;
import facet.testing.Scripts;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeCommandsTest {
    private static final Document BLOCK = Scripts.document(Scripts.BLOCK);

    /** Each shape across the top of the block, and the voxels that it adds, the voxels that it covers, and their exposed top faces. */
    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of("voxel.brush at=4,9,4;4,10,4", 1, 1, 1),
                Arguments.of("voxel.brush at=4,9,4 radius=1 tip=cube", 9, 18, 9),
                Arguments.of("voxel.brush at=4,9,4 radius=1 tip=ball", 5, 14, 9),
                Arguments.of("voxel.line from=4,7,4 to=4,12,4", 3, 3, 1),
                Arguments.of("voxel.box from=4,10,4 to=3,8,2", 6, 12, 6),
                Arguments.of("voxel.sphere from=2,7,2 to=6,11,6", 18, 39, 21),
                Arguments.of("voxel.cylinder from=2,9,2 to=6,10,6", 21, 21, 21),
                Arguments.of("voxel.flood at=4,9,4", 600, 1000, 100),
                Arguments.of("voxel.surface at=4,9,4 depth=2", 200, 200, 100));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeWorksInEveryMode(String shape, int added, int covered, int topFaces) {
        String line = shape + " side=+y color=#00ff00 mode=";
        assertThat(Scripts.on(BLOCK, line + "add").activeModel().count()).isEqualTo(1000 + added);
        assertThat(Scripts.on(BLOCK, line + "erase").activeModel().count()).isEqualTo(1000 - covered);
        assertThat(Scripts.on(BLOCK, line + "paint").entryUses()[82]).isEqualTo(covered);
        assertThat(Scripts.on(BLOCK, line + "face").activeModel().paintedFaces())
                .isEqualTo(topFaces);
        assertThat(Scripts.on(BLOCK, line + "select").selection().cells().count())
                .isEqualTo(covered);
        assertThat(Scripts.on(BLOCK, line + "select faces=true")
                        .selection()
                        .cells()
                        .faceCount())
                .isEqualTo(topFaces);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void thePreviewIsWhatTheClickChanges(String shape) {
        String line = shape + " side=+y mode=erase";
        Set<Cell> gone = Scripts.cells(BLOCK.activeModel());
        gone.removeAll(Scripts.cells(Scripts.on(BLOCK, line).activeModel()));
        assertThat(Scripts.cells(
                        ShapeCommands.preview(BLOCK, Invocation.parse(line).orElseThrow(), Monitor.NONE)
                                .cells()))
                .isEqualTo(gone);
    }

    @Test
    void twoMirrorsAddFourCellsAndOneUndoRemovesThem() {
        String[] lines = {"voxel.mirror axes=x,z", "voxel.brush at=3,0,3"};
        assertThat(Scripts.cells(Scripts.model(lines)))
                .containsExactlyInAnyOrder(
                        new Cell(3, 0, 3), new Cell(-4, 0, 3), new Cell(3, 0, -4), new Cell(-4, 0, -4));
        assertThat(Scripts.model(lines[0], lines[1], "undo").count()).isZero();
    }

    @Test
    void aMirrorPlaneCanRunThroughCells() {
        assertThat(Scripts.cells(Scripts.model("voxel.mirror axes=x center=10.5,0,0", "voxel.brush at=10,0,0;12,0,0")))
                .containsExactlyInAnyOrder(new Cell(8, 0, 0), new Cell(10, 0, 0), new Cell(12, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "sphere", "cylinder"})
    void aMirroredShapeIsExactlySymmetric(String shape) {
        VoxelModel model = Scripts.model("voxel.mirror axes=x,y,z", "voxel." + shape + " from=2,1,3 to=40,20,8");
        for (int axis = 0; axis < 3; axis++) {
            assertThat(VoxelTransforms.apply(model, GridTransform.mirroring(axis, 0), Monitor.NONE))
                    .isEqualTo(model);
        }
    }

    @Test
    void mirroredFacePaintLandsOnTheMirroredSide() {
        Document painted = Scripts.on(
                BLOCK, "voxel.mirror axes=x center=5,0,0", "voxel.brush at=9,2,3 mode=face side=+x color=#00ff00");
        assertThat(Scripts.faceColor(painted, 0, 2, 3, Side.NEG_X)).isEqualTo("#00ff00");
        assertThat(painted.activeModel().paintedFaces()).isEqualTo(2);
    }

    @Test
    void repaintingAVoxelTakesOffItsFacePaint() {
        assertThat(Scripts.on(BLOCK, "voxel.face at=9,9,9 side=+y entry=2", "voxel.brush at=9,9,9 mode=paint entry=3")
                        .activeModel()
                        .paintedFaces())
                .isZero();
    }

    @Test
    void aFloodStopsAtOtherColoursUnlessToldNotToAndNeverJumpsADiagonal() {
        Document scene = Scripts.document(
                "voxel.box from=-40,0,0 to=40,0,0", "voxel.brush at=5,0,0 entry=2", "voxel.brush at=41,1,0");
        assertThat(Scripts.on(scene, "voxel.flood at=-40,0,0 mode=select")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(45);
        assertThat(Scripts.on(scene, "voxel.flood at=-40,0,0 mode=select sameColor=false")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(81);
    }

    @Test
    void aSurfaceEndsWhereItIsCoveredOrPaintedOtherwise() {
        Document scene = Scripts.on(
                BLOCK, "voxel.box from=0,10,6 to=9,10,6", "voxel.box from=2,9,0 to=2,9,5 mode=face side=+y entry=2");
        assertThat(Scripts.on(scene, "voxel.surface at=0,9,0 side=+y mode=select")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(12);
        assertThat(Scripts.on(scene, "voxel.surface at=0,9,0 side=+y mode=select sameColor=false")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(60);
    }

    @Test
    void toolsWorkOnTheCutAndLeaveTheHiddenPartAlone() {
        Document sliced = Scripts.on(BLOCK, "set slice.enabled=true slice.layer=3");
        assertThat(Scripts.on(sliced, "voxel.flood at=0,0,0 mode=erase")
                        .activeModel()
                        .bounds())
                .contains(CellBox.between(new Cell(0, 4, 0), new Cell(9, 9, 9)));
        assertThat(Scripts.on(sliced, "voxel.surface at=4,3,4 side=+y mode=erase")
                        .activeModel()
                        .count())
                .isEqualTo(900);
        assertThat(Scripts.on(sliced, "select.all").selection().cells().count()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voxel.brush at=0,0,0 mode=erase",
                "node.move",
                "node.turn",
                "node.delete",
                "node.duplicate linked=true\nvoxel.hollow"
            })
    void aLockedObjectIsLeftAlone(String lines) {
        assertThatThrownBy(() -> Scripts.on(BLOCK, "set nodes.Model.locked=true", lines))
                .hasMessageContaining("locked");
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void anyOutlineIsPulledStraightAcrossChunks(Side side) {
        Cell corner = new Cell(-20, -35, -3).with(side.axis(), 0);
        Document disc = Scripts.document(
                "voxel.cylinder from=" + corner + " to=" + corner.times(-1) + " axis=" + Axis.of(side.axis()));
        Set<Cell> expected = Scripts.cells(disc.activeModel()).stream()
                .flatMap(cell -> IntStream.rangeClosed(0, 70)
                        .mapToObj(layer -> cell.plus(side.step().times(layer))))
                .collect(Collectors.toSet());
        assertThat(Scripts.cells(Scripts.on(disc, "voxel.surface at=0,0,0 depth=70 side=" + side)
                                .activeModel())
                        .equals(expected))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voxel.box from=0,0,0 to=99999,99999,99999", "voxel.sphere from=-900000,0,0 to=900000,900000,9",
                        "voxel.box from=0,0,0 to=60000,0,60000",
                "voxel.line from=0,0,0 to=1000000,900000,800000", "add.block size=4096,4096,4096",
                        "add.block size=200,200,200\nselection.scale factor=16"
            })
    void anOperationPastTheLimitIsRefused(String lines) {
        assertThatThrownBy(() -> Scripts.document(lines))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining("past the limit");
    }

    @Test
    void aConeATorusAndALatheHaveTheirVolumes() {
        VoxelModel cone = Scripts.model("voxel.cone from=0,0,0 to=40,40,59 towards=-z");
        assertThat(cone.count()).isCloseTo(Math.round(Math.PI * 20.5 * 20.5 * 20), withinPercentage(3));
        assertThat(List.of(
                        cone.get(new Cell(20, 20, 0)), cone.get(new Cell(25, 20, 0)), cone.get(new Cell(40, 20, 59))))
                .containsExactly(1, 0, 1);

        VoxelModel torus = Scripts.model("voxel.torus from=0,0,0 to=9,49,49 axis=x");
        assertThat(torus.count()).isCloseTo(Math.round(2 * Math.PI * 20 * Math.PI * 25), withinPercentage(3));
        assertThat(torus.bounds().orElseThrow().size()).isEqualTo(new Cell(10, 50, 50));

        assertThat(Scripts.model("voxel.lathe at=0,0,0 radii=4,4,4"))
                .isEqualTo(Scripts.model("voxel.cylinder from=-4,0,-4 to=4,2,4"));
    }

    @Test
    void aLathedVesselHoldsWaterAndIsOpenAtTheTop() {
        Document vase = Scripts.document("voxel.lathe at=0,0,0 radii=3,8,9,9,8,3,3,5 wall=1");

        assertThat(Regions.cavities(vase.activeModel(), Monitor.NONE).count()).isZero();
        assertThat(Regions.cavities(
                                Scripts.on(vase, "voxel.box from=-9,8,-9 to=9,8,9")
                                        .activeModel(),
                                Monitor.NONE)
                        .contains(new Cell(6, 3, 0)))
                .isTrue();
    }

    @Test
    void aCurveThroughThreeCellsIsAThinParabola() {
        Set<Cell> cells = Scripts.cells(Scripts.model("voxel.curve points=-20,0,0;0,10,0;20,0,0"));

        assertThat(cells).hasSize(41).allMatch(cell -> Math.abs(cell.y() - (10 - cell.x() * cell.x() / 40.0)) < 1.1);
    }
}
