package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.ReferenceType;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.palette.Ramps;
import facet.model.voxel.palette.StarterPalette;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillTest {
    private static final String WALL = "voxel.box from=0,0,0 to=29,29,0 ";

    @Test
    void aRandomFillSharesOutItsEntriesAndRepeatsWithItsSeed() {
        Document wall = Scripts.document(WALL + "entries=9,17,25 seed=1");

        assertThat(IntStream.of(9, 17, 25).mapToLong(entry -> wall.entryUses()[entry]))
                .allMatch(uses -> uses > 250 && uses < 350);
        assertThat(wall.activeModel())
                .isEqualTo(Scripts.model(WALL + "entries=9,17,25 seed=1"))
                .isNotEqualTo(Scripts.model(WALL + "entries=9,17,25 seed=2"));
    }

    @Test
    void aGradientHasEqualBandsWhichDitherMixes() {
        VoxelModel sharp = Scripts.model(WALL + "entries=1,2,3 fill=gradient dither=0");
        VoxelModel mixed = Scripts.model(WALL + "entries=1,2,3 fill=gradient dither=1");

        assertThat(IntStream.range(0, 30)).allMatch(y -> row(sharp, y).equals(Set.of(1 + y / 10)));
        assertThat(IntStream.of(0, 9, 20, 29).mapToObj(y -> row(mixed, y)))
                .containsExactly(Set.of(1), Set.of(1, 2), Set.of(2, 3), Set.of(3));
    }

    @Test
    void noiseMakesBlotches() {
        VoxelModel wall = Scripts.model(WALL + "entries=1,2 fill=noise grain=6 dither=0");

        assertThat(Scripts.cells(wall).stream()
                        .filter(cell -> cell.x() > 0 && wall.get(cell) != wall.get(cell.with(0, cell.x() - 1))))
                .hasSizeBetween(30, 200);
    }

    @Test
    void heightGoesByTheModelAndNotByTheShape() {
        VoxelModel wall =
                Scripts.model(WALL, "voxel.box from=0,20,0 to=29,29,0 mode=paint entries=4,5,6 fill=height dither=0");

        assertThat(IntStream.of(19, 20, 29).mapToObj(y -> row(wall, y)))
                .containsExactly(Set.of(1), Set.of(6), Set.of(6));
    }

    @Test
    void slopeTellsLevelGroundFromACliffAndOcclusionAnEdgeFromACorner() {
        Document step = Scripts.document("voxel.box from=0,0,0 to=39,4,39", "voxel.box from=0,0,0 to=19,19,39");
        VoxelModel bySlope =
                Scripts.on(step, "voxel.paint entries=45,5 fill=slope").activeModel();
        VoxelModel byOcclusion = Scripts.on(step, "voxel.paint entries=2,3,4 fill=occlusion dither=0")
                .activeModel();

        assertThat(Stream.of(new Cell(10, 19, 20), new Cell(30, 4, 20), new Cell(19, 12, 20), new Cell(10, 10, 20))
                        .map(bySlope::get))
                .containsExactly(45, 45, 5, 5);
        assertThat(Stream.of(new Cell(19, 19, 20), new Cell(10, 19, 20), new Cell(20, 4, 20))
                        .map(byOcclusion::get))
                .containsExactly(2, 3, 4);
    }

    @Test
    void aPatternRepeatsAModelWithItsGaps() {
        VoxelModel wall = Scripts.model(
                "add.model name=Tile",
                "voxel.brush at=5,5,5;6,6,6 entry=7",
                "add.model",
                WALL + "fill=pattern pattern=Tile");

        assertThat(Scripts.cells(wall))
                .hasSize(225)
                .allMatch(cell -> cell.x() % 2 == 0 && cell.y() % 2 == 0 && wall.get(cell) == 7);
    }

    @Test
    void aPictureLiesUprightOnEachWallAndIsKeptInTheDocument(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("stripes.png");
        Pictures.save(new Picture(2, 2, new int[] {0xffff0000, 0xffff0000, 0xff0000ff, 0xff0000ff}), file);
        Document kept = Scripts.throughFacetFile(Scripts.document(
                Scripts.BLOCK,
                PatternCommand.ADD.line().with(PatternCommand.FILE, file).toString()));
        Files.delete(file);

        Document painted = Scripts.on(kept, "voxel.paint fill=pattern pattern=stripes");

        assertThat(List.of(
                        Scripts.faceColor(painted, 4, 3, 9, Side.POS_Z),
                                Scripts.faceColor(painted, 4, 4, 9, Side.POS_Z),
                        Scripts.faceColor(painted, 9, 3, 4, Side.POS_X),
                                Scripts.faceColor(painted, 9, 4, 4, Side.POS_X)))
                .containsExactly("#ff0000", "#0000ff", "#ff0000", "#0000ff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"random", "noise", "gradient along=x", "height", "slope", "occlusion"})
    void aFillIsTheSameInEachMirrorImage(String fill) {
        VoxelModel model = Scripts.model(
                "voxel.mirror axes=x center=0.5,0,0",
                "voxel.sphere from=-3,0,0 to=14,17,17 entries=1,2,3 fill=" + fill);

        assertThat(VoxelTransforms.apply(model, GridTransform.mirroring(0, 1), Monitor.NONE))
                .isEqualTo(model);
        assertThat(Scripts.cells(model).stream().map(model::get).distinct()).hasSize(3);
    }

    @Test
    void eachRowOfTheStarterPaletteIsOneRamp() {
        for (int entry = 1; entry <= StarterPalette.PALETTE.size(); entry++) {
            int first = (entry - 1) / 8 * 8 + 1;
            assertThat(Ramps.through(StarterPalette.PALETTE, entry))
                    .isEqualTo(IntStream.range(first, first + 8).boxed().toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"steps=1, 44", "steps=-7, 41", "'entries=8,43,1', 8", "'entries=1,8', 43"})
    void shadingStepsAlongARampAndStopsAtItsEnd(String how, int entry) {
        assertThat(Scripts.model("voxel.brush at=0,0,0 entry=43", "voxel.brush at=0,0,0 mode=shade " + how)
                        .get(Cell.ORIGIN))
                .isEqualTo(entry);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "entries=1,999 | has no entry 999",
                "entries=1,2 entry=3 | not both",
                "fill=pattern pattern=Bricks | Bricks",
                "fill=pattern | choose the object",
                "entries=1,2 fill=height span=4 | expected two layers"
            })
    void aBadFillSaysWhy(String arguments, String cause) {
        assertThatThrownBy(() -> Scripts.document(WALL + arguments))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining(cause);
    }

    private static Set<Integer> row(VoxelModel model, int y) {
        return IntStream.range(0, 30)
                .mapToObj(x -> model.get(new Cell(x, y, 0)))
                .collect(Collectors.toSet());
    }

    @Test
    void shadingTakesFacePaintAlong() {
        VoxelModel model = Scripts.model(
                "voxel.brush at=0,0,0 entry=43",
                "voxel.face at=0,0,0 side=+y entry=19",
                "voxel.brush at=0,0,0 mode=shade");
        assertThat(List.of(model.get(Cell.ORIGIN), model.face(Cell.ORIGIN, Side.POS_Y)))
                .containsExactly(44, 20);
    }

    @Test
    void anyModelIsOfferedAsAPatternAndAFlatOneCoversTheUndersideToo() {
        Document document = Scripts.document(
                "voxel.brush at=0,0,0 entry=3",
                "voxel.brush at=0,1,0 entry=4",
                "add.block size=6,3,6",
                "voxel.paint fill=pattern pattern=Model");
        assertThat(ParamPaths.names(document, (ReferenceType) FillArguments.PATTERN.type()))
                .containsExactly("Model", "Block");
        assertThat(IntStream.of(0, 1).map(z -> document.activeModel().get(new Cell(0, 0, z))))
                .containsExactly(4, 3);
    }
}
