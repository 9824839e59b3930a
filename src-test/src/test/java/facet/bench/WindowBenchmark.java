package facet.bench;

import facet.app.session.Editor;
import facet.model.base.Monitor;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.render.RenderLoop;
import facet.render.frame.Shot;
import facet.render.gl.Size;
import facet.testing.EditorRig;
import facet.testing.Project;
import facet.testing.Terrain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.util.Subscription;

/** The real window, with a 256³ terrain. */
final class WindowBenchmark {
    private WindowBenchmark() {}

    static void run(Report report) throws Exception {
        Path folder = Files.createDirectories(Project.ROOT.resolve("src-test/target/benchmark"));
        Path file = folder.resolve("terrain.vox");
        Files.deleteIfExists(folder.resolve("settings.json"));
        Formats.write(Terrain.of(256), file, Monitor.NONE);
        try (EditorRig editor = new EditorRig(folder)) {
            editor.settleFully();
            AtomicLong longestWait = new AtomicLong();
            ScheduledExecutorService heartbeat = heartbeat(nanos -> longestWait.accumulateAndGet(nanos, Math::max));

            AtomicLong readAt = new AtomicLong();
            editor.run(() -> editor.window.session().editor().onOpen(() -> readAt.set(System.nanoTime())));
            long start = System.nanoTime();
            double opening = millisUntilShown(
                    editor,
                    () -> editor.window.session().files().open(file),
                    shot -> !shot.document().nodes().isEmpty());
            report.add("256³ terrain (.vox) from Open to its first picture", opening, "ms", 2000);
            report.add("  of which reading the file", (readAt.get() - start) / 1e6, "ms");
            editor.settleFully();
            report.add("Longest wait for the JavaFX thread while it opens and refines", longestWait.get() / 1e6, "ms");
            heartbeat.shutdownNow();

            Editor model = editor.window.session().editor();
            report.add(
                    "From a paint command to its pixels",
                    Report.medianMillis(5, i -> {
                        int step = editor.ask(() -> model.history().position()) + 1;
                        millisUntilShown(
                                editor,
                                () -> model.run(Invocation.parse(
                                                "voxel.box from=0,-128,0 to=0,127,0 mode=paint entry=" + (20 + i))
                                        .orElseThrow()),
                                shot -> model.history().position() == step
                                        && shot.document().equals(model.document()));
                    }),
                    "ms");
            idle(editor, report);
            orbit(editor, report);
        }
    }

    /** Asks for the JavaFX thread every 5 ms, and reports each wait in nanoseconds. */
    static ScheduledExecutorService heartbeat(java.util.function.LongConsumer waited) {
        ScheduledExecutorService heartbeat = Executors.newSingleThreadScheduledExecutor();
        heartbeat.scheduleAtFixedRate(
                () -> {
                    long asked = System.nanoTime();
                    Platform.runLater(() -> waited.accept(System.nanoTime() - asked));
                },
                0,
                5,
                TimeUnit.MILLISECONDS);
        return heartbeat;
    }

    static double millisUntilShown(EditorRig editor, Runnable action, Predicate<Shot> wanted) {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        Subscription watching = editor.ask(() -> editor.window
                .viewport()
                .bridge()
                .shownProperty()
                .subscribe((before, drawn) -> {
                    if (wanted.test(drawn.orElseThrow().shot())) {
                        shown.complete(System.nanoTime());
                    }
                }));
        long start = System.nanoTime();
        editor.run(action);
        long end = shown.orTimeout(60, TimeUnit.SECONDS).join();
        editor.run(watching::unsubscribe);
        return (end - start) / 1e6;
    }

    /** Turns the showcase as fast as a pointer would ask for it. */
    private static void orbit(EditorRig editor, Report report) throws InterruptedException {
        editor.run(editor.window.session().files()::openShowcase);
        editor.robot.clickOn("Don't save");
        editor.settleFully();
        List<RenderLoop.Drawn> frames = new CopyOnWriteArrayList<>();
        editor.run(() -> editor.window
                .viewport()
                .bridge()
                .shownProperty()
                .subscribe((before, after) -> frames.add(after.orElseThrow())));
        long start = System.nanoTime();
        for (int step = 0; step < 240; step++) {
            editor.run(() -> editor.window.viewportModel().moveCamera(view -> view.orbited(1, 0)));
            Thread.sleep(16);
        }
        long end = System.nanoTime();
        RenderLoop.Drawn last = frames.get(frames.size() - 1);
        Size size = last.shot().size();
        report.add(
                "Orbiting the showcase in a " + size.width() + "×" + size.height() + " viewport",
                frames.size() * 1e9 / (end - start),
                "frames a second");
        report.add("  at this share of the width", 100.0 * last.size().width() / size.width(), "%");
        editor.settleFully();
        report.add("  from letting go to the last sample", (System.nanoTime() - end) / 1e6, "ms");
    }

    private static void idle(EditorRig editor, Report report) throws InterruptedException {
        editor.settleFully();
        Thread.sleep(2000);
        AtomicInteger frames = new AtomicInteger();
        editor.run(() -> editor.window
                .viewport()
                .bridge()
                .shownProperty()
                .subscribe((before, after) -> frames.incrementAndGet()));
        LongSupplier cpuMillis = () ->
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
        long before = cpuMillis.getAsLong();
        Thread.sleep(5000);
        report.add("Pictures drawn in 5 idle seconds", frames.get(), "", 0);
        report.add("Processor use meanwhile", (cpuMillis.getAsLong() - before) / 50.0, "% of a core");
    }
}
