package facet.bench;

import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.DockTree;
import facet.app.ui.dock.Docks;
import facet.model.document.Document;
import facet.model.look.Engine;
import facet.render.RenderLoop;
import facet.render.frame.EditorOverlays;
import facet.render.gl.Size;
import facet.testing.EditorRig;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Subscription;

/** The real window with a viewport of 1280×720, worked through its pointer. Times end when JavaFX is handed the picture. */
final class ViewportBenchmark {
    private static final Size VIEWPORT = new Size(1280, 720);
    private static final int TRIES = 15;

    private ViewportBenchmark() {}

    static void run(BenchmarkReport report) throws Exception {
        Path folder = Processes.freshFolder("viewport");
        try (EditorRig editor = new EditorRig(folder)) {
            editor.run(
                    () -> editor.window.docks().restore(new DockLayout(DockTree.Tabs.of(Docks.VIEWPORT), List.of())));
            for (int round = 0; round < 2; round++) {
                editor.settle();
                editor.run(() -> {
                    Size now = editor.window.studio().view().size();
                    editor.stage.setWidth(editor.stage.getWidth() + VIEWPORT.width() - now.width());
                    editor.stage.setHeight(editor.stage.getHeight() + VIEWPORT.height() - now.height());
                });
                Thread.sleep(300);
            }
            editor.load(Scripts.example("showcase"));
            editor.settle();
            orbit(editor, report);
            for (String example : List.of("showcase", "study", "house")) {
                editor.load(Scripts.on(Scripts.example(example), "set render.engine=traced"));
                report.add(
                        "From letting go of the " + example + " to its first traced picture",
                        millisUntilTraced(editor),
                        "ms",
                        2000);
            }
            editor.load(TestTerrain.of(256));
            paint(editor, report);
            traced(editor, report);
        }
    }

    /** Turns the view as often as a pointer would ask for it: two seconds to warm up, then four that count. */
    private static void orbit(EditorRig editor, BenchmarkReport report) throws InterruptedException {
        List<RenderLoop.DrawnFrame> frames = new CopyOnWriteArrayList<>();
        Subscription watching = editor.ask(() -> editor.window
                .studio()
                .viewport()
                .bridge()
                .shownProperty()
                .subscribe((before, after) -> frames.add(after.orElseThrow())));
        editor.run(() -> editor.window.studio().viewport().setRefining(true));
        turnFor(editor, 2);
        frames.clear();
        turnFor(editor, 4);
        long end = System.nanoTime();
        RenderLoop.DrawnFrame last = frames.get(frames.size() - 1);
        Size size = last.request().size();
        report.atLeast(
                "Orbiting the showcase in a " + size.width() + "×" + size.height() + " viewport",
                frames.size() / 4.0,
                "a second",
                30);
        report.add("  at this share of the width", 100.0 * last.size().width() / size.width(), "%");
        editor.run(watching::unsubscribe);
        editor.settle();
        report.add("  from letting go to the picture at full size", (System.nanoTime() - end) / 1e6, "ms", 1000);
        editor.settleFully();
        report.add("  and to its last sample", (System.nanoTime() - end) / 1e6, "ms");
    }

    private static void turnFor(EditorRig editor, int seconds) throws InterruptedException {
        for (long end = System.nanoTime() + seconds * 1_000_000_000L; System.nanoTime() < end; Thread.sleep(8)) {
            editor.run(() -> editor.window.studio().view().moveCamera(view -> view.orbited(0.5, 0)));
        }
    }

    private static void paint(EditorRig editor, BenchmarkReport report) throws InterruptedException {
        editor.run(() -> editor.window.studio().viewport().setRefining(false));
        editor.run(() -> editor.window.studio().actions().get("tool.paint").run());
        editor.run(() -> editor.window.studio().actions().get("shape.cell").run());
        editor.run(() -> editor.window.studio().tools().chosenEntryProperty().set(21));
        editor.settle();
        double[] hovers = new double[2 * TRIES];
        double[] clicks = new double[TRIES];
        for (int at = 0; at < hovers.length; at++) {
            hovers[at] = hover(editor, 500 + 9 * at, 330);
            Thread.sleep(40);
        }
        for (int at = 0; at < TRIES; at++) {
            editor.settle();
            hover(editor, 500 + 14 * at, 360);
            Thread.sleep(40);
            clicks[at] = click(editor, 500 + 14 * at, 360);
        }
        report.add("256³ terrain: from a hover to its pixels", BenchmarkReport.median(hovers), "ms", 16);
        report.add("  from a paint click to its pixels", BenchmarkReport.median(clicks), "ms", 50);

        editor.run(() -> editor.window.studio().viewport().setRefining(true));
        double[] busy = new double[TRIES / 2];
        for (int at = 0; at < busy.length; at++) {
            editor.settle();
            hover(editor, 500 + 14 * at, 400);
            Thread.sleep(800 + 53L * at);
            busy[at] = click(editor, 500 + 14 * at, 400);
        }
        report.add("  the same while the picture is refining", BenchmarkReport.median(busy), "ms", 50);
    }

    private static void traced(EditorRig editor, BenchmarkReport report) throws InterruptedException {
        editor.run(() -> editor.window.session().editor().set(Engine.SCHEMA, Engine.KIND, Engine.Kind.TRACED));
        report.add("  from letting go to its first traced picture", millisUntilTraced(editor), "ms", 2000);
        double[] clicks = new double[TRIES];
        for (int at = 0; at < TRIES; at++) {
            editor.until("it is traced", () -> isTraced(editor));
            hover(editor, 500 + 14 * at, 430);
            Thread.sleep(100 + 53L * at);
            clicks[at] = click(editor, 500 + 14 * at, 430);
        }
        report.add("  from a paint click during tracing to its pixels", BenchmarkReport.median(clicks), "ms", 50);
        report.add("  the slowest of those", Arrays.stream(clicks).max().orElseThrow(), "ms");
    }

    /** Once its programs are compiled. */
    private static double millisUntilTraced(EditorRig editor) throws InterruptedException {
        double[] waits = new double[3];
        for (int at = 0; at < waits.length; at++) {
            editor.until("it is traced", () -> isTraced(editor));
            turnFor(editor, 1);
            long end = System.nanoTime();
            editor.until("it is traced again", () -> isTraced(editor));
            waits[at] = (System.nanoTime() - end) / 1e6;
        }
        return BenchmarkReport.median(waits);
    }

    private static boolean isTraced(EditorRig editor) {
        return editor.drawn().filter(drawn -> drawn.traced() && drawn.isWhole()).isPresent();
    }

    private static double hover(EditorRig editor, double x, double y) {
        Optional<EditorOverlays> before =
                editor.ask(() -> editor.drawn().orElseThrow().request().overlays());
        return WindowBenchmark.millisUntilShown(
                editor,
                () -> send(editor, MouseEvent.MOUSE_MOVED, x, y),
                request -> !request.overlays().equals(before));
    }

    private static double click(EditorRig editor, double x, double y) {
        Document before = editor.ask(editor.window.session().editor()::document);
        return WindowBenchmark.millisUntilShown(
                editor,
                () -> {
                    send(editor, MouseEvent.MOUSE_PRESSED, x, y);
                    send(editor, MouseEvent.MOUSE_RELEASED, x, y);
                },
                request -> !request.document().models().equals(before.models()));
    }

    /** Straight to the picture, since a robot's own waits would be timed too. */
    private static void send(EditorRig editor, EventType<MouseEvent> type, double x, double y) {
        Node picture = editor.window.studio().viewport().root().lookup("#picture");
        Point2D at = picture.localToScene(x, y);
        MouseButton button = type == MouseEvent.MOUSE_MOVED ? MouseButton.NONE : MouseButton.PRIMARY;
        picture.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                button,
                1,
                false,
                false,
                false,
                false,
                type == MouseEvent.MOUSE_PRESSED,
                false,
                false,
                false,
                false,
                true,
                null));
    }
}
