package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.document.VisibleScene;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.VectorType;
import facet.model.voxel.edit.Slicer;
import facet.testing.Scripts;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCommandsTest {
    private static final Document BLOCK = Scripts.document(Scripts.BLOCK);

    @TempDir
    Path folder;

    @Test
    void aHollowedBlockHas488VoxelsAndFillsUpAgain() {
        assertThat(Scripts.on(BLOCK, "voxel.hollow").activeModel().count()).isEqualTo(488);
        assertThat(Scripts.on(BLOCK, "voxel.hollow", "voxel.fill color=#ff0000"))
                .isEqualTo(BLOCK);
    }

    @Test
    void hollowingWorksAcrossChunks() {
        assertThat(Scripts.model("add.block size=70,40,66", "voxel.hollow").count())
                .isEqualTo(70 * 40 * 66 - 68 * 38 * 64);
    }

    @Test
    void aCavityWithAnOpeningIsNotFilled() {
        assertThat(Scripts.on(BLOCK, "voxel.hollow", "voxel.brush at=5,5,0 mode=erase", "voxel.fill")
                        .activeModel()
                        .count())
                .isEqualTo(487);
    }

    @Test
    void croppingKeepsABoxOrTheSelectionsBox() {
        assertThat(Scripts.on(BLOCK, "voxel.crop from=-5,0,0 to=1,1,1")
                        .activeModel()
                        .count())
                .isEqualTo(8);
        assertThat(Scripts.on(BLOCK, "voxel.brush at=1,1,1;3,3,3 mode=select", "voxel.crop")
                        .activeModel()
                        .count())
                .isEqualTo(27);
    }

    @Test
    void mergingKeepsEveryVoxelWhereItStood() {
        Document two = Scripts.on(
                BLOCK,
                "set nodes.Model.rotation=0,0,90",
                "add.block size=2,3,4 entry=5",
                "set nodes.Block.position=30,0,0 nodes.Block.scale=-1,1,1",
                "node.activate node=Model");
        Document merged = Scripts.on(two, "voxel.merge node=Block");
        assertThat(merged.nodes()).hasSize(1);
        assertThat(merged.models()).hasSize(1);
        assertThat(Scripts.worldVoxels(merged)).isEqualTo(Scripts.worldVoxels(two));
    }

    @Test
    void replacingAColourReachesPaintedFaces() {
        Document after = Scripts.on(BLOCK, "voxel.face at=0,0,0 side=-x entry=1", "voxel.replace old=1 color=#0000ff");
        assertThat(Scripts.faceColor(after, 0, 0, 0, Side.NEG_X)).isEqualTo("#0000ff");
    }

    @Test
    void anEditShowsInALinkedInstanceButNotInACopy() {
        String erase = "voxel.box from=0,0,0 to=9,0,9 mode=erase";
        assertThat(Summary.of(Scripts.on(BLOCK, "node.duplicate linked=true", erase))
                        .voxels())
                .isEqualTo(1800);
        assertThat(Summary.of(Scripts.on(BLOCK, "node.duplicate", erase)).voxels())
                .isEqualTo(1900);
    }

    @Test
    void deletingOneInstanceKeepsTheModelForTheOther() {
        assertThat(Scripts.on(BLOCK, "node.duplicate linked=true", "node.delete")
                        .activeModel()
                        .count())
                .isEqualTo(1000);
    }

    @Test
    void isolatingShowsTheActiveObjectAloneButNotInExports() {
        Document isolated = Scripts.on(BLOCK, "add.block", "set isolate.enabled=true");
        assertThat(VisibleScene.forEditing(isolated, new Slicer()).objects().placements())
                .hasSize(1);
        assertThat(VisibleScene.forExport(isolated).objects().placements()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"+x | 10,0,0", "-x | -2,0,0", "+y | 0,10,0", "-y | 0,-3,0", "+z | 0,0,10", "-z | 0,0,-4"})
    void aReferenceStandsFlushAgainstASide(String side, String corner) {
        assertThat(referenceBounds(attached(side)).min()).isEqualTo(VectorType.POSITION.parse(corner));
    }

    @Test
    void aReferenceMovesAndTurnsButIsNeitherEditedNorExported() {
        Document scene = Scripts.on(attached("+x"), "node.activate node=\"tile reference\"");
        assertThat(referenceBounds(Scripts.on(scene, "node.move by=1,0,0", "node.turn axis=y")))
                .isEqualTo(new Bounds(new Vec3(10, 0, 1), new Vec3(14, 3, 3)));
        assertThatThrownBy(() -> Scripts.on(scene, "voxel.hollow")).hasMessageContaining("is a reference");
        Formats.write(scene, folder.resolve("out.vox"), Monitor.NONE);
        assertThat(Summary.of(Formats.read(folder.resolve("out.vox"), Monitor.NONE))
                        .voxels())
                .isEqualTo(1000);
    }

    private Document attached(String side) {
        Path tile = folder.resolve("tile.vox");
        Formats.write(Scripts.document("add.block size=2,3,4"), tile, Monitor.NONE);
        return Scripts.on(BLOCK, NodeCommands.REFERENCE.line().with(NodeCommands.FILE, tile) + " side=" + side);
    }

    private static Bounds referenceBounds(Document document) {
        return VisibleScene.forEditing(document, new Slicer())
                .references()
                .bounds()
                .orElseThrow();
    }
}
