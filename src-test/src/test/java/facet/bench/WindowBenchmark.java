package facet.bench;

import facet.model.base.Monitor;
import facet.model.format.Formats;
import facet.model.look.Engine;
import facet.render.frame.RenderRequest;
import facet.testing.EditorRig;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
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

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("window");
        Path file = folder.resolve("terrain.vox");
        Formats.write(TestTerrain.of(256), file, Monitor.NONE);
        try (EditorRig editor = new EditorRig(folder)) {
            editor.load(Scripts.EMPTY);
            editor.settleFully();
            AtomicLong longestWait = new AtomicLong();
            ScheduledExecutorService heartbeat = heartbeat(nanos -> longestWait.accumulateAndGet(nanos, Math::max));

            AtomicLong readAt = new AtomicLong();
            editor.run(() -> editor.window.session().editor().onOpen(() -> readAt.set(System.nanoTime())));
            long start = System.nanoTime();
            double opening = millisUntilShown(
                    editor,
                    () -> editor.window.session().files().open(file),
                    request -> !request.document().nodes().isEmpty());
            report.add("256³ terrain (.vox) from Open to its first picture", opening, "ms", 2000);
            report.add("  of which reading the file", (readAt.get() - start) / 1e6, "ms");
            editor.run(() -> editor.window.session().editor().set(Engine.SCHEMA, Engine.KIND, Engine.Kind.RASTER));
            editor.settleFully();
            report.add("Longest wait for the JavaFX thread while it opens and refines", longestWait.get() / 1e6, "ms");
            heartbeat.shutdownNow();

            idle(editor, report);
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

    static double millisUntilShown(EditorRig editor, Runnable action, Predicate<RenderRequest> wanted) {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        Subscription watching = editor.ask(() -> editor.window
                .studio()
                .viewport()
                .bridge()
                .shownProperty()
                .subscribe((before, drawn) -> {
                    if (wanted.test(drawn.orElseThrow().request())) {
                        shown.complete(System.nanoTime());
                    }
                }));
        long start = System.nanoTime();
        editor.run(action);
        long end = shown.orTimeout(60, TimeUnit.SECONDS).join();
        editor.run(watching::unsubscribe);
        return (end - start) / 1e6;
    }

    private static void idle(EditorRig editor, BenchmarkReport report) throws InterruptedException {
        editor.settleFully();
        Thread.sleep(5000);
        AtomicInteger frames = new AtomicInteger();
        editor.run(() -> editor.window
                .studio()
                .viewport()
                .bridge()
                .shownProperty()
                .subscribe((before, after) -> frames.incrementAndGet()));
        LongSupplier cpuMillis = () ->
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
        long before = cpuMillis.getAsLong();
        Thread.sleep(20_000);
        report.add("Pictures drawn in 20 idle seconds", frames.get(), "", 0);
        report.add("Processor use meanwhile", (cpuMillis.getAsLong() - before) / 200.0, "% of a core", 1);
    }
}
