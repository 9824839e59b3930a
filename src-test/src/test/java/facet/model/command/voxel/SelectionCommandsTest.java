package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.RandomEdits;
import facet.testing.Scripts;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionCommandsTest {
    /** A bar of three cells along x, whose last has a green top. */
    private static final Document BAR = Scripts.document(
            "voxel.box from=0,0,0 to=2,0,0 color=#ff0000", "voxel.face at=2,0,0 side=+y color=#00ff00");

    private static final Document BLOCK = Scripts.document(Scripts.BLOCK);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "selection.move by=-40,1,0 | -38,1,0 | +y",
                "selection.turn axis=z | 1,1,0 | -x",
                "selection.turn axis=y | 1,0,-1 | +y",
                "selection.flip axis=x | 0,0,0 | +y",
                "selection.flip axis=y | 2,0,0 | -y"
            })
    void facePaintGoesWithItsFace(String line, String cell, String side) {
        for (String selecting : List.of("select.all", "select.none")) {
            Document after = Scripts.on(BAR, selecting, line);
            Cell at = CellType.ANY.parse(cell);
            assertThat(Scripts.faceColor(after, at.x(), at.y(), at.z(), new ChoiceType<>(Side.ALL).parse(side)))
                    .isEqualTo("#00ff00");
            assertThat(List.of(after.activeModel().count(), after.activeModel().paintedFaces()))
                    .containsExactly(3L, 1L);
        }
    }

    @Property(seed = "9", tries = 6)
    void fourQuarterTurnsOrTwoFlipsChangeNothing(@ForAll long seed, @ForAll Axis axis) {
        Document start = BLOCK.withModel(1, new RandomEdits(seed).volume());
        String turn = "selection.turn axis=" + axis;
        assertThat(Scripts.on(start, turn, turn, turn, turn)).isEqualTo(start);
        assertThat(Scripts.on(start, "selection.flip axis=" + axis, "selection.flip axis=" + axis))
                .isEqualTo(start);
    }

    @Test
    void scalingUpAndDownReturnsToTheStart() {
        Document larger = Scripts.on(BAR, "selection.scale factor=3");
        assertThat(List.of(larger.activeModel().count(), larger.activeModel().paintedFaces()))
                .containsExactly(81L, 9L);
        assertThat(Scripts.on(larger, "selection.scale factor=3 shrink=true")).isEqualTo(BAR);
    }

    @Test
    void aSelectionMovedThroughTheModelLeavesItWhole() {
        Document start = Scripts.on(BLOCK, "voxel.brush at=-1,5,5 entry=2", "select.color entry=2");
        Document after = Scripts.on(
                start, "selection.move by=3,0,0", "selection.move by=3,0,0", "selection.move by=5,0,0", "select.none");
        assertThat(after.activeModel())
                .isEqualTo(Scripts.on(BLOCK, "voxel.brush at=10,5,5 entry=2").activeModel());
    }

    @Test
    void whatASelectionCoversFollowsPaletteChanges() {
        Document covering = Scripts.document(
                "voxel.brush at=0,0,0 entry=9",
                "voxel.brush at=2,0,0 color=#00ff00",
                "select.color entry=9",
                "selection.move by=2,0,0");
        assertThat(Scripts.faceColor(
                        Scripts.on(covering, "palette.clean", "selection.move by=2,0,0"), 2, 0, 0, Side.POS_Y))
                .isEqualTo("#00ff00");
        assertThat(Scripts.faceColor(
                        Scripts.on(covering, "voxel.replace old=81 color=#0000ff", "selection.move by=2,0,0"),
                        2,
                        0,
                        0,
                        Side.POS_Y))
                .isEqualTo("#0000ff");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "selection.delete",
                "selection.cut",
                "selection.split",
                "selection.recolor entry=1",
                "selection.move by=50,0,0"
            })
    void whatTheSliceHidesIsLeftAloneEvenIfSelected(String line) {
        Document after = Scripts.on(BLOCK, "select.all", "set slice.enabled=true slice.layer=3", line);
        VoxelModel inPlace = VoxelEdits.crop(after.model(1), CellBox.around(Cell.ORIGIN, 9), Monitor.NONE);
        assertThat(Regions.ofEntry(inPlace, 81, Monitor.NONE).count()).isEqualTo(600);
    }

    @Test
    void shrinkingLeavesBuriedPaintBuried() {
        assertThat(Scripts.model(
                                "voxel.box from=0,0,0 to=1,1,1",
                                "voxel.face at=0,0,0 side=+x entry=2",
                                "selection.scale shrink=true")
                        .paintedFaces())
                .isZero();
    }

    @Test
    void aPasteMovedAsideLeavesTheOriginal() {
        assertThat(Scripts.on(BAR, "select.all", "selection.copy", "selection.paste", "selection.move by=0,0,5")
                        .activeModel()
                        .count())
                .isEqualTo(6);
    }

    @Test
    void aClipCarriesItsColoursMaterialsAndFacePaintToAnotherDocument() {
        String clip = Scripts.history(BAR, "set palette.82.emission=3", "select.all", "selection.cut")
                .clipboard();
        Document pasted = Scripts.document("palette.clean", "selection.paste at=10,0,0 clip=" + clip);
        assertThat(Scripts.faceColor(pasted, 12, 0, 0, Side.POS_X)).isEqualTo("#ff0000");
        assertThat(pasted.palette().get(pasted.activeModel().face(new Cell(12, 0, 0), Side.POS_Y)))
                .isEqualTo(PaletteEntry.of(new Rgb(0x00ff00)).with(PaletteEntry.EMISSION, 3.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"replace | 20", "add | 40", "remove | 20", "toggle | 30"})
    void newCellsJoinTheSelectionAsAsked(String combine, int count) {
        Document after = Scripts.on(
                BLOCK,
                "voxel.box from=0,0,0 to=9,0,2 mode=select",
                "voxel.box from=0,0,2 to=9,0,3 mode=select combine=" + combine);
        assertThat(after.selection().cells().count()).isEqualTo(count);
    }

    @Test
    void invertingWorksOnVoxelsAndOnFaces() {
        assertThat(Scripts.on(BLOCK, "voxel.brush at=0,0,0 mode=select", "select.invert")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(999);
        assertThat(Scripts.on(BLOCK, "voxel.brush at=0,0,0 mode=select faces=true", "select.invert")
                        .selection()
                        .cells()
                        .faceCount())
                .isEqualTo(597);
    }

    @Test
    void connectedGrowsToTheIslandAndNoFurther() {
        assertThat(Scripts.on(BLOCK, "voxel.brush at=20,0,0", "voxel.brush at=0,0,0 mode=select", "select.connected")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(1000);
    }

    @Test
    void selectedFacesAreRecolouredAloneAndDeletingTakesThePaintOff() {
        Document recoloured =
                Scripts.on(BAR, "select.color color=#00ff00 faces=true", "selection.recolor color=#0000ff");
        assertThat(List.of(
                        Scripts.faceColor(recoloured, 2, 0, 0, Side.POS_Y),
                        Scripts.faceColor(recoloured, 2, 0, 0, Side.POS_X)))
                .containsExactly("#0000ff", "#ff0000");
        VoxelModel cleared = Scripts.on(recoloured, "selection.delete").activeModel();
        assertThat(List.of(cleared.count(), cleared.paintedFaces())).containsExactly(3L, 0L);
    }

    @Test
    void splittingMakesAnObjectInTheSamePlace() {
        Document placed = Scripts.on(BLOCK, "set nodes.Model.position=5,0,0 nodes.Model.rotation=90,0,0");
        Document split = Scripts.on(placed, "voxel.box from=0,0,0 to=9,2,9 mode=select", "selection.split");
        assertThat(split.activeModel().count()).isEqualTo(300);
        assertThat(Scripts.worldVoxels(split)).isEqualTo(Scripts.worldVoxels(placed));
    }
}
