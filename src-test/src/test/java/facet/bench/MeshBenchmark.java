package facet.bench;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.ChunkMesher;
import facet.testing.TestTerrain;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Meshing 64³ cells on one thread, with corner occlusion, beside the {@link PlainMesher}. JMH runs each in a JVM of its own. */
@State(Scope.Thread)
public class MeshBenchmark {
    private static final int SIDE = 64;
    private static final BitSet NO_GLASS = new BitSet();

    @Param({"terrain", "sphere", "noise", "checkerboard"})
    public String shape;

    private final ChunkMesher mesher = new ChunkMesher();
    private VoxelModel model;
    private PlainMesher plain;

    static void run(BenchmarkReport report) throws RunnerException {
        Map<String, Map<String, Double>> micros = new LinkedHashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(MeshBenchmark.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(7)
                        .measurementTime(TimeValue.milliseconds(300))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            micros.computeIfAbsent(result.getParams().getParam("shape"), absent -> new HashMap<>())
                    .put(
                            result.getPrimaryResult().getLabel(),
                            result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        micros.forEach((name, times) -> report.ratio(
                "Meshing 64³ cells: " + name,
                times.get("facet"),
                "a plain greedy mesher",
                times.get("plain"),
                "µs",
                20));
        report.add("The terrain alone", micros.get("terrain").get("facet"), "µs", 300);
    }

    @Setup
    public void fill() {
        model = shape.equals("terrain") ? TestTerrain.of(SIDE).activeModel() : pattern();
        plain = new PlainMesher(model, SIDE);
    }

    @Benchmark
    public void facet(Blackhole sink) {
        for (int chunk = 0; chunk < model.chunkCount(); chunk++) {
            sink.consume(mesher.mesh(model, model.keyAt(chunk), NO_GLASS));
        }
    }

    @Benchmark
    public Object plain() {
        return plain.mesh();
    }

    /** The noise fills half of the cells, with four entries. */
    private VoxelModel pattern() {
        Random random = new Random(1);
        VoxelBuilder cells = new VoxelBuilder();
        new CellBox(Cell.ORIGIN, new Cell(SIDE - 1, SIDE - 1, SIDE - 1))
                .forEach(cell -> cells.set(
                        cell,
                        switch (shape) {
                            case "sphere" ->
                                cell.corner().minus(new Vec3(31.5, 31.5, 31.5)).length() < 31 ? 1 : 0;
                            case "noise" -> random.nextBoolean() ? 1 + random.nextInt(4) : 0;
                            default -> (cell.x() + cell.y() + cell.z()) & 1;
                        }));
        return cells.build();
    }
}
