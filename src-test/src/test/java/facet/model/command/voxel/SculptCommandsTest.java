package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.app.session.Jobs;
import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.sculpt.SculptKind;
import facet.testing.Scripts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SculptCommandsTest {
    /** Turf on earth, across the corners of four chunks. */
    private static final String[] LAND = {
        "voxel.box from=-24,0,-24 to=23,7,23 entry=13", "voxel.box from=-24,8,-24 to=23,8,23 entry=45"
    };

    @ParameterizedTest
    @CsvSource({"voxel.erode, 512", "voxel.dilate, 1600", "voxel.dilate corners=true, 1728", "voxel.erode depth=4, 8"})
    void erodingAndDilatingGoByFaces(String line, long voxels) {
        assertThat(Scripts.model(Scripts.BLOCK, line).count()).isEqualTo(voxels);
    }

    @Test
    void dilatingIsTheSameWhereverChunksMeet() {
        Random random = new Random(1);
        Set<Cell> cells = Stream.generate(() -> Cell.ofAxes(axis -> random.nextInt(-12, 12)))
                .limit(12)
                .collect(Collectors.toSet());
        Set<Cell> expected = new HashSet<>();
        CellBox.around(Cell.ORIGIN, 23).forEach(cell -> {
            if (cells.stream()
                    .map(cell::minus)
                    .anyMatch(by -> Math.abs(by.x()) + Math.abs(by.y()) + Math.abs(by.z()) <= 10)) {
                expected.add(cell);
            }
        });

        VoxelModel grown = Scripts.model(
                "voxel.brush at=" + VoxelShapes.CELLS.type().format(List.copyOf(cells)), "voxel.dilate depth=10");

        assertThat(Scripts.cells(grown).equals(expected)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"raise, 1", "lower, -1", "grow, 1", "shrink, -1"})
    void aBrushMovesTheMiddleMostAndKeepsTheTurfOnTop(String brush, int sign) {
        VoxelModel land = onLand("voxel.sculpt brush=" + brush + " at=0,8,0 radius=12 strength=1 softness=1");

        int[] heights = IntStream.rangeClosed(0, 14)
                .map(x -> sign * (top(land, x, 0) - 8))
                .toArray();
        assertThat(heights[0]).isGreaterThanOrEqualTo(2);
        assertThat(Arrays.stream(heights).boxed().toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0, 0);
        assertThat(IntStream.rangeClosed(-14, 14).map(x -> land.get(new Cell(x, top(land, x, 0), 0))))
                .containsOnly(45);
    }

    @Test
    void aHardFlatteningBrushBuildsAPlateauWithACliff() {
        VoxelModel land = onLand("voxel.sculpt brush=flatten at=0,20,0 radius=6 strength=1 softness=0");

        assertThat(IntStream.rangeClosed(0, 8).map(x -> top(land, x, 0)))
                .containsExactly(20, 20, 20, 20, 20, 20, 20, 8, 8);
    }

    @Test
    void smoothingRemovesSpikesAndPitsOnlyUnderTheBrush() {
        String[] faults = {"voxel.brush at=0,9,0;0,10,0;20,9,20 entry=45", "voxel.brush at=2,8,2 mode=erase"};

        VoxelModel land = onLand(faults[0], faults[1], "voxel.sculpt brush=smooth at=0,8,0");

        assertThat(Scripts.cells(Regions.differing(land, onLand(), Monitor.NONE).cells()))
                .containsExactly(new Cell(20, 9, 20));
    }

    @Test
    void smoothingAWholeModelRoundsItsEdgesAndLeavesItStanding() {
        VoxelModel block = Scripts.model("voxel.box from=0,0,0 to=39,19,39", "voxel.sculpt brush=smooth");

        assertThat(block.get(new Cell(20, 19, 0))).isZero();
        assertThat(block.get(new Cell(20, 0, 0))).isEqualTo(1);
        assertThat(block.bounds().orElseThrow().size()).isEqualTo(new Cell(40, 20, 40));
    }

    @Test
    void rougheningGoesBothWaysAndRepeatsWithItsSeed() {
        VoxelModel land = onLand("voxel.sculpt brush=roughen strength=1 seed=3");

        assertThat(IntStream.range(-20, 20).map(x -> Integer.signum(top(land, x, 0) - 8)))
                .contains(-1, 1);
        assertThat(land)
                .isEqualTo(onLand("voxel.sculpt brush=roughen strength=1 seed=3"))
                .isNotEqualTo(onLand("voxel.sculpt brush=roughen strength=1 seed=4"));
    }

    @ParameterizedTest
    @EnumSource(SculptKind.class)
    void everyBrushKeepsAModelSymmetricWhereItsImagesOverlap(SculptKind kind) {
        VoxelModel land = onLand(
                "voxel.mirror axes=x,z",
                "voxel.sphere from=-2,4,1 to=9,15,9 entries=3,4,5",
                "voxel.sculpt brush=" + kind.name().toLowerCase(Locale.ROOT) + " at=3,12,2;6,11,-1 strength=1 level=9");

        for (int axis : new int[] {0, 2}) {
            assertThat(VoxelTransforms.apply(land, GridTransform.mirroring(axis, 0), Monitor.NONE))
                    .isEqualTo(land);
        }
    }

    @ParameterizedTest
    @EnumSource(value = SculptKind.class, names = "SMOOTH", mode = EnumSource.Mode.EXCLUDE)
    void theSelectionMasksABrushAndFollowsTheSurface(SculptKind kind) {
        String press = "voxel.sculpt brush=" + kind.name().toLowerCase(Locale.ROOT)
                + " at=0,8,0 strength=1 level=12 within=selection";
        Document after = Scripts.on(Scripts.document(LAND), "voxel.box from=0,8,-24 to=23,8,23 mode=select", press);

        VoxelModel land = after.activeModel();
        assertThat(IntStream.range(-9, -2).map(x -> top(land, x, 0))).containsOnly(8);
        assertThat(land).isNotEqualTo(onLand());
        assertThat(IntStream.range(0, 9))
                .allMatch(x -> after.selection().cells().contains(new Cell(x, top(land, x, 0), 0)));
    }

    @Test
    void aSelectionRisesWithASoftEdge() {
        VoxelModel land = onLand(
                "voxel.box from=-12,8,-12 to=12,8,12 mode=select",
                "voxel.sculpt brush=raise radius=12 strength=1 softness=0.5 within=selection");

        assertThat(IntStream.of(0, 5, 9, 13).map(x -> top(land, x, 0))).containsExactly(14, 14, 12, 8);
    }

    @ParameterizedTest
    @EnumSource(
            value = SculptKind.class,
            names = {"RAISE", "LOWER", "FLATTEN"})
    void aThinBodyStaysSymmetricWhenBothOfItsSidesMove(SculptKind kind) {
        Document body = Scripts.document("voxel.mirror axes=x", "voxel.sphere from=-3,2,-4 to=2,15,6 entries=3,4,5,6");
        for (String how : List.of("side=+x", "side=+x at=2,8,1;3,9,0 level=1", "side=-x at=2,8,1;3,9,0 level=1")) {
            VoxelModel after = Scripts.on(
                            body, "voxel.sculpt brush=" + kind.name().toLowerCase(Locale.ROOT) + " radius=6 " + how)
                    .activeModel();
            assertThat(VoxelTransforms.apply(after, GridTransform.mirroring(0, 0), Monitor.NONE))
                    .isEqualTo(after)
                    .isNotEqualTo(body.activeModel());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " at=0,8,0"})
    void flatteningToAFarLevelIsRefusedBeforehand(String where) {
        assertThatThrownBy(() -> onLand("voxel.sculpt brush=flatten level=1000000" + where))
                .hasMessageContaining("past the limit of one operation");
    }

    @Test
    void aPaintingBrushTakesItsGradientFromTheWholeModel() {
        VoxelModel land = onLand(
                "voxel.sculpt at=-18,8,0;18,8,0 radius=4 strength=1 paint=true entries=1,2 fill=gradient along=x");
        assertThat(IntStream.of(-19, -17, 17, 19).map(x -> land.get(new Cell(x, top(land, x, 0), 0))))
                .containsExactly(1, 1, 2, 2);
    }

    @Test
    void theSliceKeepsWhatItHides() {
        Document sliced = Scripts.on(Scripts.document(LAND), "set slice.enabled=true slice.layer=4");
        for (String line :
                List.of("voxel.erode", "voxel.sculpt brush=lower at=0,4,0", "voxel.sculpt brush=raise at=0,4,0")) {
            CellBox hidden = CellBox.between(new Cell(-99, 5, -99), new Cell(99, 99, 99));
            assertThat(VoxelEdits.crop(Scripts.on(sliced, line).activeModel(), hidden, Monitor.NONE))
                    .isEqualTo(VoxelEdits.crop(sliced.activeModel(), hidden, Monitor.NONE));
        }
    }

    @Test
    void aSelectionOnTheSurfaceGrowsAndShrinksAlongIt() {
        Document patch = Scripts.on(Scripts.document(LAND), "voxel.box from=0,8,0 to=4,8,4 mode=select");

        assertThat(Scripts.on(patch, "select.grow by=2").selection().cells().count())
                .isEqualTo(81);
        assertThat(Scripts.on(patch, "select.shrink").selection().cells().count())
                .isEqualTo(9);
        assertThat(Scripts.on(patch, "voxel.box from=0,2,0 to=2,4,2 mode=select", "select.grow")
                        .selection()
                        .cells()
                        .count())
                .isEqualTo(125);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voxel.sculpt brush=smooth",
                "voxel.sculpt brush=raise",
                "voxel.dilate",
                "selection.rotate degrees=30",
                "voxel.paint entries=1,2 fill=slope"
            })
    void longWorkCanBeCancelled(String line) {
        History start = Scripts.history(Scripts.EMPTY, LAND);
        AtomicInteger reports = new AtomicInteger();

        assertThatThrownBy(() -> Commands.run(
                        start,
                        Invocation.parse(line).orElseThrow(),
                        new Gesture(),
                        Jobs.cancellingWhen(() -> reports.incrementAndGet() > 2)))
                .isInstanceOf(CancellationException.class);
        assertThat(start.document().activeModel()).isEqualTo(onLand());
    }

    private static VoxelModel onLand(String... lines) {
        return Scripts.on(Scripts.document(LAND), lines).activeModel();
    }

    private static int top(VoxelModel model, int x, int z) {
        return IntStream.range(0, 40)
                .filter(y -> model.get(new Cell(x, y, z)) != 0)
                .max()
                .orElse(-1);
    }
}
