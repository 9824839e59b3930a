package facet.bench;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import facet.render.Renderer;
import facet.render.export.Film;
import facet.render.export.FilmExport;
import facet.render.export.FrameNames;
import facet.render.export.FrameRange;
import facet.render.export.Turntable;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a sequence saves by keeping its scene and encoding on another thread. */
final class FilmBenchmark {
    private static final int FRAMES = 12;

    private FilmBenchmark() {}

    static void run(BenchmarkReport report) throws IOException {
        Document scene = Scripts.example("showcase");
        ParamValues options = PictureExport.SCHEMA
                .defaults()
                .with(PictureExport.WIDTH, 1280)
                .with(PictureExport.HEIGHT, 720)
                .with(PictureExport.SAMPLES, 1);
        Film film = new Film(
                scene, options, 24, Document::view, Optional.of(Turntable.suiting(scene)), new SceneEvaluator());
        Path folder = Files.createTempDirectory("film");
        Path file = folder.resolve("one.png");
        try {
            report.add(
                    "A 720p frame exported on its own",
                    BenchmarkReport.medianMillis(
                            2, frame -> FilmExport.write(film, new FrameRange(frame, frame), file, Monitor.NONE)),
                    "ms");
            double drawing;
            double encoding;
            try (Renderer renderer = new Renderer(Monitor.NONE)) {
                Picture picture = renderer.picture(film.request(0), 1, Monitor.NONE);
                renderer.takeStats();
                drawing = BenchmarkReport.medianMillis(
                        FRAMES / 2, frame -> renderer.picture(film.request(frame + 1), 1, Monitor.NONE));
                encoding = BenchmarkReport.medianMillis(3, any -> UserFiles.write(file, picture::writePng));
                report.add(
                        "Chunks meshed after a sequence's first frame",
                        renderer.takeStats().chunksMeshed(),
                        "",
                        0);
            }
            report.add("Drawing that frame, with the scene loaded", drawing, "ms");
            report.add("Encoding it as PNG", encoding, "ms");
            sequence(film, folder, report);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(each -> each.toFile().delete());
            }
            Files.delete(folder);
        }
    }

    /** A software driver takes every core, so there the overlap shows in the order of events more than in the time. */
    private static void sequence(Film film, Path folder, BenchmarkReport report) throws IOException {
        Path pattern = folder.resolve("%d.png");
        FrameNames names = new FrameNames(pattern);
        FrameRange frames = new FrameRange(0, FRAMES + 1);
        Map<Long, Boolean> waited = new HashMap<>();
        FilmExport.write(film, frames, pattern, new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(double share) {
                waited.computeIfAbsent(
                        Math.round(share * frames.count()), begun -> Files.exists(names.of(begun.intValue() - 1)));
            }
        });
        long millis = Files.getLastModifiedTime(names.of(FRAMES)).toMillis()
                - Files.getLastModifiedTime(names.of(0)).toMillis();
        report.add("A frame of a sequence, drawn and written", (double) millis / FRAMES, "ms");
        report.add(
                "Frames that began only after the last was written",
                Collections.frequency(waited.values(), true),
                "",
                0);
    }
}
