package facet.bench;

import java.util.List;

/** What {@code ./benchmark} runs. It exits with 1 if a target is missed. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Report report = new Report();
        List<String> wanted = args.length == 0 ? List.of("window", "edit", "frame", "shader") : List.of(args);
        // The window goes first, while the code that opens a file is as cold as it is for a user.
        if (wanted.contains("window")) {
            WindowBenchmark.run(report);
        }
        if (wanted.contains("edit")) {
            EditBenchmark.run(report);
        }
        if (wanted.contains("frame")) {
            FrameBenchmark.run(report);
        }
        if (wanted.contains("shader")) {
            ShaderBenchmark.run(report);
        }
        System.exit(report.allMet() ? 0 : 1);
    }
}
