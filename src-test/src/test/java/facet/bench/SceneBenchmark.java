package facet.bench;

import facet.app.feature.scene.inspector.InspectorSections;
import facet.app.feature.scene.outliner.OutlinerViewModel;
import facet.app.viewport.PointerViewModel;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.TransformOptions;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The editor's view-models with 10,000 nodes: what the window's thread does between an event and the next frame. */
final class SceneBenchmark {
    private static final int GROUPS = 100;
    private static final int MEMBERS = 99;

    /** One frame at 60 Hz, for what follows the pointer; and what still feels immediate after a click or a key. */
    private static final double FRAME = 16.7;

    private static final double IMMEDIATE = 100;

    private SceneBenchmark() {}

    static void run(BenchmarkReport report) throws IOException {
        Workbench bench = new Workbench(Files.createTempDirectory("facet-bench"));
        ToolBox tools = new ToolBox(bench.editor);
        ViewportViewModel viewport = new ViewportViewModel(bench.editor);
        PointerViewModel pointer = new PointerViewModel(bench.session, tools, viewport);
        OutlinerViewModel outliner = new OutlinerViewModel(bench.editor);
        InspectorSections.sheet(bench.session);
        // As the status bar does.
        bench.editor
                .documentProperty()
                .subscribe(document -> Summary.of(document).describeSize());
        bench.editor.open("Opening", monitor -> town(), document -> {});
        bench.finishJobs();
        viewport.resize(1000, 700, 1);
        tools.toolProperty().set(Tools.MOVE);

        IntFunction<OutlinerViewModel.Row> row = i ->
                outliner.rowsProperty().getValue().get(i % GROUPS).children().get(i % MEMBERS);
        report.add(
                "10,000 nodes: selecting a row",
                BenchmarkReport.medianMillis(100, i -> outliner.select(row.apply(i))),
                "ms",
                FRAME);
        report.add(
                "10,000 nodes: hovering",
                BenchmarkReport.medianMillis(100, i -> pointer.move(new Pointer(300 + i, 350, false, false, false))),
                "ms",
                FRAME);
        report.add("10,000 nodes: a step of a gizmo drag", dragStep(tools, pointer), "ms", FRAME);
        for (String line : List.of(
                "node.translate by=3,0,3 follow=true",
                "node.place copy=true settle=true snap=2 at=101,0,99",
                "node.array count=40,1,25")) {
            Document start = bench.editor.document();
            report.add(
                    "10,000 nodes: " + line,
                    BenchmarkReport.medianMillis(20, i -> Scripts.on(start, line)),
                    "ms",
                    line.contains("follow") ? FRAME : IMMEDIATE);
        }
        report.add(
                "10,000 nodes: hiding one, to the outliner's new rows",
                BenchmarkReport.medianMillis(30, i -> outliner.toggleVisible(row.apply(0))),
                "ms",
                IMMEDIATE);
        report.add(
                "10,000 nodes: a key in the outliner's search",
                BenchmarkReport.medianMillis(30, i -> outliner.searchProperty().set("house " + i)),
                "ms",
                IMMEDIATE);
        outliner.searchProperty().set("");
        report.add(
                "10,000 nodes: selecting all, or none",
                BenchmarkReport.medianMillis(20, i -> bench.run(i % 2 == 0 ? "node.select" : "node.selectAll")),
                "ms",
                IMMEDIATE);
        report.add("10,000 nodes: a step of a drag of all their groups", dragStep(tools, pointer), "ms", IMMEDIATE);
        outliner.searchProperty().set("house");
        outliner.selectMatches();
        report.add("10,000 nodes: a step of a drag of each by itself", dragStep(tools, pointer), "ms", IMMEDIATE);
    }

    private static double dragStep(ToolBox tools, PointerViewModel pointer) {
        tools.placingProperty().set(tools.placingProperty().get().with(TransformOptions.SNAP, false));
        Vec3 grip = pointer.handlesProperty().get().gizmo().stream()
                .filter(part -> part.name().equals("y"))
                .findFirst()
                .orElseThrow()
                .line()
                .get(1);
        pointer.press(new Pointer(grip.x(), grip.y(), false, false, false), PointerViewModel.Button.TOOL);
        double millis = BenchmarkReport.medianMillis(
                40, i -> pointer.move(new Pointer(grip.x(), grip.y() - 10 - i, false, false, false)));
        pointer.release();
        return millis;
    }

    /** Half are instances of one voxel model, and half of one mesh. */
    private static Document town() {
        Document parts = Scripts.document("add.block size=4,4,4", "add.primitive size=4");
        List<SceneNode> groups = IntStream.range(0, GROUPS)
                .mapToObj(group -> SceneNode.named(1 + group, "Street " + group)
                        .with(SceneNode.POSITION, new Vec3(0, 0, 8 * group))
                        .withChildren(IntStream.range(0, MEMBERS)
                                .mapToObj(member -> {
                                    int id = 1 + GROUPS + group * MEMBERS + member;
                                    return SceneNode.named(
                                                    id,
                                                    "House " + id,
                                                    parts.nodes()
                                                            .get(member % 2)
                                                            .components()
                                                            .get(0))
                                            .with(SceneNode.POSITION, new Vec3(8 * member, 0, 0));
                                })
                                .toList()))
                .toList();
        return parts.withNodes(groups).withSelection(Selection.on(1));
    }
}
