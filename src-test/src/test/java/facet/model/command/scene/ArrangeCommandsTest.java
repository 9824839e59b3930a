package facet.model.command.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.VectorType;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrangeCommandsTest {
    /** Three cubes of side 2 on the ground; nothing is selected, and C is active. */
    private static final Document ROW =
            Scripts.document(cube("A", "0,1,0"), cube("B", "3,1,5"), cube("C", "20,1,-4"), "node.select");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"y | 0,0,1 | 1,0,0", "x | 0,0,1 | 0,-1,0", "z | 1,0,0 | 0,1,0"})
    void yawPitchAndRollFollowTheRightHand(String axis, String from, String to) {
        Document turned = Scripts.on(ROW, "node.rotate angle=90 axis=" + axis);
        assertThat(node(turned, "C").get(SceneNode.ROTATION)).isEqualTo(Vec3.ZERO.with("yxz".indexOf(axis), 90));
        assertThat(vector(from).asDirectionIn(world(turned, "C"))).isEqualTo(vector(to));
    }

    @Test
    void aFilesQuarterTurnAboutYIsYaw90AndTheHorizonStaysLevel() {
        assertThat(Transform.of(Vec3.ZERO, new Quaterniond(0, 0.7071, 0, 0.7071), Vec3.ONE)
                        .rotation())
                .isEqualTo(new Vec3(90, 0, 0));
        assertThat(new Vec3(1, 0, 0)
                        .asDirectionIn(new Transform(Vec3.ZERO, new Vec3(35, 20, 0), Vec3.ONE).toMatrix())
                        .y())
                .isZero();
    }

    @Test
    void aChildIsPlacedInItsParentsSpaceAndMovesAlongItsOwnAxes() {
        Document nested = Scripts.on(
                ROW,
                "node.reparent node=B parent=A",
                "set nodes.A.position=1,0,0 nodes.A.rotation=90,0,0 nodes.B.position=3.5,0,0");
        assertThat(origin(nested, "B")).isEqualTo(new Vec3(1, 0, -3.5));
        assertThat(origin(Scripts.on(nested, "node.translate node=B by=1,0,0 space=local"), "B"))
                .isEqualTo(new Vec3(1, 0, -4.5));
        assertThat(origin(Scripts.on(nested, "node.translate node=B by=1,0,0"), "B"))
                .isEqualTo(new Vec3(2, 0, -3.5));
    }

    @Test
    void reparentingGroupingAndUngroupingLeaveEverythingWhereItIs() {
        Document start = Scripts.on(
                ROW,
                "set nodes.A.rotation=30,40,50 nodes.A.scale=2,-2,2 nodes.B.rotation=-70,10,0 nodes.B.scale=1,3,-0.5");
        Document document = start;
        for (String line : List.of(
                "node.reparent node=B parent=A",
                "node.select nodes=B,C",
                "node.group",
                "node.reparent parent=A",
                "node.ungroup node=A",
                "node.ungroup")) {
            document = run(document, line);
            for (String name : List.of("A", "B", "C")) {
                assertThat(world(document, name).equals(world(start, name), 1e-4))
                        .as("%s after %s", name, line)
                        .isTrue();
            }
        }
        assertThat(document.nodes()).extracting(SceneNode::name).containsExactly("A", "B", "C");
        assertThat(warnings).isEmpty();
    }

    @Test
    void shearIsWarnedOf() {
        run(Scripts.on(ROW, "set nodes.A.scale=4,1,1 nodes.B.rotation=45,0,0"), "node.reparent node=B parent=A");
        assertThat(warnings).singleElement().asString().contains("'B' would be sheared");
    }

    @Test
    void objectsAreReorderedAndAHiddenGroupsChildrenStayHidden() {
        assertThat(Scripts.on(ROW, "node.reparent before=A").nodes())
                .extracting(SceneNode::name)
                .containsExactly("C", "A", "B");
        assertThat(PosedScene.of(Scripts.on(ROW, "node.group", "set nodes.Group.visible=false", "node.ungroup"))
                        .shown()
                        .meshes())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "node.group; node.reparent parent=C | 'Group' cannot go inside itself",
                "node.reparent parent=A before=B | 'B' is not a child of the new parent",
                "set nodes.A.locked=true; node.reparent parent=A | 'A' is locked",
                "set nodes.A.locked=true; node.select nodes=A,B; node.delete | 'A' is locked, or holds something that is",
                "node.ungroup | nothing is inside 'C'",
                "node.align | select at least two objects",
                "node.select nodes=A,b | unknown object 'b'; did you mean 'B'?",
                "node.scale by=1,0,1 | none of the three numbers may be 0"
            })
    void whatCannotBeDoneIsRefusedWithItsReason(String lines, String reason) {
        assertThatThrownBy(() -> Scripts.on(ROW, lines.replace("; ", "\n"))).hasMessageEndingWith(reason);
    }

    @Test
    void nestingStopsWhereFilesDo() {
        Document deepest = Scripts.on(ROW, "node.group\n".repeat(SceneNode.MAX_DEPTH - 1));
        assertThatThrownBy(() -> Scripts.on(deepest, "node.group")).hasMessageContaining("at most 100 deep");
    }

    @Test
    void selectingIsNoStepAndUndoReturnsToWhatWasSelected() {
        History history = Scripts.history(ROW, "node.select nodes=A,B", "node.delete", "node.select nodes=C", "undo");
        assertThat(Scripts.selected(history.document())).containsExactly("A", "B");
        History looking = Script.run(
                history,
                "node.select nodes=B,C active=A\nselect.none\nnode.selectAll",
                "test",
                Path.of(""),
                Monitor.NONE);
        assertThat(List.of(looking.position(), looking.steps().size())).containsExactly(0, 2);
        assertThat(Scripts.on(ROW, Script.of(looking, "the row"))).isEqualTo(looking.document());
    }

    @Test
    void anyNameCanBeSelectedInAScript() {
        Document named = Scripts.on(ROW, "set nodes.A.name=\"a, \\\"b\\\"\\\\\" nodes.B.name=C");
        History history = History.startingAt(named).selecting(Set.of(1, 2, 3), 2);
        assertThat(Scripts.on(named, Script.of(history, "the row"))).isEqualTo(history.document());
    }

    @Test
    void theOlderCommandsWorkOnTheWholeSelectionOfAnyKind() {
        Document mixed = Scripts.on(
                ROW,
                "add.block size=2,2,2",
                "add.light name=Lamp",
                "add.camera name=Eye",
                "node.select nodes=A,Block,Lamp,Eye",
                "node.duplicate",
                "node.move by=0,7,0");
        assertThat(Scripts.selected(mixed)).containsExactly("A 2", "Block 2", "Lamp 2", "Eye 2");
        assertThat(origin(mixed, "A 2")).isEqualTo(new Vec3(0, 8, 0));
        assertThat(mixed.models()).hasSize(2);
        Document deleted = Scripts.on(mixed, "node.turn", "node.delete");
        assertThat(List.of(
                        deleted.nodes().size(),
                        deleted.models().size(),
                        deleted.selection().objects().size()))
                .containsExactly(6, 1, 0);
    }

    @Test
    void severalObjectsTurnAndGrowAboutThePivotThatIsAskedFor() {
        Document two = Scripts.on(ROW, "set nodes.B.position=10,1,0", "node.select nodes=A,B");
        assertThat(origin(Scripts.on(two, "node.rotate angle=90"), "B")).isEqualTo(new Vec3(5, 1, -5));
        assertThat(origin(Scripts.on(two, "node.scale by=3,3,3 pivot=bottom"), "B"))
                .isEqualTo(new Vec3(20, 3, 0));
        Document each = Scripts.on(two, "node.scale by=-2,1,1 pivot=origin");
        assertThat(node(each, "B").transform())
                .isEqualTo(new Transform(new Vec3(10, 1, 0), Vec3.ZERO, new Vec3(-2, 1, 1)));
    }

    @Test
    void aQuarterTurnKeepsVoxelsOnTheGrid() {
        Matrix4dc turned = world(Scripts.document("add.block size=3,1,4", "node.rotate angle=90"), "Block");
        assertThat(GridTransform.nearest(turned).matches(turned)).isTrue();
    }

    @Test
    void droppedObjectsStackAndFallThroughHoles() {
        Document stacked = Scripts.on(
                ROW, "set nodes.B.position=0.5,9,0 nodes.C.position=1,20,0", "node.select nodes=B,C", "node.drop");
        assertThat(List.of(origin(stacked, "B").y(), origin(stacked, "C").y())).containsExactly(3.0, 5.0);
        assertThat(origin(Scripts.on(stacked, "node.drop node=C ground=true"), "C")
                        .y())
                .isEqualTo(1);

        Document well = Scripts.on(
                ROW,
                "voxel.box from=30,0,0 to=39,5,9",
                "voxel.box from=33,2,3 to=36,5,6 mode=erase",
                "set nodes.A.position=35,30,5 nodes.B.position=33,5.5,3");
        assertThat(origin(Scripts.on(well, "node.drop node=A"), "A").y())
                .as("in the well")
                .isEqualTo(3);
        assertThat(origin(Scripts.on(well, "node.drop node=B"), "B").y())
                .as("up onto its rim")
                .isEqualTo(7);
    }

    @Test
    void aCopyLandsOnItsOriginalButAHouseDoesNotClimbOntoItsFurniture() {
        assertThat(origin(Scripts.on(ROW, "node.duplicate", "node.drop"), "C 2").y())
                .isEqualTo(3);
        Document house =
                Scripts.on(ROW, "voxel.box from=16,0,-8 to=23,7,-1", "voxel.hollow", "set nodes.C.position=20,2,-4");
        assertThat(Scripts.on(house, "node.drop node=Model")).isEqualTo(house);
    }

    @Test
    void aTiltedObjectLandsOnItsEdge() {
        Document tilted = Scripts.on(
                ROW, "set nodes.A.scale=9,1,9 nodes.C.position=0.37,20,0 nodes.C.rotation=0,0,45", "node.drop");
        assertThat(origin(tilted, "C").y()).isCloseTo(2 + Math.sqrt(2), within(1e-6));
    }

    @Test
    void objectsAreAlignedAndSpacedByTheirBoxes() {
        Document all = Scripts.on(ROW, "set nodes.B.scale=2,2,2", "node.selectAll");
        assertThat(along(Scripts.on(all, "node.align axis=z edge=max"), 2)).containsExactly(6.0, 5.0, 6.0);
        assertThat(along(Scripts.on(all, "node.align axis=z edge=min toActive=true"), 2))
                .containsExactly(-4.0, -3.0, -4.0);
        assertThat(along(Scripts.on(all, "node.distribute"), 0)).containsExactly(0.0, 10.0, 20.0);
        assertThat(along(Scripts.on(all, "node.distribute gap=0.5"), 0)).containsExactly(0.0, 3.5, 7.0);
    }

    @Test
    void overlappingObjectsAreSelectedAndListed() {
        assertThat(Scripts.selected(run(Scripts.on(ROW, "set nodes.C.position=1,1.5,0.5"), "node.overlaps")))
                .containsExactly("A", "C");
        assertThat(Scripts.selected(run(ROW, "node.overlaps"))).isEmpty();
        assertThat(warnings).containsExactly("'A' overlaps 'C'", "no objects overlap");
    }

    @Test
    void anEditSharesThePosesThatItDidNotTouchAndRenewsTheRest() {
        Document grouped = Scripts.on(ROW, "node.select nodes=A,B", "node.group");
        Matrix4dc before = world(grouped, "C");
        Document moved = Scripts.on(grouped, "set nodes.Group.position=100,0,0");
        assertThat(world(moved, "C")).isSameAs(before);
        assertThat(origin(moved, "B").x()).isEqualTo(101);
    }

    private Document run(Document document, String line) {
        return Commands.run(
                        History.startingAt(document),
                        Invocation.parse(line).orElseThrow(),
                        new Gesture(),
                        warnings::add)
                .document();
    }

    private static String cube(String name, String position) {
        return "add.primitive shape=cube size=2 name=" + name + " position=" + position;
    }

    private static List<Double> along(Document document, int axis) {
        return document.nodes().stream()
                .map(node -> node.get(SceneNode.POSITION).get(axis))
                .toList();
    }

    private static SceneNode node(Document document, String name) {
        return NodeNames.find(document, name);
    }

    private static Matrix4dc world(Document document, String name) {
        return Extents.worldOf(document, node(document, name));
    }

    private static Vec3 origin(Document document, String name) {
        return Extents.originOf(document, node(document, name));
    }

    private static Vec3 vector(String text) {
        return VectorType.POSITION.parse(text);
    }
}
