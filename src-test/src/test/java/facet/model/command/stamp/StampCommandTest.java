package facet.model.command.stamp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StampCommandTest {
    /** An L on a stem of one cell, with one painted face. */
    private static final String[] FLAG = {
        "add.model name=Flag",
        "voxel.box from=50,3,50 to=50,10,50 color=#884400",
        "voxel.box from=51,10,50 to=53,10,50 color=#00ff00",
        "voxel.face at=53,10,50 side=+x color=#0000ff"
    };

    private static final Document SCENE = Scripts.on(
            Scripts.document(FLAG), "add.model name=Ground", "voxel.box from=-9,-3,-9 to=9,-1,9 color=#ff0000");

    @TempDir
    Path folder;

    @Test
    void aStampStandsByItsFootTurnsAboutItAndKeepsItsPaint() {
        Document stamped = Scripts.on(SCENE, "voxel.stamp node=Flag at=2,0,3 turns=1");
        assertThat(above(stamped)).hasSize(11).contains(new Cell(2, 0, 3), new Cell(2, 7, 0));
        assertThat(Scripts.faceColor(stamped, 2, 7, 0, Side.NEG_Z)).isEqualTo("#0000ff");
        assertThat(Scripts.faceColor(stamped, 2, 0, 3, Side.POS_X)).isEqualTo("#884400");
    }

    @Test
    void aFileAnObjectAndACopyGiveTheSameVoxelsAndTheHistoryReplays() {
        Formats.write(Scripts.document(FLAG), folder.resolve("flag.facet"), Monitor.NONE);
        List<String> wanted = Scripts.worldVoxels(Scripts.on(SCENE, "voxel.stamp node=Flag at=2,0,3"));
        History copied = Scripts.history(
                SCENE,
                "node.activate node=Flag",
                "select.all",
                "selection.copy",
                "node.activate node=Ground",
                "voxel.stamp at=2,0,3");
        assertThat(Scripts.worldVoxels(copied.document())).isEqualTo(wanted);
        assertThat(Scripts.on(SCENE, Script.of(copied, "the start"))).isEqualTo(copied.document());
        assertThat(Scripts.worldVoxels(inFolder("voxel.stamp file=flag.facet at=2,0,3")))
                .isEqualTo(wanted);
    }

    @Test
    void aChangedFileIsReadAgainAndScatterTakesSeveral() {
        Formats.write(Scripts.document(FLAG), folder.resolve("a.vox"), Monitor.NONE);
        assertThat(above(inFolder("voxel.stamp file=a.vox"))).hasSize(11);
        Formats.write(Scripts.document("add.block size=1,2,1"), folder.resolve("a.vox"), Monitor.NONE);
        assertThat(above(inFolder("voxel.stamp file=a.vox"))).hasSize(2);
        Formats.write(Scripts.document(FLAG), folder.resolve("b.vox"), Monitor.NONE);
        assertThat(NodeNames.of(inFolder("voxel.scatter files=a.vox|b.vox spacing=3")))
                .containsKeys("a", "b");
    }

    @Test
    void anObjectIsStampedAsItIsInTheWorldAndAMeshBecomesVoxels() {
        Document large = Scripts.on(SCENE, "set nodes.Flag.scale=2,2,2", "voxel.stamp node=Flag");
        assertThat(above(large)).hasSize(88);
        Document crate = Scripts.on(
                SCENE,
                "add.primitive name=Crate size=4 position=30,2,0",
                "node.activate node=Ground",
                "voxel.stamp node=Crate");
        assertThat(above(crate)).hasSize(64);
    }

    @Test
    void mirrorsRepeatVoxelsAndNewObjectsAlike() {
        Document mirrored = Scripts.on(SCENE, "voxel.mirror axes=x");
        Document voxels = Scripts.on(mirrored, "voxel.stamp node=Flag at=2,0,3");
        assertThat(above(voxels)).hasSize(22).contains(new Cell(5, 7, 3), new Cell(-6, 7, 3));
        Document objects = Scripts.on(mirrored, "voxel.stamp node=Flag at=2,0,3 into=new");
        assertThat(objects.nodes()).hasSize(4);
        assertThat(Scripts.worldVoxels(objects)).isEqualTo(Scripts.worldVoxels(voxels));
    }

    @Test
    void aNewObjectStandsInTheActiveModelsCellsOrInTheWorlds() {
        Document moved = Scripts.on(SCENE, "set nodes.Ground.position=100,0,0 nodes.Ground.scale=2,2,2");
        String line = "voxel.stamp node=Flag at=2,0,3 into=new";
        assertThat(Scripts.on(moved, line).activeNode().orElseThrow().transform())
                .isEqualTo(new Transform(new Vec3(104, 0, 6), Vec3.ZERO, new Vec3(2, 2, 2)));
        assertThat(Scripts.on(moved, line + " world=true")
                        .activeNode()
                        .orElseThrow()
                        .transform())
                .isEqualTo(new Transform(new Vec3(2, 0, 3), Vec3.ZERO, Vec3.ONE));
    }

    @Test
    void settlingFollowsASlopeButNotALedge() {
        Document start = Scripts.on(
                Scripts.document("add.block size=3,8,3 color=#00ff00", "node.move by=40,0,0"),
                "add.model",
                "voxel.box from=-9,-9,-9 to=9,-1,9 color=#ff0000",
                "voxel.box from=0,0,-9 to=9,0,9 color=#ff0000");
        assertThat(Scripts.on(start, "voxel.stamp node=Block at=0,1,0 settle=true")
                        .activeModel()
                        .get(new Cell(-1, 0, 0)))
                .isPositive();
        assertThat(Scripts.on(start, "voxel.box from=0,0,-9 to=9,5,9", "voxel.stamp node=Block at=0,6,0 settle=true")
                        .activeModel()
                        .bounds()
                        .orElseThrow()
                        .max()
                        .y())
                .isEqualTo(13);
    }

    @Test
    void aMissingStampIsNamed() {
        assertThatThrownBy(() -> inFolder("voxel.stamp file=gone.vox")).hasMessageContaining("gone.vox");
        assertThatThrownBy(() -> Scripts.on(SCENE, "voxel.stamp node=Flog"))
                .hasMessageContainingAll("'Flog'", "'Flag'");
        assertThatThrownBy(() -> Scripts.on(SCENE, "voxel.stamp")).hasMessageContaining("there is no stamp");
        assertThatThrownBy(() -> Scripts.on(SCENE, "add.model name=Air", "voxel.stamp node=Air"))
                .hasMessageContaining("'Air' shows nothing");
    }

    @Test
    void aPasteComesToRestOnTheSurfaceAndReplacesNothing() {
        Document steps = Scripts.on(SCENE, "voxel.box from=1,0,-9 to=9,1,9 color=#ff0000");
        Document pasted = Scripts.on(
                steps,
                "add.block size=5,2,5 color=#00ff00",
                "select.all",
                "selection.copy",
                "node.activate node=Ground",
                "selection.paste on=0,0,0");
        assertThat(pasted.selection().cells().bounds()).contains(new CellBox(new Cell(-2, 2, -2), new Cell(2, 3, 2)));
        assertThat(pasted.activeModel().count()).isEqualTo(steps.activeModel().count() + 50);
    }

    @Test
    void aGeneratedObjectTurnsWhereItStands() {
        Document made = Scripts.document("voxel.generate generator=rock from=60,10,60 to=71,17,71 into=new");
        assertThat(Scripts.worldVoxels(made))
                .isEqualTo(Scripts.worldVoxels(
                        Scripts.document("voxel.generate generator=rock from=60,10,60 to=71,17,71")));
        Vec3 turned = PosedScene.of(Scripts.on(made, "set nodes.Rock.rotation=180,0,0"))
                .stage()
                .center();
        assertThat(turned.minus(PosedScene.of(made).stage().center()).length()).isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"size=10 values=mound=false", "values=\"size=0.3 mound=false\""})
    void aSmallTreeWithoutItsMoundStandsOnAWholeTrunk(String arguments) {
        VoxelModel tree = Scripts.model("voxel.generate generator=tree at=7,2,7 " + arguments);
        CellBox box = tree.bounds().orElseThrow();
        assertThat(box.size().y()).isBetween(9, 15);
        assertThat(Scripts.cells(tree).stream().filter(cell -> cell.y() == 2))
                .hasSizeLessThan(12)
                .contains(new Cell(7, 2, 7));
        assertThat(Scripts.cells(tree).stream().map(Cell::y).distinct())
                .hasSize(box.size().y());
    }

    private Document inFolder(String line) {
        return Script.run(History.startingAt(SCENE), line, "test", folder, Monitor.NONE)
                .document();
    }

    private static List<Cell> above(Document document) {
        return Scripts.cells(document.activeModel()).stream()
                .filter(cell -> cell.y() >= 0)
                .toList();
    }
}
