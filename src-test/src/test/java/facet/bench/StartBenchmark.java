package facet.bench;

import facet.model.base.Monitor;
import facet.model.format.Formats;
import facet.testing.EditorRig;
import facet.testing.Project;
import facet.testing.TestTerrain;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;
import org.testfx.api.FxToolkit;

/** How soon a new process answers, through the launcher. The editor is watched from outside, by its pixels. */
final class StartBenchmark {
    private static final int STARTS = 3;

    private StartBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("start");
        Formats.write(TestTerrain.of(16), folder.resolve("small.vox"), Monitor.NONE);
        report.add(
                "facet info on a small file",
                Processes.medianSeconds(9, Processes.in(folder, Processes.LAUNCHER, "info", "small.vox")),
                "s",
                0.3);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        report.add("  java -version", Processes.medianSeconds(9, Processes.in(folder, java, "-version")), "s");

        FxToolkit.registerPrimaryStage();
        double[] panels = new double[STARTS + 1];
        double[] pictures = new double[STARTS + 1];
        for (int run = 0; run <= STARTS; run++) {
            long start = System.nanoTime();
            Process editor = Processes.in(folder, Processes.LAUNCHER, Project.ROOT.resolve("examples/showcase.facet"))
                    .start();
            try {
                panels[run] = secondsUntilColoured(start, 0.1, 0.2);
                pictures[run] = secondsUntilColoured(start, 0.45, 0.45);
            } finally {
                editor.destroyForcibly().waitFor();
            }
            Thread.sleep(300);
        }
        report.add(
                "The editor: from its start to its panels",
                BenchmarkReport.median(Arrays.copyOfRange(panels, 1, STARTS + 1)),
                "s",
                3);
        report.add(
                "  and to the showcase's first picture",
                BenchmarkReport.median(Arrays.copyOfRange(pictures, 1, STARTS + 1)),
                "s");
    }

    /** The empty screen and the theme are grey, unlike the swatches and the island. The place is in shares of the screen. */
    private static double secondsUntilColoured(long start, double x, double y) throws InterruptedException {
        while (!CompletableFuture.supplyAsync(() -> isColoured(x, y), Platform::runLater)
                .join()) {
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(90)) {
                throw new IllegalStateException("the editor never showed");
            }
            Thread.sleep(50);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static boolean isColoured(double x, double y) {
        Rectangle2D screen = Screen.getPrimary().getBounds();
        return EditorRig.pictureOf(
                        new Robot().getScreenCapture(null, x * screen.getWidth(), y * screen.getHeight(), 32, 32))
                .pixels()
                .anyMatch(pixel -> Math.abs((pixel >> 16 & 0xff) - (pixel & 0xff)) > 60);
    }
}
