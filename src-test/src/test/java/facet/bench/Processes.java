package facet.bench;

import facet.model.base.UserFiles;
import facet.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs and times whole programs. */
final class Processes {
    static final Path LAUNCHER = Project.ROOT.resolve("facet");

    private Processes() {}

    /** An empty folder for one benchmark's files. */
    static Path freshFolder(String name) throws IOException {
        Path folder = Project.ROOT.resolve("src-test/target/benchmark").resolve(name);
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    /** Its output goes to {@code output.txt} in the folder. A list among the words stands for its items. */
    static ProcessBuilder in(Path folder, Object... words) {
        ProcessBuilder builder = new ProcessBuilder(Arrays.stream(words)
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .map(String::valueOf)
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment().put("FACET_CONFIG_DIR", folder.resolve("settings").toString());
        return builder;
    }

    /** From its start to its end. It must succeed. */
    static double seconds(ProcessBuilder program) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (program.start().waitFor() != 0) {
            throw new IllegalStateException(program.command() + " failed: "
                    + UserFiles.readText(program.redirectOutput().file().toPath()));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** After one run that does not count, and fills the caches of files, classes and shaders. */
    static double medianSeconds(int runs, ProcessBuilder program) throws IOException, InterruptedException {
        seconds(program);
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            times[run] = seconds(program);
        }
        return BenchmarkReport.median(times);
    }
}
