package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelTransforms;
import facet.testing.Scripts;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResampleCommandsTest {
    private static final String[] TWO_BLOCKS = {
        "add.model name=B",
        "voxel.box from=5,5,5 to=14,14,14 entry=2",
        "add.model name=A",
        "voxel.box from=0,0,0 to=9,9,9"
    };

    @ParameterizedTest
    @ValueSource(strings = {"axis=y degrees=45", "axis=x degrees=17", "axis=z degrees=-130"})
    void aTurnKeepsTheVolumeAndLeavesNoHoles(String turn) {
        VoxelModel turned = Scripts.model("voxel.box from=0,0,0 to=39,19,39", "selection.rotate " + turn);

        assertThat(turned.count()).isCloseTo(32_000, withinPercentage(3));
        assertThat(Regions.cavities(turned, Monitor.NONE).count()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "selection.rotate degrees=45",
                "selection.rotate axis=x degrees=23",
                "selection.resize by=0.4,0.4,0.4",
                "selection.resize by=1.3,0.6,1"
            })
    void aShellOneVoxelThickStaysClosed(String line) {
        for (String shape : List.of("sphere", "box")) {
            VoxelModel shell = Scripts.model("voxel." + shape + " from=0,0,0 to=24,24,24", "voxel.hollow", line);

            assertThat(Regions.cavities(shell, Monitor.NONE)
                            .contains(Cell.containing(
                                    shell.bounds().orElseThrow().bounds().center())))
                    .as(shape)
                    .isTrue();
        }
    }

    @Test
    void aQuarterTurnIsExactAndFacePaintSurvivesAnyOther() {
        Document painted = Scripts.document(
                "voxel.box from=0,0,0 to=8,3,5", "voxel.box from=0,3,0 to=8,3,5 mode=face side=+y entry=9");

        assertThat(Scripts.on(painted, "selection.rotate degrees=90").activeModel())
                .isEqualTo(Scripts.on(painted, "selection.turn").activeModel());
        VoxelModel turned = Scripts.on(painted, "selection.rotate degrees=30").activeModel();
        assertThat(turned.paintedFaces()).isEqualTo(turned.count() / 4);
    }

    @Test
    void resizingKeepsTheUndersideInPlace() {
        VoxelModel block = Scripts.model(Scripts.BLOCK, "selection.resize by=1.6,0.5,1");

        assertThat(block.bounds()).contains(CellBox.between(new Cell(-3, 0, 0), new Cell(12, 4, 9)));
        assertThat(block.count()).isEqualTo(800);
    }

    @Test
    void twoArmsTurnAsEachOthersImage() {
        VoxelModel figure = Scripts.model(
                "voxel.mirror axes=x",
                "voxel.box from=0,0,0 to=3,19,3",
                "voxel.box from=4,14,0 to=15,16,2 entry=2",
                "select.color entry=2",
                "selection.rotate axis=z degrees=-30");

        assertThat(VoxelTransforms.apply(figure, GridTransform.mirroring(0, 0), Monitor.NONE))
                .isEqualTo(figure);
        assertThat(figure.get(new Cell(14, 12, 1))).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "selection.resize by=100,100,100",
                "voxel.cone from=0,0,0 to=5000,5000,5000",
                "voxel.curve points=0,0,0;900000,0,0;0,0,900000"
            })
    void aResultPastTheLimitsIsRefused(String line) {
        assertThatThrownBy(() -> Scripts.document("voxel.box from=0,0,0 to=99,99,99", line))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining("limit");
    }

    @ParameterizedTest
    @CsvSource({"union, 1875", "subtract, 875", "intersect, 125"})
    void aBooleanKeepsTheRightCellsAndUsesUpTheOther(String operation, long voxels) {
        Document result = Scripts.on(Scripts.document(TWO_BLOCKS), "voxel.boolean node=B operation=" + operation);

        assertThat(result.activeModel().count()).isEqualTo(voxels);
        assertThat(result.nodes()).extracting(SceneNode::name).containsExactly("A");
    }

    @Test
    void aCutterWorksAtItsOwnAngleAndInTheMirrors() {
        VoxelModel cut = Scripts.model(
                "add.model name=Drill",
                "voxel.box from=-4,0,-4 to=3,9,3",
                "set nodes.Drill.rotation=45,0,0 nodes.Drill.position=10,0,0",
                "add.model",
                "voxel.box from=-20,0,-9 to=19,0,9",
                "voxel.mirror axes=x",
                "voxel.boolean node=Drill operation=subtract");

        assertThat(Stream.of(new Cell(14, 0, 0), new Cell(-15, 0, 0), new Cell(13, 0, 3))
                        .map(cut::get))
                .containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "0, 1.5", "1, 0.5", "1, 2"})
    void aMirroredModelStaysSymmetricWhenResized(int twicePlane, double factor) {
        VoxelModel model = Scripts.model(
                "voxel.mirror axes=x center=" + twicePlane / 2.0 + ",0,0",
                "voxel.sphere from=-2,2,-4 to=2,15,6 entries=3,4,5,6",
                "selection.resize by=" + factor + ",1.3,0.7");
        assertThat(VoxelTransforms.apply(model, GridTransform.mirroring(0, twicePlane), Monitor.NONE))
                .isEqualTo(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"selection.rotate axis=z degrees=30", "selection.resize by=0.3,0.3,0.3"})
    void theInsideOfAPaintedModelStaysHidden(String line) {
        VoxelModel model = Scripts.model(
                "voxel.sphere from=0,0,0 to=19,19,19 entry=2",
                "select.all faces=true",
                "voxel.box from=0,0,0 to=19,19,19 mode=paint entry=5 within=selection",
                "select.none",
                line);
        assertThat(Regions.facesOfEntry(model, 2, Monitor.NONE).isEmpty()).isTrue();
        assertThat(Regions.ofEntry(model, 2, Monitor.NONE).isEmpty()).isFalse();
    }

    @Test
    void armsTurnAboutTheirShoulders() {
        VoxelModel model = Scripts.model(
                "voxel.mirror axes=x",
                "voxel.box from=0,0,0 to=3,29,3",
                "voxel.box from=4,20,0 to=23,23,3 entry=2",
                "select.color entry=2",
                "selection.rotate axis=z degrees=-45 joint=true");
        assertThat(Stream.of(new Cell(4, 21, 1), new Cell(-5, 21, 1), new Cell(16, 9, 1), new Cell(-17, 9, 1))
                        .map(model::get))
                .containsOnly(2);
    }

    @Test
    void theJointOfTwoArmsIsTheShoulderOfOne() {
        Document figure = Scripts.document(
                "voxel.mirror axes=x",
                "voxel.box from=0,0,0 to=3,29,3",
                "voxel.box from=4,20,0 to=23,23,3 entry=2",
                "select.color entry=2");

        assertThat(ResampleCommands.jointOf(figure)).contains(new Vec3(3.5, 22, 2));
        assertThat(ResampleCommands.jointOf(Scripts.on(figure, "select.all"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voxel.brush at=0,0,0 mode=erase within=selection",
                "voxel.brush at=0,10,0 within=selection entry=2",
                "voxel.erode within=selection"
            })
    void whatAMovedSelectionCoversComesBackAfterAnEditOfIt(String edit) {
        VoxelModel model = Scripts.model(
                Scripts.BLOCK,
                "voxel.box from=20,0,0 to=29,9,9 entry=2",
                "select.color entry=2",
                "selection.move by=-20,0,0",
                edit,
                "selection.move by=20,0,0");

        assertThat(model.get(new Cell(5, 5, 5)))
                .isEqualTo(Scripts.model(Scripts.BLOCK).get(new Cell(5, 5, 5)));
    }
}
