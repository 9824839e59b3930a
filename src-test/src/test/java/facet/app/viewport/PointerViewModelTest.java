package facet.app.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.Tools;
import facet.model.base.Monitor;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.sculpt.SculptKind;
import facet.render.gl.Size;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PointerViewModelTest {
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
    }

    @Test
    void aFastDragLeavesNoGapsAndIsOneStep() {
        scene("voxel.box from=0,0,0 to=999,0,9");
        use(Tools.PAINT, ToolShape.CELL);
        drag(at(10.5, 1, 4.5), at(989.5, 1, 4.5));
        VoxelModel painted =
                Regions.ofEntry(model(), tools.entry(), Monitor.NONE).cells();
        assertThat(Scripts.cells(painted).stream().map(Cell::x).distinct().count())
                .isEqualTo(980);
        assertThat(bench.editor.history().position()).isEqualTo(2);
    }

    @Test
    void anAddingStrokeLaysOneLayerAndAnErasingOneDoesNotDig() {
        scene(Scripts.BLOCK);
        use(Tools.ADD, ToolShape.CELL);
        drag(at(1.5, 10, 4.5), at(8.5, 10, 4.5), at(1.5, 10, 4.5));
        assertThat(model().count()).isEqualTo(1008);
        bench.run("undo");
        use(Tools.ERASE, ToolShape.CELL);
        drag(at(1.5, 10, 4.5), at(8.5, 10, 4.5), at(1.5, 10, 4.5));
        assertThat(model().count()).isEqualTo(992);
    }

    @Test
    void withNothingUnderThePointerToolsWorkOnTheGround() {
        use(Tools.ADD, ToolShape.BOX);
        pointer.press(at(-2.5, 0, -2.5), PointerViewModel.Button.TOOL);
        pointer.move(at(1.5, 0, 3.5));
        pointer.deepen(1);
        bench.finishJobs();
        assertThat(pointer.placeProperty().get()).isEqualTo("1, 0, 3   size 5 × 2 × 7");
        assertThat(viewport.overlaysProperty().get().hover().count()).isEqualTo(70);
        assertThat(model().count()).isZero();
        pointer.release();
        bench.finishJobs();
        assertThat(model().bounds()).contains(CellBox.between(new Cell(-3, 0, -3), new Cell(1, 1, 3)));
    }

    @ParameterizedTest
    @CsvSource({"LINE, 3", "BOX, 3", "SPHERE, 39", "CYLINDER, 21"})
    void eachShapeIsSizedByDragging(ToolShape shape, int erased) {
        scene(Scripts.BLOCK);
        use(Tools.ERASE, shape);
        drag(at(4.5, 10, 4.5), at(6.5, 10, 4.5));
        assertThat(model().count()).isEqualTo(1000 - erased);
    }

    @Test
    void aSurfaceThatFacesASideViewIsPulledByDraggingUp() {
        scene(Scripts.BLOCK);
        ViewportViewModel main = viewport;
        viewport = new ViewportViewModel(main, StandardView.FRONT);
        pointer = new PointerViewModel(bench.session, tools, viewport);
        viewport.resize(400, 300, 1);
        main.lead(List.of(viewport));
        use(Tools.ADD, ToolShape.SURFACE);

        drag(at(4.5, 4.5, 10), at(4.5, 7.5, 10));

        assertThat(model().bounds()).contains(CellBox.between(Cell.ORIGIN, new Cell(9, 9, 12)));
    }

    @Test
    void aSurfaceIsPulledOutOrPushedInByDragging() {
        scene(Scripts.BLOCK);
        use(Tools.ADD, ToolShape.SURFACE);
        drag(at(4.5, 10, 4.5), at(4.5, 13, 4.5));
        assertThat(model().count()).isEqualTo(1300);
        drag(at(4.5, 13, 4.5), at(4.5, 8, 4.5));
        assertThat(model().count()).isEqualTo(800);
    }

    @ParameterizedTest
    @EnumSource(value = ToolShape.class, names = "LASSO", mode = EnumSource.Mode.EXCLUDE)
    void everyShapePreviewsInEveryModeBeforeTheClick(ToolShape shape) {
        scene(Scripts.BLOCK);
        for (Tool tool : List.of(Tools.ADD, Tools.ERASE, Tools.PAINT, Tools.FACE, Tools.SELECT)) {
            use(tool, shape);
            pointer.move(at(4.5, 10, 4.5));
            bench.finishJobs();
            assertThat(viewport.overlaysProperty().get().hover().contains(new Cell(4, tool == Tools.ADD ? 10 : 9, 4)))
                    .as("%s", tool)
                    .isTrue();
            assertThat(pointer.hintProperty().get()).startsWith(tool.label());
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = ToolShape.class,
            names = {"BRUSH", "SPHERE"})
    void roundShapesStandOnTheGround(ToolShape shape) {
        use(Tools.ADD, shape);
        drag(at(0.5, 0, 0.5), at(3.5, 0, 0.5));
        assertThat(model().bounds().orElseThrow().min().y()).isZero();
    }

    @Test
    void anAddingBrushLeavesTheVoxelsThatItOverlaps() {
        scene(Scripts.BLOCK);
        use(Tools.ADD, ToolShape.BRUSH);
        drag(at(4.5, 10, 4.5));
        assertThat(model().count()).isGreaterThan(1000);
        assertThat(bench.editor.document().entryUses()[81]).isEqualTo(1000);
    }

    @Test
    void aHiddenModelIsNeverEdited() {
        scene(Scripts.BLOCK, "set nodes.Model.visible=false");
        use(Tools.ERASE, ToolShape.BOX);
        drag(at(0.5, 0, 0.5), at(6.5, 0, 6.5));
        assertThat(model().count()).isEqualTo(1000);
    }

    @Test
    void escapeAbandonsAStroke() {
        scene(Scripts.BLOCK);
        use(Tools.ERASE, ToolShape.BRUSH);
        pointer.press(at(4.5, 10, 4.5), PointerViewModel.Button.TOOL);
        bench.finishJobs();
        assertThat(model().count()).isLessThan(1000);
        pointer.cancel();
        assertThat(model().count()).isEqualTo(1000);
        assertThat(bench.editor.history().canRedo()).isFalse();
    }

    @Test
    void paintingATurnedObjectMakesItActiveAndHitsTheRightFace() {
        scene(Scripts.BLOCK, "set nodes.Model.rotation=90,0,0 nodes.Model.position=20,0,0", "add.block size=2,2,2");
        use(Tools.FACE, ToolShape.CELL);
        drag(at(30, 4.5, -2.5));
        assertThat(model().face(new Cell(2, 4, 9), Side.POS_Z)).isEqualTo(tools.entry());
    }

    @Test
    void aRectangleTakesVoxelsAtAnyDepthButOnlyTheFacesThatShow() {
        scene(Scripts.BLOCK);
        viewport.moveCamera(StandardView.FRONT::turn);
        use(Tools.SELECT, ToolShape.CELL);
        Pointer from = at(2, 2, 10);
        drag(new Pointer(from.x(), from.y(), true, false, false), at(5, 4, 10));
        assertThat(bench.editor.document().selection().cells().count()).isEqualTo(60);
        bench.run("select.none");
        tools.selectsFacesProperty().set(true);
        drag(new Pointer(from.x(), from.y(), true, false, false), at(5, 4, 10));
        assertThat(bench.editor.document().selection().cells().faceCount()).isEqualTo(6);
    }

    @Test
    void theViewHoldsStillWhileTheModelGrows() {
        scene(Scripts.BLOCK);
        Pointer before = at(0, 0, 0);
        bench.run("voxel.box from=0,0,0 to=40,40,40");
        assertThat(at(0, 0, 0).distanceTo(before)).isLessThan(1e-6);
    }

    @Test
    void thePictureHasAPixelForEachOfTheScreens() {
        List<Size> sizes = new ArrayList<>();
        viewport.showOn((request, budget) -> sizes.add(request.size()));
        viewport.resize(400, 300, 1.5);
        assertThat(sizes).endsWith(new Size(600, 450));
    }

    @Test
    void aLassoPreviewsAndErasesWhatLiesWithinItAtAnyDepth() {
        scene(Scripts.BLOCK);
        viewport.moveCamera(StandardView.FRONT::turn);
        use(Tools.ERASE, ToolShape.LASSO);

        pointer.press(at(-1, 11.2, 10), PointerViewModel.Button.TOOL);
        pointer.move(at(11.2, 11.2, 10));
        pointer.move(at(11.2, -1, 10));
        bench.finishJobs();
        assertThat(viewport.overlaysProperty().get().hover().count()).isEqualTo(450);
        assertThat(pointer.handlesProperty().get().outline()).hasSize(3);
        pointer.release();
        bench.finishJobs();

        assertThat(Scripts.cells(model())).hasSize(550).allMatch(cell -> cell.x() + cell.y() <= 9);
    }

    @Test
    void aRectangleSelectsInTheObjectThatItCoversAfterASplit() {
        scene(Scripts.BLOCK, "voxel.box from=0,8,0 to=9,9,9 mode=select", "selection.split");
        viewport.moveCamera(StandardView.FRONT::turn);
        use(Tools.SELECT, ToolShape.CELL);
        Pointer from = at(2, 2, 10);

        drag(new Pointer(from.x(), from.y(), true, false, false), at(5, 9, 10));

        assertThat(bench.editor.document().activeNode().orElseThrow().name()).isEqualTo("Model");
        assertThat(bench.editor.document().selection().cells().count()).isEqualTo(180);
    }

    @Test
    void addingFollowsThePointerAndLeavesAPropAndItsTwinsAlone() {
        scene(
                Scripts.BLOCK,
                "add.model name=Prop",
                "voxel.box from=20,0,0 to=21,1,1",
                "node.duplicate linked=true",
                "node.translate by=0,0,8");
        use(Tools.ADD, ToolShape.CELL);

        pointer.move(at(20.5, 2, 0.5));
        assertThat(pointer.hintProperty().get()).startsWith("Add in Prop and 1 linked object,");
        pointer.move(at(15.5, 0, 9.5));
        assertThat(pointer.hintProperty().get()).startsWith("Add in a new model,");
        drag(at(15.5, 0, 9.5));
        assertThat(model().count()).isEqualTo(1);

        pointer.move(at(4.5, 10, 4.5));
        assertThat(pointer.handlesProperty().get().activeBox())
                .contains(viewport.snapshot().onScreen(new Vec3(10, 10, 10)));
        drag(at(4.5, 10, 4.5));
        assertThat(bench.editor.document().models().values())
                .extracting(VoxelModel::count)
                .containsExactlyInAnyOrder(1001L, 8L, 1L);
    }

    @Test
    void aNewEmptyModelIsBegunOnAnother() {
        scene(Scripts.BLOCK, "add.model name=Hat");
        use(Tools.ADD, ToolShape.CELL);

        drag(at(4.5, 10, 4.5));

        assertThat(Scripts.cells(model())).containsExactly(new Cell(4, 10, 4));
    }

    @Test
    void theSelectionMasksPaintingErasingAndAdding() {
        scene(Scripts.BLOCK, "voxel.box from=0,0,0 to=2,9,9 mode=select");
        use(Tools.PAINT, ToolShape.BOX);
        drag(at(0.5, 10, 0.5), at(9.5, 10, 9.5));
        assertThat(bench.editor.document().entryUses()[tools.entry()]).isEqualTo(30);

        use(Tools.ERASE, ToolShape.BOX);
        drag(at(0.5, 10, 0.5), at(9.5, 10, 9.5));
        assertThat(model().count()).isEqualTo(970);

        use(Tools.ADD, ToolShape.BOX);
        drag(at(9.5, 10, 9.5), at(0.5, 10, 0.5));
        assertThat(model().count()).isEqualTo(1000);
        assertThat(pointer.hintProperty().get()).contains("within the selection");
    }

    @Test
    void aStrokeShadesEachVoxelOnceEvenAcrossAMirror() {
        scene("voxel.box from=-10,0,0 to=9,0,9 entry=43", "voxel.mirror axes=x");
        use(Tools.SHADE, ToolShape.BRUSH);

        drag(at(-6.5, 1, 4.5), at(0.5, 1, 4.5), at(6.5, 1, 5.5), at(-6.5, 1, 3.5));

        long[] uses = bench.editor.document().entryUses();
        assertThat(uses[44]).isGreaterThan(80).isEqualTo(200 - uses[43]);
    }

    @Test
    void severalSwatchesFillAShapeAndShowInItsPreview() {
        use(Tools.ADD, ToolShape.BOX);
        tools.fill().toggle(9);
        tools.fill().toggle(17);

        pointer.press(at(-4.5, 0, -4.5), PointerViewModel.Button.TOOL);
        pointer.move(at(4.5, 0, 4.5));
        bench.finishJobs();
        VoxelModel previewed = viewport.shown().activeModel();
        assertThat(model().count()).isZero();
        pointer.release();
        bench.finishJobs();

        assertThat(model()).isEqualTo(previewed);
        assertThat(Scripts.cells(model()).stream().map(model()::get).distinct()).containsExactlyInAnyOrder(60, 9, 17);
    }

    @Test
    void aCurveFollowsARoughPathAndALatheAnOutline() {
        viewport.moveCamera(StandardView.FRONT::turn);
        use(Tools.ADD, ToolShape.CURVE);
        drag(at(-5.5, 0.5, 0), at(-3.5, 4.5, 0), at(0.5, 6.5, 0), at(3.5, 5.5, 0), at(6.5, 0.5, 0));
        assertThat(Scripts.cells(model())).contains(new Cell(-6, 0, 0), new Cell(0, 6, 0), new Cell(6, 0, 0));

        bench.run("undo");
        viewport.moveCamera(view -> Viewpoint.DEFAULT);
        scene("voxel.box from=-9,0,-9 to=9,0,9");
        use(Tools.ADD, ToolShape.LATHE);
        Vec3 right =
                viewport.snapshot().camera().forward().cross(new Vec3(0, 1, 0)).unit();
        drag(
                at(0.5, 1, 0.5),
                at(0.5 + 4 * right.x(), 1.5, 0.5 + 4 * right.z()),
                at(0.5 + right.x(), 7.5, 0.5 + right.z()));
        assertThat(bench.editor.history().lines().toString()).contains("radii=4,4,3,3,2,2,1");
    }

    @Test
    void inASideViewRoundShapesAreCentredOnThePlaneAndALatheStandsUp() {
        viewport.moveCamera(StandardView.FRONT::turn);
        use(Tools.ADD, ToolShape.SPHERE);
        drag(at(0.5, 6.5, 0), at(3.5, 6.5, 0));
        assertThat(model().bounds()).contains(CellBox.around(new Cell(0, 6, 0), 3));

        use(Tools.ADD, ToolShape.LINE);
        drag(at(8.5, 6.5, 0), at(0.5, 6.5, 0));
        assertThat(model().get(new Cell(4, 6, 0))).isPositive();

        use(Tools.ADD, ToolShape.LATHE);
        drag(at(-7.5, 0.5, 0), at(-5.5, 0.5, 0), at(-6.5, 4.5, 0));
        assertThat(Scripts.cells(model())).contains(new Cell(-8, 0, -2), new Cell(-8, 4, 1));
    }

    @Test
    void aFlatteningStrokeGoesOnInASideView() {
        scene("voxel.box from=0,0,0 to=59,9,3");
        viewport.moveCamera(StandardView.FRONT::turn);
        tools.chooseBrush(SculptKind.FLATTEN);
        drag(at(5.5, 4.5, 4), at(50.5, 4.5, 4));
        assertThat(model().get(new Cell(45, 9, 3))).isZero();
    }

    @Test
    void aSelectionIsFaintWhileItMasksTheToolInHand() {
        use(Tools.PAINT, ToolShape.BRUSH);
        assertThat(viewport.overlaysProperty().get().masking()).isTrue();
        use(Tools.SELECT, ToolShape.BRUSH);
        assertThat(viewport.overlaysProperty().get().masking()).isFalse();
    }

    @Test
    void aSculptingStrokeRaisesLandFromNothingAsOneStepThatReplays() {
        tools.chooseBrush(SculptKind.RAISE);
        pointer.move(at(0.5, 0, 0.5));
        bench.finishJobs();
        assertThat(viewport.overlaysProperty().get().hover().contains(Cell.ORIGIN))
                .isTrue();

        drag(at(-6, 0, 0), at(6, 0, 0), at(-6, 0, 1));

        assertThat(model().bounds().orElseThrow().size().y()).isBetween(4, 16);
        assertThat(bench.editor.history().position()).isEqualTo(1);
        assertThat(Scripts.model(bench.editor.history().lines().stream()
                        .map(Object::toString)
                        .toArray(String[]::new)))
                .isEqualTo(model());
    }

    @Test
    void theGizmoTurnsAndResizesSelectedVoxels() {
        scene("voxel.box from=0,0,0 to=19,3,3", "select.all");
        viewport.moveCamera(StandardView.TOP::turn);
        tools.toolProperty().set(Tools.TURN);
        Pointer middle = at(10, 2, 2);
        drag(
                new Pointer(middle.x() + 62, middle.y() + 62, false, false, false),
                new Pointer(middle.x() + 85, middle.y() + 23, false, false, false));
        assertThat(bench.editor.history().lines()).last().hasToString("selection.rotate axis=y degrees=30");

        bench.run("undo");
        tools.toolProperty().set(Tools.SCALE);
        drag(middle, new Pointer(middle.x() + 88, middle.y(), false, false, false));
        assertThat(model().bounds().orElseThrow().size()).isEqualTo(new Cell(40, 8, 8));
    }

    private void scene(String... lines) {
        bench.run(lines);
        viewport.frame(false);
    }

    private void use(Tool tool, ToolShape shape) {
        tools.chooseShape(shape);
        tools.toolProperty().set(tool);
    }

    private VoxelModel model() {
        return bench.editor.document().activeModel();
    }

    private Pointer at(double x, double y, double z) {
        Vec3 place = viewport.snapshot().onScreen(new Vec3(x, y, z));
        return new Pointer(place.x(), place.y(), false, false, false);
    }

    private void drag(Pointer from, Pointer... path) {
        pointer.press(from, PointerViewModel.Button.TOOL);
        Arrays.stream(path).forEach(pointer::move);
        pointer.release();
        bench.finishJobs();
    }
}
