package facet.bench;

import facet.model.base.UserFiles;
import facet.testing.VoxBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whole commands on ten times the input, and on many frames, each in a heap of 512 MB. One that does not fit fails. */
final class GrowthBenchmark {
    private final BenchmarkReport report;
    private final Path folder;

    private GrowthBenchmark(BenchmarkReport report, Path folder) {
        this.report = report;
        this.folder = folder;
    }

    static void run(BenchmarkReport report) throws IOException, InterruptedException {
        GrowthBenchmark growth = new GrowthBenchmark(report, Processes.freshFolder("growth"));
        // The first start may build Facet.
        growth.seconds("commands");
        growth.script(
                "key.set lines",
                4000,
                count -> "add.block\n"
                        + lines(
                                count,
                                i -> "key.set path=nodes.Block.position time=" + i * 7919 % count / 16.0 + " value="
                                        + i % 50 + ",0,0"));
        growth.script(
                "brush lines with new colours",
                2000,
                count -> lines(
                        count,
                        i -> String.format(
                                Locale.ROOT,
                                "voxel.brush at=%d,%d,%d color=#%06x",
                                i % 100,
                                i / 10_000,
                                i / 100 % 100,
                                i * 797)));
        growth.instances();
        growth.frames();
    }

    private interface Job {
        double seconds(int count) throws IOException, InterruptedException;
    }

    private void tenfold(String what, int count, Job job) throws IOException, InterruptedException {
        double small = job.seconds(count);
        double large = job.seconds(10 * count);
        report.add(String.format(Locale.ROOT, "%,d %s", count, what), small, "s");
        report.add("  ten times as many", large, "s");
        report.add("  times as long", large / small, "×", 10);
    }

    private void script(String what, int count, IntFunction<String> text) throws IOException, InterruptedException {
        tenfold(what, count, lines -> {
            UserFiles.writeText(folder.resolve("script.txt"), text.apply(lines));
            return seconds("run", "script.txt", "-o", "out.facet");
        });
    }

    private void instances() throws IOException, InterruptedException {
        tenfold("tiny instances from .vox to .qb", 6000, count -> {
            VoxBytes vox = new VoxBytes()
                    .model(2, 2, 2, 0, 0, 0, 1, 1, 1, 1, 2)
                    .transform(0, Map.of(), 1, -1, Map.of())
                    .group(1, IntStream.range(1, count + 1).mapToObj(i -> 2 * i).toArray(Integer[]::new));
            for (int i = 1; i <= count; i++) {
                vox.transform(2 * i, Map.of(), 2 * i + 1, -1, Map.of("_t", i % 250 * 3 + " " + i / 250 * 3 + " 1"))
                        .shape(2 * i + 1, 0);
            }
            Files.write(folder.resolve("many.vox"), vox.file(150));
            return seconds("convert", "many.vox", "many.qb");
        });
    }

    private void frames() throws IOException, InterruptedException {
        UserFiles.writeText(
                folder.resolve("script.txt"),
                "add.terrain width=512 depth=512 height=256 octaves=10 persistence=0.8\n"
                        + lines(191, i -> "frame.add\nvoxel.brush at=" + i + ",258,0 entry=1"));
        report.add(
                "192 frames of a 512×256×512 terrain, made and saved",
                seconds("run", "script.txt", "-o", "film.facet"),
                "s");
        report.add("  the file", Files.size(folder.resolve("film.facet")) / 1e6, "MB", 5);
        report.add("  opened", seconds("info", "film.facet"), "s");
    }

    private double seconds(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder facet = Processes.in(folder, Processes.LAUNCHER, List.of(arguments));
        facet.environment().put("FACET_JAVA_OPTS", "-Xmx512m");
        return Processes.seconds(facet);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
