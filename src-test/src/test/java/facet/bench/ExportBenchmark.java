package facet.bench;

import facet.model.base.Monitor;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.testing.TestTerrain;
import java.nio.file.Path;
import java.util.List;

/** Whole processes that export a 256³ terrain. {@code FACET_BASELINE} may name the launcher of a Facet whose meshes were not closed. */
final class ExportBenchmark {
    private static final int RUNS = 7;

    /** The median ratio of seven pairs moves by a tenth, which is half of the margin. */
    private static final int PAIRS = 41;

    private ExportBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("export");
        Formats.write(TestTerrain.of(256), folder.resolve("terrain.vox"), Monitor.NONE);
        String baseline = System.getenv("FACET_BASELINE");
        for (String name : List.of("terrain.glb", "terrain.ply", "terrain.obj")) {
            ProcessBuilder ours = Processes.in(folder, Processes.LAUNCHER, "convert", "terrain.vox", name);
            report.add("A 256³ terrain to " + name, Processes.medianSeconds(RUNS, ours), "s");
            report.add("  triangles", triangles(folder.resolve(name)), "");
            if (baseline == null) {
                report.skipped("  times as long as open meshes", "FACET_BASELINE is not set");
            } else {
                report.add(
                        "  times as long as open meshes",
                        ratio(ours, Processes.in(folder, baseline, "convert", "terrain.vox", name)),
                        "×",
                        1.2);
            }
        }
        report.add("With an atlas", secondsWith(folder, "--colors", "atlas"), "s", 3);
        report.add("  triangles", triangles(folder.resolve("other.glb")), "");
        report.add("With baked occlusion", secondsWith(folder, "--bake", "occlusion"), "s");
        report.add("With a smooth surface", secondsWith(folder, "--surface", "smooth"), "s");
        report.add("  triangles", triangles(folder.resolve("other.glb")), "");
    }

    /** The two take turns, since the machine's speed drifts. */
    private static double ratio(ProcessBuilder ours, ProcessBuilder theirs) throws Exception {
        Processes.seconds(theirs);
        double[] ratios = new double[PAIRS];
        for (int run = 0; run < PAIRS; run++) {
            ratios[run] = Processes.seconds(ours) / Processes.seconds(theirs);
        }
        return BenchmarkReport.median(ratios);
    }

    private static double secondsWith(Path folder, String flag, String value) throws Exception {
        return Processes.medianSeconds(
                3, Processes.in(folder, Processes.LAUNCHER, "convert", "terrain.vox", "other.glb", flag, value));
    }

    static double triangles(Path mesh) {
        return Summary.of(Formats.read(mesh, Monitor.NONE)).triangles();
    }
}
