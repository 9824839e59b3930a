package facet.bench;

import facet.fuzz.Oversized;
import facet.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** How soon a file past a limit is refused, in a heap of 512 MB. */
final class LimitBenchmark {
    private LimitBenchmark() {}

    static void run(BenchmarkReport report) throws IOException {
        List<Oversized.Case> cases =
                Oversized.writeAll(Files.createDirectories(Project.ROOT.resolve("target/oversized")));
        List<String> outcomes = Oversized.outcomes(cases);
        for (int at = 0; at < cases.size(); at++) {
            report.add(
                    "Refusing " + cases.get(at).file().getFileName(),
                    Double.parseDouble(outcomes.get(at).split(" ", 2)[0]),
                    "ms",
                    2000);
        }
    }
}
