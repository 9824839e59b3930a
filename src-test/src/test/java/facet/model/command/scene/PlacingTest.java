package facet.model.command.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where pieces come to rest. */
class PlacingTest {
    /** Rises by one cell in two towards -x, from x = 0. */
    private static final Document SLOPE = Scripts.document(IntStream.range(0, 16)
            .mapToObj(step -> "voxel.box from=-32,0,-20 to=" + (-2 * step - 1) + "," + step + ",20")
            .toArray(String[]::new));

    private static final String WALL = "voxel.box from=-40,0,-2 to=40,29,-1";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writePieces() {
        write("tree", "voxel.box from=0,0,0 to=0,5,0", "voxel.box from=-2,6,-3 to=4,11,3");
        write("shop", "voxel.box from=0,0,0 to=15,15,11");
        write("tile", "voxel.box from=0,0,0 to=7,0,7");
        write("sign", "voxel.box from=0,0,0 to=7,2,0");
    }

    @ParameterizedTest
    @CsvSource({"'-10,5.5,0.5', +x, -10, 5", "'-10.5,6,0.5', +y, -11, 6"})
    void aTreeStandsOnASlopeByItsTrunk(String at, String side, int x, int y) {
        Document placed = Scripts.on(SLOPE, place("tree") + " settle=true snap=2 at=" + at + " side=" + side);
        assertThat(last(placed).get(SceneNode.POSITION)).isEqualTo(new Vec3(x, y, 0));
    }

    @Test
    void aWidePieceRestsOnTheHighestGroundUnderIt() {
        assertThat(box(Scripts.on(SLOPE, place("shop") + " settle=true at=-10,5.5,0 side=+x"))
                        .min())
                .isEqualTo(new Vec3(-18, 9, -6));
    }

    @Test
    void withoutSettlingAPieceBesideAFaceStillStaysAboveTheFloor() {
        assertThat(box(Scripts.on(SLOPE, place("tree") + " at=-10,5.5,0.5 side=+x"))
                        .min()
                        .y())
                .isEqualTo(4);
        assertThat(box(Scripts.document(WALL, place("shop") + " at=0,2,0 side=+z"))
                        .min())
                .isEqualTo(new Vec3(-8, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"'0,2,0', +z", "'0,28,0', +z", "'0,0,3', +y"})
    void aShopStandsOnTheFloorAgainstAWall(String at, String side) {
        String line = place("shop") + " settle=true at=" + at + " side=" + side;
        Vec3 corner = new Vec3(-8, 0, 0);
        assertThat(box(Scripts.document(WALL, line)).min()).as("on the ground").isEqualTo(corner);
        assertThat(box(Scripts.document(WALL, "voxel.box from=-40,-3,0 to=40,-1,40", line))
                        .min())
                .as("on a floor of the same model")
                .isEqualTo(corner);
        assertThat(box(Scripts.document("add.primitive size=80,30,2 position=0,15,-1", line))
                        .min())
                .as("against a mesh")
                .isEqualTo(corner);
    }

    @Test
    void aSignHangsUnlessItIsNearTheFloor() {
        String line = place("sign") + " settle=true side=+z at=";
        assertThat(box(Scripts.document(WALL, line + "0,10.5,0")).min()).isEqualTo(new Vec3(-4, 9, 0));
        assertThat(box(Scripts.document(WALL, line + "0,1,0")).min()).isEqualTo(new Vec3(-4, 0, 0));
        assertThat(box(Scripts.document(WALL, place("shop") + " settle=true hang=true side=+z at=0,20,0"))
                        .min()
                        .y())
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({"'9.8,0,1.7', +y", "'4.5,0,-1.4', +y", "'4,0.5,1', +x"})
    void aTileGoesFlushAndInLineWithItsNeighbour(String at, String side) {
        Document two =
                Scripts.document(place("tile"), place("tile") + " settle=true snap=2.5 at=" + at + " side=" + side);
        assertThat(box(two).min()).isEqualTo(new Vec3(4, 0, -4));
    }

    @Test
    void aTileBeyondReachStaysWhereItIsPut() {
        assertThat(box(Scripts.document(place("tile"), place("tile") + " settle=true snap=1 at=10,0,2"))
                        .min())
                .isEqualTo(new Vec3(6, 0, -2));
    }

    @Test
    void aRectangleIsFilledWithLinkedCopies() {
        Document paved = Scripts.document(place("tile") + " settle=true at=4,0,4 to=50,0,-3");
        assertThat(Scripts.selected(paved)).hasSize(14).doesNotHaveDuplicates();
        assertThat(paved.models()).hasSize(1);
        assertThat(PosedScene.of(paved).stage()).isEqualTo(new Bounds(new Vec3(0, 0, -8), new Vec3(56, 1, 8)));
    }

    @Test
    void aTurnedCopyOfAnObjectStaysOnTheGrid() {
        Document placed = Scripts.document(
                "voxel.box from=60,0,0 to=64,1,1", "node.place copy=true turn=90 settle=true at=0.3,0,0.3");
        assertThat(box(placed)).isEqualTo(new Bounds(new Vec3(-1, 0, -2), new Vec3(1, 2, 3)));
        assertThat(placed.nodes().get(0).get(SceneNode.POSITION)).isEqualTo(Vec3.ZERO);
    }

    @Test
    void aReplacementKeepsPlaceTurnAndFooting() {
        Document street = Scripts.document(
                place("shop") + " at=30,5,10 turn=90", place("shop") + " at=-30,0,0", "node.selectAll");
        Document replaced = Scripts.on(
                street,
                CopyCommands.REPLACE
                        .line()
                        .with(CopyCommands.FILE, file("sign"))
                        .toString());
        assertThat(replaced.nodes()).extracting(SceneNode::name).containsExactly("sign", "sign 2");
        assertThat(replaced.models()).hasSize(1);
        Bounds first = Extents.tight(replaced, replaced.nodes().get(0));
        assertThat(first.size()).isEqualTo(new Vec3(1, 3, 8));
        assertThat(first.base().minus(new Vec3(30, 5, 10)).length()).isEqualTo(0.5);
        assertThat(Scripts.selected(replaced)).hasSize(2);
        assertThatThrownBy(() -> Scripts.on(street, "node.replace")).hasMessageContaining("give one of");
    }

    @Test
    void aReplacementMayBeAnotherObjectOrAShape() {
        Document both = Scripts.document(place("tile") + " at=40,0,0", place("shop") + " at=0,3,0");
        assertThat(box(Scripts.on(both, "node.replace with=tile")))
                .isEqualTo(new Bounds(new Vec3(-4, 3, -4), new Vec3(4, 4, 4)));
        Document shaped = Scripts.on(both, "node.replace shape=cube");
        assertThat(box(shaped)).isEqualTo(new Bounds(new Vec3(-8, 3, -8), new Vec3(8, 19, 8)));
        assertThat(shaped.models()).hasSize(1);
    }

    @Test
    void copiesAndArraysFollowTheFloorWhenTheyAreRepeated() {
        Document one = Scripts.on(SLOPE, place("tree") + " settle=true at=-10.5,6,0.5");
        assertThat(heights(Scripts.on(one, "node.duplicate by=8,0,0 follow=true", "repeat", "repeat")))
                .containsExactly(6.0, 2.0, 0.0, 0.0);
        assertThat(heights(Scripts.on(one, "node.array count=-3,1,1 gap=1,0,0 follow=true")))
                .containsExactly(6.0, 10.0, 14.0);
    }

    @Test
    void aPieceIsRepeatedInTheMirrorsOfTheActiveModel() {
        String line = place("tile") + " settle=true mirrored=true at=";
        Document placed = Scripts.document(
                WALL, "node.translate by=100,0,0", "set symmetry.x=true", line + "120,0,20", line + "100,0,40");
        assertThat(placed.nodes().stream()
                        .skip(1)
                        .map(node -> Extents.tight(placed, node).base()))
                .containsExactly(new Vec3(120, 0, 20), new Vec3(80, 0, 20), new Vec3(100, 0, 40));
    }

    @Test
    void aLightKeepsItsHeightAboveTheFloor() {
        Document lit = Scripts.on(SLOPE, "add.light position=20,9,0", "node.place copy=true settle=true at=-10.5,6,0");
        assertThat(last(lit).get(SceneNode.POSITION)).isEqualTo(new Vec3(-10.5, 15, 0));
    }

    private static List<Double> heights(Document document) {
        return document.nodes().stream()
                .skip(1)
                .map(node -> node.get(SceneNode.POSITION).y())
                .toList();
    }

    private static void write(String name, String... lines) {
        Formats.write(Scripts.on(Scripts.document(lines), "node.rename name=" + name), file(name), Monitor.NONE);
    }

    private static Path file(String name) {
        return folder.resolve(name + ".facet");
    }

    private static String place(String name) {
        return PlaceCommand.PLACE.line().with(ImportCommands.FILE, file(name)).toString();
    }

    private static SceneNode last(Document document) {
        return document.nodes().get(document.nodes().size() - 1);
    }

    private static Bounds box(Document document) {
        return Extents.tight(document, last(document));
    }
}
