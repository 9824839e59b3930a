package facet.app.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.viewport.tool.GizmoPart;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.TransformOptions;
import facet.model.camera.StandardView;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Selecting objects and working the gizmos, through the pointer's view-model. */
class ObjectHandlingTest {
    private Workbench bench;
    private ToolBox tools;
    private ViewportViewModel viewport;
    private PointerViewModel pointer;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Workbench(folder);
        tools = new ToolBox(bench.editor);
        viewport = new ViewportViewModel(bench.editor);
        pointer = new PointerViewModel(bench.session, tools, viewport);
        viewport.resize(800, 600, 1);
        bench.run(
                "voxel.box from=-22,0,-2 to=-19,3,1",
                "add.primitive name=Crate size=4 position=0,2,0",
                "add.primitive name=Far size=4 position=20,2,0",
                "node.select");
        viewport.frame(false);
        tools.toolProperty().set(Tools.MOVE);
    }

    @Test
    void clicksAndBoxesSelectVoxelsAndMeshesAlike() {
        drag(at(0, 4, 0));
        drag(shifted(at(-20, 4, 0)));
        assertThat(selected()).containsExactly("Model", "Crate");
        drag(shifted(at(0, 4, 0)));
        assertThat(selected()).containsExactly("Model");
        drag(new Pointer(799, 1, false, false, false));
        assertThat(selected()).isEmpty();
        bench.run("set nodes.Far.locked=true");
        drag(new Pointer(1, 1, false, false, false), new Pointer(799, 599, false, false, false));
        assertThat(selected()).containsExactly("Model", "Crate");
    }

    @Test
    void aClickTakesTheGroupAndTheNextGoesInside() {
        bench.run("node.select nodes=Crate,Far", "node.group", "node.activate node=Model");
        drag(at(20, 4, 0));
        assertThat(selected()).containsExactly("Group");
        drag(at(20, 4, 0));
        drag(shifted(at(0, 4, 0)));
        assertThat(selected()).containsExactly("Crate", "Far");
    }

    @Test
    void anArrowMovesInStepsAlongTheWorldsAxesOrTheObjectsOwn() {
        bench.run("node.select nodes=Crate", "set nodes.Crate.rotation=90,0,0");
        setOption(TransformOptions.CELLS, 4.0);
        dragPart("x", at(0, 2, 0), at(7, 2, 0));
        assertThat(crate().position()).isEqualTo(new Vec3(8, 2, 0));
        setOption(TransformOptions.LOCAL, true);
        setOption(TransformOptions.SNAP, false);
        dragPart("x", at(8, 2, 0), at(8, 2, -2.5));
        assertThat(crate().position().with(2, 0)).isEqualTo(new Vec3(8, 2, 0));
        assertThat(crate().position().z()).isCloseTo(-2.5, within(0.4)).isNotIn(-2.0, -3.0);
    }

    @Test
    void aDragOfSeveralObjectsIsOneStepThatReplaysAndEscapeTakesItBack() {
        bench.run("node.select nodes=Model,Crate");
        Document before = bench.editor.document();
        pointer.press(at(1, 4, 1), PointerViewModel.Button.TOOL);
        pointer.move(at(4, 4, 7));
        assertThat(pointer.handlesProperty().get().readout().orElseThrow().text())
                .isEqualTo("X +3   Z +6");
        pointer.cancel();
        assertThat(bench.editor.document()).isEqualTo(before);

        drag(at(1, 4, 1), at(9, 4, 9), at(4, 4, 7));
        History history = bench.editor.history();
        assertThat(history.steps().get(history.position()).lines())
                .extracting(Invocation::toString)
                .containsExactly("node.select nodes=Model,Crate active=Crate", "node.translate by=3,0,6 follow=true");
        assertThat(Scripts.on(Document.EMPTY, Script.of(history, "nothing"))).isEqualTo(history.document());
    }

    @Test
    void aMovedObjectGoesFlushWithANeighbourUnlessCtrlIsHeld() {
        bench.run("set nodes.Far.position=20.4,2,0", "node.select nodes=Crate");
        drag(at(-1.8, 4, 1.8), at(15.1, 4, 2.4));
        assertThat(crate().position()).isEqualTo(new Vec3(16.4, 2, 0));
        Pointer further = at(16.1, 4, 1.8);
        drag(at(14.6, 4, 1.8), new Pointer(further.x(), further.y(), false, true, false));
        assertThat(crate().position().x()).isCloseTo(17.9, within(0.06));
    }

    @Test
    void aSlidObjectKeepsToTheFloor() {
        bench.run("add.model name=Hill", "voxel.box from=-6,0,6 to=6,2,20", "node.select nodes=Crate");
        drag(at(-1.8, 4, 1.8), at(-1.8, 4, 14.8));
        assertThat(crate().position()).isEqualTo(new Vec3(0, 5, 13));
        drag(at(-1.8, 7, 14.8), at(-1.8, 7, 1.8));
        assertThat(crate().position()).isEqualTo(new Vec3(0, 2, 0));
    }

    @Test
    void shiftDragsACopyAsOneStep() {
        bench.run("node.select nodes=Model");
        int steps = bench.editor.history().position();
        drag(shifted(at(-19, 4, 1.5)), at(-10, 4, 1.5), at(-15.4, 4, 1.5));
        Vec3 grip = part("y").line().get(1);
        drag(
                shifted(on(grip)),
                on(grip.plus(new Vec3(0, at(-16, 8, 0).y() - at(-16, 4, 0).y(), 0))));
        Document document = bench.editor.document();
        assertThat(Stream.of("Model", "Model 2", "Model 3")
                        .map(name -> NodeNames.find(document, name).get(SceneNode.POSITION)))
                .containsExactly(Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(4, 4, 0));
        assertThat(document.models()).hasSize(1);
        assertThat(bench.editor.history().position()).isEqualTo(steps + 2);
    }

    @ParameterizedTest
    @EnumSource(
            value = StandardView.class,
            names = {"TOP", "ISO", "FRONT"})
    void aRingTurnsTheWayThatItIsPulled(StandardView view) {
        bench.run("node.select nodes=Crate");
        viewport.moveCamera(view::turn);
        tools.toolProperty().set(Tools.TURN);
        List<Vec3> arc = part("y").line();
        drag(on(arc.get(36)), on(arc.get(40)), on(arc.get(46)));
        assertThat(crate().rotation().x()).isIn(30.0, 45.0, 60.0);
        assertThat(crate().position()).isEqualTo(new Vec3(0, 2, 0));
    }

    @Test
    void aTiltedObjectIsStretchedAlongItsOwnAxes() {
        bench.run("node.select nodes=Crate", "set nodes.Crate.rotation=30,0,0");
        tools.toolProperty().set(Tools.SCALE);
        Vec3 grip = part("x").line().get(1);
        drag(on(grip), on(grip.times(2).minus(viewport.snapshot().onScreen(new Vec3(0, 2, 0)))));
        assertThat(crate()).isEqualTo(new Transform(new Vec3(0, 2, 0), new Vec3(30, 0, 0), new Vec3(2, 1, 1)));
        assertThat(bench.log()).isEmpty();
    }

    @Test
    void aCameraIsPickedAndMovedByItsMarker() {
        bench.run("add.camera name=Eye position=0,12,0 target=20,0,0", "node.activate node=Model");
        drag(at(0, 12, 0), at(0, 16, 0));
        assertThat(selected()).containsExactly("Eye");
        assertThat(bench.editor
                        .document()
                        .activeNode()
                        .orElseThrow()
                        .get(SceneNode.POSITION)
                        .y())
                .isGreaterThan(13);
    }

    @Test
    void voxelToolsSayWhatAMeshIsAndBuildAgainstIt() {
        tools.toolProperty().set(Tools.ERASE);
        pointer.move(at(0.5, 4, 0.5));
        assertThat(pointer.hintProperty().get()).startsWith("Crate is a mesh");
        tools.toolProperty().set(Tools.ADD);
        drag(at(0.5, 4, 0.5));
        assertThat(Scripts.cells(bench.editor.document().activeModel())).containsExactly(new Cell(0, 4, 0));
    }

    private <T> void setOption(Param<T> param, T value) {
        tools.placingProperty().set(tools.placingProperty().get().with(param, value));
    }

    private GizmoPart part(String name) {
        return pointer.handlesProperty().get().gizmo().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Takes a shaft near its root, and moves it by as much as lies between two places. */
    private void dragPart(String name, Pointer from, Pointer to) {
        Vec3 grip = part(name).line().get(0);
        drag(on(grip), on(grip.plus(new Vec3(to.x() - from.x(), to.y() - from.y(), 0))));
    }

    private Transform crate() {
        return NodeNames.find(bench.editor.document(), "Crate").transform();
    }

    private List<String> selected() {
        return Scripts.selected(bench.editor.document());
    }

    private Pointer at(double x, double y, double z) {
        return on(viewport.snapshot().onScreen(new Vec3(x, y, z)));
    }

    private static Pointer on(Vec3 place) {
        return new Pointer(place.x(), place.y(), false, false, false);
    }

    private static Pointer shifted(Pointer at) {
        return new Pointer(at.x(), at.y(), true, false, false);
    }

    private void drag(Pointer from, Pointer... path) {
        pointer.press(from, PointerViewModel.Button.TOOL);
        Arrays.stream(path).forEach(pointer::move);
        pointer.release();
        bench.finishJobs();
    }
}
