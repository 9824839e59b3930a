package facet.bench;

import facet.model.base.Lists;
import facet.model.command.voxel.SculptCommands;
import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelRaycast;
import facet.model.voxel.sculpt.SculptKind;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Sculpting the 256³ terrain, from the command to the vertices of its new mesh. */
final class SculptBenchmark {
    private SculptBenchmark() {}

    static void run(BenchmarkReport report) {
        Document terrain = TestTerrain.of(256);
        List<String> brushes = Lists.concat(
                Arrays.stream(SculptKind.values())
                        .map(kind -> "voxel.sculpt strength=1 brush="
                                + SculptCommands.BRUSH.type().format(kind))
                        .toList(),
                List.of(
                        "voxel.sculpt paint=true entries=45,13,5 fill=slope",
                        "voxel.brush mode=add keep=true entry=3",
                        "voxel.brush mode=add keep=true entries=43,44,45 fill=noise",
                        "voxel.brush mode=erase",
                        "voxel.brush mode=paint entries=43,44,45 fill=random",
                        "voxel.brush mode=paint entries=45,13,5 fill=slope",
                        "voxel.brush mode=shade"));
        for (String brush : brushes) {
            report.add(
                    brush.replaceAll("voxel\\.| (keep|entr|strength)\\S*", ""),
                    medianMillis(
                            terrain,
                            150,
                            i -> brush + " radius=16 at=" + surface(terrain, 20 + i * 5 % 216, 20 + i * 37 % 211)),
                    "ms",
                    8);
        }
        Document two = Scripts.on(
                terrain,
                "node.duplicate",
                "node.rename name=Other",
                "node.translate by=37,21,45",
                "node.activate node=Terrain");
        for (String line : List.of(
                "voxel.sculpt brush=smooth",
                "voxel.boolean node=Other operation=union",
                "voxel.boolean node=Other operation=subtract",
                "voxel.boolean node=Other operation=intersect",
                "selection.rotate axis=y degrees=45",
                "selection.rotate axis=x degrees=30")) {
            report.add(line, medianMillis(two, 7, i -> line), "ms", 300);
        }
        ScatterBenchmark.run(report);
        report.add("voxel.paint fill=slope", medianMillis(two, 7, i -> "voxel.paint entries=45,13,5 fill=slope"), "ms");
    }

    /** After as many runs to warm up. Each is undone, or later ones would find their work done already. */
    private static double medianMillis(Document start, int runs, IntFunction<String> lineOf) {
        EditBenchmark bench = new EditBenchmark(start);
        double[] millis = new double[2 * runs];
        for (int i = 0; i < millis.length; i++) {
            String line = lineOf.apply(i);
            long began = System.nanoTime();
            bench.apply(line);
            millis[i] = (System.nanoTime() - began) / 1e6;
            bench.apply("undo");
        }
        return BenchmarkReport.median(Arrays.copyOfRange(millis, runs, millis.length));
    }

    private static Cell surface(Document terrain, int x, int z) {
        return VoxelRaycast.cast(terrain.activeModel(), new Ray(new Vec3(x + 0.5, 300, z + 0.5), new Vec3(0, -1, 0)))
                .orElseThrow()
                .cell();
    }
}
