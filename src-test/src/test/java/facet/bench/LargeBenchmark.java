package facet.bench;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.voxel.meshing.ModelMesh;
import facet.render.PictureExport;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.io.File;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A terrain of 1024×256×1024 cells beside a tenth of it. Each is worked on by a JVM of its own, with a heap of 2 GB. */
final class LargeBenchmark {
    private static final List<String> STEPS = List.of("open", "edit", "save", "reopen", "render");

    private LargeBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("large");
        double[] tenth = measure(folder, 324);
        double[] whole = measure(folder, 1024);
        report.add("A terrain of 1024×256×1024 cells in a 2 GB heap", whole[0] / 1e6, "million voxels");
        for (int step = 0; step < STEPS.size(); step++) {
            report.add("  " + STEPS.get(step), whole[step + 1], "s");
        }
        int last = STEPS.size() + 1;
        report.add(
                "  all of it, beside a tenth of the terrain",
                Arrays.stream(whole, 1, last).sum()
                        / Arrays.stream(tenth, 1, last).sum(),
                "×",
                12);
        report.add("  heap held by the document and its mesh", whole[last], "MB");
        report.add("  beside a tenth of the terrain", whole[last] / tenth[last], "×", 12);
        report.add("  a traced picture of 4 samples", whole[last + 1], "s");
        report.add("  what that holds in textures and buffers", whole[last + 2], "MB", 1000);
    }

    /** Prints the count of voxels, the seconds of each step, the megabytes held, and the seconds and megabytes of tracing. */
    public static void main(String[] args) {
        long empty = BenchmarkReport.heapBytes();
        List<Long> ends = new ArrayList<>(List.of(System.nanoTime()));
        Document document = Scripts.raster(Formats.read(Path.of("terrain.vox"), Monitor.NONE));
        ends.add(System.nanoTime());
        long voxels = Summary.of(document).voxels();
        document = Scripts.on(
                document,
                IntStream.range(0, 100)
                        .mapToObj(at -> "voxel.box mode=erase from=" + at + ",-20," + at + " to=" + (at + 5) + ",20,"
                                + (at + 5))
                        .toArray(String[]::new));
        ends.add(System.nanoTime());
        Formats.write(document, Path.of("terrain.facet"), Monitor.NONE);
        ends.add(System.nanoTime());
        document = Formats.read(Path.of("terrain.facet"), Monitor.NONE);
        ends.add(System.nanoTime());
        PictureExport.write(
                RenderRequest.of(document, new Size(1280, 720), ViewMode.FINAL),
                1,
                Path.of("terrain.png"),
                Monitor.NONE);
        ends.add(System.nanoTime());
        List<ModelMesh> meshes = document.models().values().stream()
                .map(model -> ModelMesh.EMPTY.update(model, new BitSet()))
                .toList();
        System.out.println(voxels);
        IntStream.range(1, ends.size())
                .forEach(step -> System.out.println((ends.get(step) - ends.get(step - 1)) / 1e9));
        System.out.println((BenchmarkReport.heapBytes() - empty) / 1e6);
        Reference.reachabilityFence(meshes);

        long start = System.nanoTime();
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Document traced = Scripts.on(document, "set render.engine=traced");
            renderer.picture(RenderRequest.of(traced, new Size(1280, 720), ViewMode.FINAL), 4, Monitor.NONE);
            System.out.println((System.nanoTime() - start) / 1e9);
            System.out.println(renderer.gpu().memory().bytes() / 1e6);
        }
    }

    private static double[] measure(Path folder, int side) throws Exception {
        Formats.write(TestTerrain.of(side, 256), folder.resolve("terrain.vox"), Monitor.NONE);
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Processes.seconds(Processes.in(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + Project.ROOT.resolve("scripts/jvm.options"),
                "-Xmx2g",
                "-cp",
                classes,
                LargeBenchmark.class.getName()));
        Files.delete(folder.resolve("terrain.vox"));
        return UserFiles.readText(folder.resolve("output.txt"))
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
