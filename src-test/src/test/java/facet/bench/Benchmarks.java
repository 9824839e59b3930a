package facet.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code ./benchmark} runs. It exits with 1 if a target is missed. */
public final class Benchmarks {
    private interface Benchmark {
        void run(BenchmarkReport report) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        BenchmarkReport report = new BenchmarkReport();
        // The window goes first, while the code that opens a file is as cold as it is for a user.
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("window", WindowBenchmark::run);
        all.put("viewport", ViewportBenchmark::run);
        all.put("start", StartBenchmark::run);
        all.put("peers", PeerBenchmark::run);
        all.put("export", ExportBenchmark::run);
        all.put("cycles", CyclesBenchmark::run);
        all.put("looks", LooksBenchmark::run);
        all.put("large", LargeBenchmark::run);
        all.put("growth", GrowthBenchmark::run);
        all.put("leaks", LeakBenchmark::run);
        all.put("limits", LimitBenchmark::run);
        all.put("mesh", MeshBenchmark::run);
        all.put("edit", EditBenchmark::run);
        all.put("sculpting", SculptBenchmark::run);
        all.put("frame", FrameBenchmark::run);
        all.put("memory", GpuMemoryBenchmark::run);
        all.put("watchdog", WatchdogBenchmark::run);
        all.put("shader", ShaderBenchmark::run);
        all.put("scene", SceneBenchmark::run);
        all.put("map", MapBenchmark::run);
        all.put("rig", RigBenchmark::run);
        all.put("film", FilmBenchmark::run);
        all.put("sprite", SpriteBenchmark::run);
        all.put("play", PlayBenchmark::run);
        if (!all.keySet().containsAll(List.of(args))) {
            System.err.println("choose among: " + String.join(" ", all.keySet()));
            System.exit(2);
        }
        for (Map.Entry<String, Benchmark> each : all.entrySet()) {
            if (args.length == 0 || List.of(args).contains(each.getKey())) {
                each.getValue().run(report);
            }
        }
        System.exit(report.allMet() ? 0 : 1);
    }
}
