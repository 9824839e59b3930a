package facet.bench;

import facet.model.base.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whole commands on ten times the input, and on many frames, each in a heap of 512 MB. One that does not fit fails. */
final class GrowthBenchmark {
    private final Report report;
    private final Path folder;

    private GrowthBenchmark(Report report, Path folder) {
        this.report = report;
        this.folder = folder;
    }

    static void run(Report report) throws IOException, InterruptedException {
        GrowthBenchmark growth = new GrowthBenchmark(report, Processes.freshFolder("growth"));
        // The first start may build Facet.
        growth.seconds("commands");
        growth.tenfold(
                "key.set lines",
                4000,
                "facet",
                count -> "add.block\n"
                        + lines(
                                count,
                                i -> "key.set path=nodes.Block.position time=" + i * 7919 % count / 16.0 + " value="
                                        + i % 50 + ",0,0"));
        growth.tenfold(
                "brush lines with new colours",
                2000,
                "facet",
                count -> lines(
                        count,
                        i -> String.format(
                                Locale.ROOT,
                                "voxel.brush at=%d,%d,%d color=#%06x",
                                i % 100,
                                i / 10_000,
                                i / 100 % 100,
                                i * 797)));
        growth.frames();
    }

    private void tenfold(String what, int count, String extension, IntFunction<String> script)
            throws IOException, InterruptedException {
        double[] seconds = new double[2];
        for (int size = 0; size < 2; size++) {
            int items = size == 0 ? count : 10 * count;
            UserFiles.writeText(folder.resolve("script.txt"), script.apply(items));
            seconds[size] = seconds("run", "script.txt", "-o", "out." + extension);
            report.add(String.format(Locale.ROOT, "%,d %s", items, what), seconds[size], "s");
        }
        report.add("  times as long", seconds[1] / seconds[0], "×", 10);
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
