package facet.model.command.stamp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.document.stamp.Stamp;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScatterCommandTest {
    /** Level where x is below 0, then rising by one in two, with a cliff at x = 30. */
    private static final Document HILL = Scripts.on(
            Scripts.document(
                    "add.model name=Oak",
                    "voxel.box from=-99,0,-1 to=-97,7,1 color=#884400",
                    "voxel.box from=-101,8,-3 to=-95,11,3 color=#00aa00",
                    "add.model name=Post",
                    "voxel.box from=-120,5,0 to=-120,12,0 color=#0000ff",
                    "add.model name=Hill",
                    "voxel.box from=-40,-4,-30 to=39,-1,29 color=#ff0000",
                    "voxel.box from=30,0,-30 to=39,30,29 color=#ff0000"),
            IntStream.range(0, 15)
                    .mapToObj(y -> "voxel.box from=" + 2 * y + "," + y + ",-30 to=39," + y + ",29 color=#ff0000")
                    .toArray(String[]::new));

    private static final String SCATTER = "voxel.scatter nodes=Oak,Post spacing=6 ";

    @Test
    void instancesAreLinkedKeepTheirDistanceAndStandWithAllOfTheirFoot() throws IOException {
        Document wood = Scripts.on(HILL, SCATTER + "density=100");
        assertThat(wood.models()).isEqualTo(HILL.models());
        assertThat(wood.nodes()).hasSize(4);
        assertThat(Scripts.throughFacetFile(wood)).isEqualTo(wood);
        List<Cell> feet = feetOf(wood);
        assertThat(feet).hasSizeGreaterThan(60).anyMatch(foot -> foot.y() > 4 && foot.y() < 12);
        assertApart(feet, 6);
        assertThat(piecesOf(wood).stream()
                        .map(piece -> GridTransform.nearest(piece.world()).x())
                        .distinct())
                .hasSize(4);
        for (VoxelPlacement piece : piecesOf(wood)) {
            GridTransform place = GridTransform.nearest(piece.world());
            assertThat(place.matches(piece.world())).isTrue();
            int bottom = piece.model().bounds().orElseThrow().min().y();
            List<Cell> sole = Scripts.cells(piece.model()).stream()
                    .filter(cell -> cell.y() == bottom)
                    .map(place::apply)
                    .toList();
            assertThat(sole)
                    .allMatch(cell -> isGround(cell.plus(new Cell(0, -1, 0))), "nothing floats")
                    .anyMatch(cell -> !isGround(cell), "some of the foot shows")
                    .noneMatch(cell -> isGround(cell.plus(new Cell(0, 2, 0))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void piecesStandExactlyOnAMesh(int tilt) {
        Document lawn = Scripts.on(
                HILL, "add.primitive shape=cube name=Lawn size=40,2,40 position=0,0.3,200 rotation=0,0," + tilt);
        PosedScene mesh = PosedScene.of(lawn).under(NodeNames.find(lawn, "Lawn"));

        List<VoxelPlacement> posts = piecesOf(Scripts.on(lawn, "voxel.scatter nodes=Post spacing=5"));

        assertThat(posts).hasSizeGreaterThan(20).allSatisfy(post -> {
            Vec3 foot = post.bounds().orElseThrow().base();
            Ray down = new Ray(foot.plus(new Vec3(0, 5, 0)), new Vec3(0, -1, 0));
            assertThat(RayCast.nearest(mesh, down).orElseThrow().distance()).isBetween(4.999, 5.001);
        });
        assertThatThrownBy(() -> Scripts.on(lawn, "voxel.scatter nodes=Post as=voxels"))
                .hasMessageContaining("'Lawn' is a mesh");
    }

    @Test
    void voxelsGoWhereInstancesWouldAndLeaveTheGroundAlone() {
        Document voxels = Scripts.on(HILL, SCATTER + "as=voxels");
        assertThat(voxels.nodes()).isEqualTo(HILL.nodes());
        assertThat(Scripts.worldVoxels(voxels))
                .containsAll(Scripts.worldVoxels(HILL).stream()
                        .filter(cell -> cell.startsWith("7,"))
                        .toList());
        assertThat(placesOf(voxels).equals(placesOf(Scripts.on(HILL, SCATTER)))).isTrue();
    }

    @Test
    void aSecondPassOfVoxelsPlantsNothingOnTheCrownsOfTheFirst() {
        String flat = "voxel.scatter nodes=Oak spacing=7 as=voxels slope=90 at=-22,0,0 radius=15 density=100 seed=";
        Document twice = Scripts.on(HILL, flat + 1, flat + 2, flat + 3);
        assertThat(Scripts.cells(twice.activeModel()).stream()
                        .filter(cell -> cell.x() < 0)
                        .mapToInt(Cell::y)
                        .max())
                .hasValue(11);
    }

    @Test
    void theSeedTheDensityTheCountAndTheSlopeEachHaveTheirEffect() {
        List<Cell> all = feetOf(Scripts.on(HILL, SCATTER + "density=100"));
        assertThat(feetOf(Scripts.on(HILL, SCATTER + "density=100"))).isEqualTo(all);
        assertThat(feetOf(Scripts.on(HILL, SCATTER + "density=100 seed=2"))).isNotEqualTo(all);
        assertThat(feetOf(Scripts.on(HILL, SCATTER + "density=30")))
                .isSubsetOf(all)
                .hasSizeBetween(all.size() / 6, all.size() / 2);
        assertThat(feetOf(Scripts.on(HILL, SCATTER + "count=7"))).hasSize(7);
        assertThat(feetOf(Scripts.on(HILL, SCATTER + "slope=20")))
                .isNotEmpty()
                .noneMatch(foot -> foot.x() > 1 && foot.x() < 33);
    }

    @Test
    void aStrokeKeepsItsPiecesAsItGoesOnAndTheNextOneFillsItsGaps() {
        String stroke = SCATTER + "density=50 radius=12 at=-25,-1,0";
        Document longer = Scripts.on(HILL, stroke + ";-15,-1,10");
        assertThat(feetOf(Scripts.on(HILL, stroke)))
                .isNotEmpty()
                .allMatch(foot -> Math.hypot(foot.x() + 25, foot.z()) <= 12)
                .isSubsetOf(feetOf(longer));
        Document again = Scripts.on(longer, stroke + " seed=5");
        assertThat(again.nodes()).hasSize(4);
        assertThat(feetOf(again)).hasSizeGreaterThan(feetOf(longer).size());
        assertApart(feetOf(again), 6);
    }

    @Test
    void piecesKeepToTheSelectionAndOutOfOtherObjects() {
        Document wood = Scripts.on(
                HILL,
                "add.model name=House",
                "voxel.box from=-40,0,0 to=-1,20,29",
                "node.activate node=Hill",
                "voxel.box from=-40,-1,-30 to=-20,-1,29 mode=select",
                SCATTER + "within=selection");
        assertThat(feetOf(wood)).hasSizeGreaterThan(5).allMatch(foot -> foot.x() <= -20 && foot.z() < 0);
    }

    @Test
    void aMirrorImageFindsItsOwnGround() {
        List<Cell> feet = feetOf(
                Scripts.on(HILL, "voxel.mirror axes=x", "voxel.scatter nodes=Post radius=6 spacing=4 at=-15,-1,0"));
        assertThat(feet.stream().filter(foot -> foot.x() < 0))
                .isNotEmpty()
                .allMatch(foot -> feet.contains(new Cell(-1 - foot.x(), (-1 - foot.x()) / 2 + 1, foot.z())));
    }

    @Test
    void groundThatIsMovedAndTurnedCarriesItsPieces() {
        String moved = "set nodes.Hill.position=300,7,9 nodes.Hill.rotation=90,0,0";
        assertThat(placesOf(Scripts.on(HILL, moved, SCATTER))
                        .equals(placesOf(Scripts.on(HILL, moved, SCATTER + "as=voxels"))))
                .isTrue();
    }

    @Test
    void tooManyPiecesAreRefusedAndACancelledRunStops() {
        Document plain = Scripts.on(HILL, "voxel.box from=0,-4,0 to=1500,-4,1500");
        assertThatThrownBy(() -> Scripts.on(plain, "voxel.scatter nodes=Post spacing=1"))
                .hasMessageContaining("50,000 pieces");
        assertThatThrownBy(() -> Scripts.on(HILL, "voxel.scatter")).hasMessageContaining("nothing to scatter");
        Monitor cancelled = new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(double share) {
                if (share > 0.2 && share < 0.3) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> Commands.run(
                        History.startingAt(HILL), Invocation.parse(SCATTER).orElseThrow(), new Gesture(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static boolean isGround(Cell cell) {
        return HILL.activeModel().get(cell) != 0;
    }

    private static void assertApart(List<Cell> feet, int spacing) {
        for (int i = 0; i < feet.size(); i++) {
            Cell foot = feet.get(i);
            assertThat(feet.subList(0, i))
                    .allMatch(other -> Math.hypot(other.x() - foot.x(), other.z() - foot.z()) >= spacing);
        }
    }

    private static Set<Cell> placesOf(Document document) {
        return Scripts.cells(PosedScene.of(document).flatten(new Matrix4d(), Monitor.NONE));
    }

    private static List<VoxelPlacement> piecesOf(Document document) {
        return PosedScene.of(document)
                .under(NodeNames.find(document, "Scatter"))
                .placements();
    }

    private static List<Cell> feetOf(Document document) {
        return piecesOf(document).stream()
                .map(piece -> GridTransform.nearest(piece.world()).apply(Stamp.middleOfFoot(piece.model())))
                .toList();
    }

    @Test
    void aStrokeUnderARoofLeavesOutPiecesThatWouldReachThroughIt() {
        Document cave = Scripts.document(
                "add.model name=Pole",
                "voxel.box from=99,0,0 to=99,11,0",
                "add.model name=Cave",
                "voxel.box from=-20,0,-20 to=20,0,20",
                "voxel.box from=0,9,-20 to=20,20,20",
                "voxel.scatter nodes=Pole at=0,0,0 radius=8");

        assertThat(PosedScene.of(cave)
                        .under(NodeNames.find(cave, "Scatter"))
                        .stage()
                        .max()
                        .x())
                .isBetween(-2.0, 0.0);
    }
}
