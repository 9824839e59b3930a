package facet.bench;

import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.testing.Programs;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whole processes beside Goxel and Blender, which use the benchmark's display. A peer that is not installed is skipped. */
final class PeerBenchmark {
    private static final int SAMPLES = 24;

    private PeerBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("peers");
        if (Programs.isInstalled("goxel")) {
            terrain(report, folder);
            corpus(report, folder);
        } else {
            report.skipped("Converting beside Goxel", "goxel is not installed");
        }
        if (Programs.isInstalled("blender")) {
            picture(report, folder);
        } else {
            report.skipped("Rendering beside Blender", "blender is not installed");
        }
    }

    private static void terrain(BenchmarkReport report, Path folder) throws Exception {
        Formats.write(TestTerrain.of(256), folder.resolve("terrain.vox"), Monitor.NONE);
        report.ratio(
                "A 256³ terrain from .vox to PLY",
                Processes.medianSeconds(
                        5, Processes.in(folder, Processes.LAUNCHER, "convert", "terrain.vox", "ours.ply")),
                "Goxel",
                Processes.medianSeconds(1, Processes.in(folder, "goxel", "terrain.vox", "-e", "theirs.ply")),
                "s",
                10);
        report.add(
                "  triangles, beside Goxel's",
                ExportBenchmark.triangles(folder.resolve("ours.ply")),
                "",
                ExportBenchmark.triangles(folder.resolve("theirs.ply")));
    }

    /** Goxel 0.11 writes glTF as text only. */
    private static void corpus(BenchmarkReport report, Path folder) throws Exception {
        Path corpus = Project.ROOT.resolveSibling("shared/corpus/vox");
        if (!Files.isDirectory(corpus)) {
            report.skipped("Converting the corpus", "it is absent");
            return;
        }
        List<Path> files;
        try (Stream<Path> all = Files.list(corpus)) {
            files = all.sorted().toList();
        }
        double ours = Processes.medianSeconds(
                5, Processes.in(folder, Processes.LAUNCHER, "convert", files, "--to", "glb", "-d", "ours"));
        int failures = 0;
        long start = System.nanoTime();
        for (Path file : files) {
            failures += Processes.in(folder, "goxel", file, "-e", "theirs.gltf")
                                    .start()
                                    .waitFor()
                            == 0
                    ? 0
                    : 1;
        }
        report.ratio(
                files.size() + " real .vox files to GLB",
                ours,
                "Goxel, to glTF",
                (System.nanoTime() - start) / 1e9,
                "s",
                10);
        report.add("  files on which Goxel failed", failures, "");
    }

    /** Blender is handed the mesh that Facet exports, with its sun and its camera. */
    private static void picture(BenchmarkReport report, Path folder) throws Exception {
        Path script = Project.resource("bench/eevee.py");
        Document scene = Scripts.example("house");
        Formats.write(scene, folder.resolve("model.vox"), Monitor.NONE);
        Processes.seconds(Processes.in(folder, Processes.LAUNCHER, "convert", "model.vox", "model.glb", "--with-view"));
        for (int samples : new int[] {1, SAMPLES}) {
            double ours = Processes.medianSeconds(
                    samples == 1 ? 3 : 1,
                    Processes.in(
                            folder,
                            Processes.LAUNCHER,
                            "render",
                            "model.vox",
                            "-o",
                            "ours.png",
                            "--engine",
                            "raster",
                            "--samples",
                            samples));
            ProcessBuilder blender = Processes.in(
                    folder,
                    "blender",
                    "-b",
                    "--factory-startup",
                    "--python-exit-code",
                    1,
                    "-P",
                    script,
                    "--",
                    "model.glb",
                    folder.resolve("theirs.png"),
                    samples);
            report.ratio(
                    ".vox to a lit 1280×720 PNG of " + Labels.count(samples, "sample"),
                    ours,
                    "Blender's Eevee",
                    samples == 1 ? Processes.medianSeconds(1, blender) : Processes.seconds(blender),
                    "s",
                    5);
        }
    }
}
