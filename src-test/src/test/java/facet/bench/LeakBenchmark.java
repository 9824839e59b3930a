package facet.bench;

import facet.app.session.Editor;
import facet.model.base.Monitor;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.testing.EditorRig;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;

/**
 * What a real editor holds after 1,000 edits and 100 opens, each drawn, beyond what it held after as many before. The
 * first round fills the caches that have a limit. Native memory is what the process has resident outside the Java heap.
 */
final class LeakBenchmark {
    private static final int OPENS = 100;
    private static final int EDITS_EACH = 10;

    private LeakBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("leaks");
        List<Path> files = List.of(folder.resolve("hills.vox"), folder.resolve("shapes.facet"));
        Formats.write(TestTerrain.of(48), files.get(0), Monitor.NONE);
        Formats.write(
                Scripts.document("add.primitive shape=sphere", "add.light", "add.model", Scripts.BLOCK),
                files.get(1),
                Monitor.NONE);
        try (EditorRig editor = new EditorRig(folder)) {
            editor.run(() -> editor.stage.setWidth(900));
            editor.run(() -> editor.stage.setHeight(520));
            double[] before = heldAfterRound(editor, files);
            double[] after = heldAfterRound(editor, files);
            report.add("Growth over 1,000 edits and 100 opens: heap", after[0] - before[0], "MB", 2);
            report.add("  native memory", after[1] - before[1], "MB", 16);
            report.add("  textures and buffers", after[2] - before[2], "MB", 0);
        }
    }

    private static double[] heldAfterRound(EditorRig editor, List<Path> files) throws Exception {
        Editor edits = editor.window.session().editor();
        for (int open = 0; open < OPENS; open++) {
            for (int edit = 0; edit < EDITS_EACH; edit++) {
                Invocation line = Invocation.parse("voxel.brush entry=7 at=" + edit + ",50,3")
                        .orElseThrow();
                WindowBenchmark.millisUntilShown(
                        editor,
                        () -> edits.run(line),
                        request -> request.document()
                                .models()
                                .equals(edits.document().models()));
            }
            Path file = files.get(open % files.size());
            editor.run(() -> editor.window.session().files().open(file));
            editor.run(() -> ((Button) editor.stage.getScene().lookup(".card-buttons").lookupAll(".button").stream()
                            .filter(button -> ((Button) button).getText().equals("Don't save"))
                            .findFirst()
                            .orElseThrow())
                    .fire());
            editor.settle();
        }
        BenchmarkReport.heapBytes();
        Thread.sleep(2000);
        return new double[] {
            BenchmarkReport.heapBytes() / 1e6,
            nativeBytes() / 1e6,
            editor.ask(() -> editor.drawn().orElseThrow().stats().gpuBytes()) / 1e6
        };
    }

    /** Linux only. The heap of a JVM with less than 32 GB is the run of mappings that ends at or below that address. */
    private static long nativeBytes() throws IOException {
        long kilobytes = 0;
        boolean outside = false;
        for (String line : Files.readAllLines(Path.of("/proc/self/smaps"))) {
            if (line.matches("\\p{XDigit}+-.*")) {
                outside = Long.parseUnsignedLong(line.substring(0, line.indexOf('-')), 16) >= 32L << 30;
            } else if (outside && line.startsWith("Anonymous:")) {
                kilobytes += Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
        return kilobytes * 1024;
    }
}
