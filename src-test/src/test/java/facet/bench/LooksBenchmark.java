package facet.bench;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.look.SavedLook;
import facet.testing.Pictures;
import facet.testing.Programs;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A contact sheet to judge the looks by eye. Each model has a column, and each stock look two rows: Facet's finished picture
 * above Cycles' of the same light, which has the look's exposure but none of its effects. The system property
 * {@code facet.models} takes fewer models.
 */
final class LooksBenchmark {
    private static final List<String> MODELS = List.of(
            "monu10", "chr_knight", "monu1", "monu9", "nature", "dragon", "teapot", "deer", "robo", "metal-material");
    private static final int SAMPLES = 24;

    private LooksBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        if (!Programs.isInstalled("blender") || !Files.isDirectory(CyclesJob.MODELS)) {
            report.skipped("The looks beside Cycles", "it needs both blender and the corpus");
            return;
        }
        Path folder = Processes.freshFolder("looks");
        List<String> models = MODELS.stream()
                .limit(Integer.getInteger("facet.models", MODELS.size()))
                .toList();
        List<Path> tiles = new ArrayList<>();
        List<String> orders = new ArrayList<>();
        for (String look : SavedLook.STOCK) {
            List<Path> below = new ArrayList<>();
            for (String model : models) {
                Document scene = Scripts.on(
                        Formats.read(CyclesJob.MODELS.resolve(model + ".vox"), Monitor.NONE),
                        "look.use name=" + look,
                        "set render.engine=traced");
                CyclesJob job = CyclesJob.write(folder, model + "-" + look, scene, 200, 150);
                Processes.seconds(job.facet(SAMPLES, job.file("-facet.png")));
                orders.add(job.order(SAMPLES, job.file("-cycles.png")));
                tiles.add(job.file("-facet.png"));
                below.add(job.file("-cycles.png"));
            }
            tiles.addAll(below);
        }
        Processes.seconds(CyclesJob.blender(folder, orders));
        Path sheet = folder.resolve("sheet.png");
        Pictures.save(
                PictureErrors.sheet(
                        models.size(), tiles.stream().map(CyclesBenchmark::read).toList()),
                sheet);
        report.add("Tiles in " + Project.ROOT.relativize(sheet), tiles.size(), "");
    }
}
