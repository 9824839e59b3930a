package facet.bench;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.testing.Pictures;
import facet.testing.Programs;
import facet.testing.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/**
 * Traced light beside Blender's Cycles, in whole processes. The system properties {@code facet.width} and
 * {@code facet.converged} set the width of the 4:3 pictures and the samples of the converged ones.
 */
final class CyclesBenchmark {
    private static final int WIDTH = Integer.getInteger("facet.width", 320);
    private static final int CONVERGED = Integer.getInteger("facet.converged", 1024);
    private static final int SAMPLES = 128;
    private static final String NOISY = "--set=render.denoise=false";

    private final BenchmarkReport report;
    private final CyclesJob job;

    private CyclesBenchmark(BenchmarkReport report, Path folder, String name, Document scene) {
        this.report = report;
        this.job = CyclesJob.write(folder, name, scene, WIDTH, WIDTH * 3 / 4);
    }

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("cycles");
        boolean hasMonument = Files.exists(CyclesScenes.MONUMENT);
        if (Programs.isInstalled("blender")) {
            if (hasMonument) {
                new CyclesBenchmark(report, folder, "monument", CyclesScenes.monument()).compare(true);
            }
            new CyclesBenchmark(report, folder, "street", CyclesScenes.street()).compare(true);
            new CyclesBenchmark(report, folder, "glass", CyclesScenes.glass()).compare(false);
        } else {
            report.skipped("Tracing beside Cycles", "blender is not installed");
        }
        besideRaster(report, folder, Project.ROOT.resolve("examples/showcase.facet"));
        if (hasMonument) {
            besideRaster(report, folder, CyclesScenes.MONUMENT);
        } else {
            report.skipped("The monument", "the corpus is absent");
        }
    }

    private void compare(boolean matte) throws Exception {
        // On a transparent background, its alpha tells where Facet's background has a share in a pixel.
        Path converged = job.file("-facet.png");
        Processes.seconds(job.facet(CONVERGED, converged, NOISY, "--set=sky.background=transparent"));
        Picture ours = read(converged);
        Picture theirs = convergedCycles();
        PictureErrors errors = new PictureErrors(ours);
        String title = "The " + job.name() + " beside Cycles: " + CONVERGED + " samples, in 4×4 blocks";
        // Single pixels of the street are still noisier than the target. Blocks of 4×4 are those of a picture that is a
        // quarter as wide, with 16 times the samples.
        double difference = errors.linearPercent(ours, theirs, 4);
        if (matte) {
            report.add(title, difference, "%", 3);
        } else {
            report.add(title, difference, "%");
        }
        report.add("  in single pixels, with the noise of both", errors.linearPercent(ours, theirs, 1), "%");
        report.add("  in the light of the whole picture", errors.linearPercent(ours, theirs, WIDTH), "%");
        report.add("  pixels that count", errors.countedPercent(), "%");

        Path scratch = job.file("-start.png");
        report.add("  start-up: 1 sample", Processes.medianSeconds(3, job.facet(1, scratch)), "s");
        report.add("  start-up of Cycles", Processes.medianSeconds(3, job.cycles(1, scratch)), "s");
        Path quick = job.file("-cycles-" + SAMPLES + ".png");
        double seconds = Processes.seconds(job.cycles(SAMPLES, quick));
        double goal = errors.displayLevels(read(quick), theirs);
        report.add("  Cycles' error at " + SAMPLES + " samples", goal, "levels");
        Picture denoised = race("denoised", ours, goal, seconds, 10);
        Picture noisy = race("noisy", ours, goal, seconds, 1, NOISY);
        Pictures.save(
                PictureErrors.sheet(
                        3, List.of(ours, theirs, errors.difference(ours, theirs), denoised, read(quick), noisy)),
                job.file("-beside.png"));
    }

    /** Times the fewest samples, to within a tenth, that come as near the converged picture as the goal in levels. */
    private Picture race(String kind, Picture converged, double goal, double theirs, int times, String... options)
            throws Exception {
        PictureErrors errors = new PictureErrors(converged);
        Path picture = job.file("-facet-" + kind + ".png");
        int tooFew = 0;
        // More would share so many samples with the converged picture that they would seem better than they are.
        int enough = CONVERGED / 2;
        while (enough > 1.1 * tooFew + 1) {
            int samples = Math.max(tooFew + 1, (int) Math.sqrt((double) tooFew * enough));
            Processes.seconds(job.facet(samples, picture, options));
            if (errors.displayLevels(read(picture), converged) <= goal) {
                enough = samples;
            } else {
                tooFew = samples;
            }
        }
        double seconds = Processes.medianSeconds(1, job.facet(enough, picture, options));
        double error = errors.displayLevels(read(picture), converged);
        report.add("  Facet's error, " + kind + ", at " + enough + " samples", error, "levels", goal);
        report.ratio("  its time", seconds, "Cycles'", theirs, "s", times);
        return read(picture);
    }

    /** It is kept between runs, under a name that changes with the mesh, the light and the script. */
    private Picture convergedCycles() throws Exception {
        Path picture = job.file("-cycles.png");
        String inputs = UUID.nameUUIDFromBytes(UserFiles.read(job.file(".glb")))
                + job.order(CONVERGED, picture)
                + UserFiles.readText(CyclesJob.SCRIPT);
        Path kept = Files.createDirectories(job.folder().resolveSibling("cycles-converged"))
                .resolve(job.name() + "-" + UUID.nameUUIDFromBytes(inputs.getBytes(StandardCharsets.UTF_8)) + ".png");
        if (Files.exists(kept)) {
            Files.copy(kept, picture);
        } else {
            Processes.seconds(job.cycles(CONVERGED, picture));
            Files.copy(picture, kept);
        }
        return read(picture);
    }

    private static void besideRaster(BenchmarkReport report, Path folder, Path file) throws Exception {
        String name = UserFiles.stem(file);
        report.ratio(
                "The default 1280×720 picture of " + name + ", traced",
                defaultPicture(folder, file, "traced"),
                "raster, at 24 samples",
                defaultPicture(folder, file, "raster", "--samples=24"),
                "s",
                1);
    }

    /** Its seconds, after one sample has filled the caches of classes and shaders. */
    private static double defaultPicture(Path folder, Path file, String engine, String... options) throws Exception {
        String picture = UserFiles.stem(file) + "-" + engine + ".png";
        List<Object> call = List.of(Processes.LAUNCHER, "render", file, "--set=render.engine=" + engine, "-o", picture);
        Processes.seconds(Processes.in(folder, call, "--samples=1"));
        return Processes.seconds(Processes.in(folder, call, List.of(options)));
    }

    static Picture read(Path png) {
        return Picture.decode(UserFiles.read(png));
    }
}
