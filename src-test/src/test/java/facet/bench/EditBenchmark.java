package facet.bench;

import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.ModelMesh;
import facet.model.voxel.meshing.PackedVertices;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Edits of a filled 256³ model, from the command to the vertices of its new mesh. */
final class EditBenchmark {
    private static final BitSet NO_GLASS = new BitSet();

    private History history;
    private ModelMesh mesh = ModelMesh.EMPTY;

    EditBenchmark(Document start) {
        history = History.startingAt(start);
        remesh();
    }

    /** The volume is not aligned to chunks, and has stripes, so that its chunks are not all the shared uniform one. */
    private static Document striped() {
        return Scripts.document(IntStream.range(0, 32)
                .mapToObj(i ->
                        "voxel.box from=5," + (5 + 8 * i) + ",5 to=260," + (12 + 8 * i) + ",260 entry=" + (1 + i % 7))
                .toArray(String[]::new));
    }

    static void run(BenchmarkReport report) {
        EditBenchmark bench = new EditBenchmark(striped());
        IntFunction<String> oneVoxel = i ->
                "voxel.brush mode=erase at=" + (5 + i * 37 % 256) + "," + (260 - i / 256) + "," + (5 + i * 101 % 256);
        double edit = BenchmarkReport.medianMillis(500, i -> bench.apply(oneVoxel.apply(i)));
        report.add("One-voxel edit to its new mesh", edit, "ms", 5);
        report.add("Its undo", BenchmarkReport.medianMillis(500, i -> bench.apply("undo")), "ms", edit);
        double fill = BenchmarkReport.medianMillis(
                10, i -> bench.apply("voxel.box from=5,5,5 to=260,260,260 entry=" + (1 + i)));
        report.add("Box fill of the whole volume to its new mesh", fill, "ms", 100);
        report.add("Its undo", BenchmarkReport.medianMillis(10, i -> bench.apply("undo")), "ms", fill);

        EditBenchmark fresh = new EditBenchmark(striped());
        long before = BenchmarkReport.heapBytes();
        IntStream.range(0, 1000).forEach(i -> fresh.apply(oneVoxel.apply(i)));
        report.add(
                "Heap held by " + Labels.count(fresh.history.position(), "one-voxel undo step"),
                (BenchmarkReport.heapBytes() - before) / 1e6,
                "MB",
                100);

        PosedScene scene = PosedScene.of(fresh.history.document());
        report.add(
                "Picking",
                1000
                        * BenchmarkReport.medianMillis(
                                2000,
                                i -> scene.pick(new Ray(new Vec3(400, 400, 10 + i % 200), new Vec3(-1, -0.9, 0.1)))
                                        .orElseThrow()),
                "µs");
        VoxelModel terrain = TestTerrain.of(256).activeModel();
        report.add(
                "Meshing a 256³ terrain",
                BenchmarkReport.medianMillis(10, i -> ModelMesh.EMPTY.update(terrain, NO_GLASS)),
                "ms");
    }

    void apply(String line) {
        history = Commands.run(history, Invocation.parse(line).orElseThrow(), new Gesture(), Monitor.NONE);
        remesh();
    }

    private void remesh() {
        ModelMesh before = mesh;
        mesh = mesh.update(history.document().activeModel(), NO_GLASS);
        for (int i = 0; i < mesh.model().chunkCount(); i++) {
            int old = before.model().indexOf(mesh.model().keyAt(i));
            if (old < 0 || before.chunkAt(old) != mesh.chunkAt(i)) {
                PackedVertices.of(mesh.chunkAt(i));
            }
        }
    }
}
