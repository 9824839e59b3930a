package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.session.FileDialogs;
import facet.app.session.FileKind;
import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.session.Threads;
import facet.app.shell.MainWindow;
import facet.app.studio.Studio;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.Tools;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.palette.StarterPalette;
import facet.render.RenderLoop;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real editor window and a robot that works it. Only the system's file dialogs are answered from a queue. */
public final class EditorRig implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 40;

    public final FxRobot robot = new FxRobot();
    public final MainWindow window;
    public final Stage stage;

    private final Preferences preferences;
    private final Queue<Path> fileAnswers = new ConcurrentLinkedQueue<>();
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    /** @param settings the folder that settings are kept in */
    public EditorRig(Path settings) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
        Threads threads = Threads.withWorkerPool(Platform::runLater);
        Log log = new Log(threads.ui());
        preferences = new Preferences(settings, threads.workers(), log);
        run(HeldClicks::install);
        stage = ask(Stage::new);
        window = ask(() -> new MainWindow(stage, threads, log, preferences, new QueuedDialogs()));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        // Refining would take both cores from the window, in tests that never look at the result.
        run(() -> window.studio().viewport().setRefining(false));
        run(window::show);
        settle();
        System.gc();
        run(stage::requestFocus);
        until("the window has the focus", stage::isFocused);
    }

    /** Gets a value on the JavaFX thread. */
    public <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    public void run(Runnable task) {
        ask(() -> {
            task.run();
            return true;
        });
    }

    public void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition::getAsBoolean)) {
            assertThat(System.nanoTime())
                    .as("waiting until %s; the log holds %s; uncaught: %s", what, log(), uncaught)
                    .isLessThan(deadline);
            WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
        }
    }

    /** Waits until no job runs and the picture on screen is of the present state, at full resolution. */
    public void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        until(
                "the picture is up to date",
                () -> window.session().jobs().running().isEmpty()
                        && drawn().filter(drawn -> {
                                    ViewportViewModel model = window.studio().view();
                                    RenderRequest request = drawn.request();
                                    return drawn.isWhole()
                                            && request.document().equals(model.shown())
                                            && !model.results().isWorking()
                                            && request.time().seconds()
                                                    == window.session().editor().time()
                                            && request.camera()
                                                    .equals(model.snapshot().camera())
                                            && request.view()
                                                    == model.viewModeProperty().get()
                                            && request.overlays()
                                                    .equals(Optional.of(model.overlaysProperty()
                                                            .get()));
                                })
                                .isPresent());
    }

    /** From now on, pictures refine as they do for a user. */
    public void settleFully() {
        run(() -> window.studio().viewport().setRefining(true));
        settle();
        until("the picture has refined", () -> drawn().orElseThrow().settled());
    }

    /** For the JavaFX thread. */
    public Optional<RenderLoop.DrawnFrame> drawn() {
        return window.studio().viewport().bridge().shownProperty().get();
    }

    public Document document() {
        WaitForAsyncUtils.waitForFxEvents();
        until("edits are done", () -> window.session().jobs().running().isEmpty());
        return ask(window.session().editor()::document);
    }

    public History history() {
        document();
        return ask(window.session().editor()::history);
    }

    public List<String> log() {
        return ask(() -> window.session().log().entries().stream()
                .map(entry -> entry.level() + " " + entry.text())
                .toList());
    }

    /** Opens a document without going through a file. */
    public void load(Document document) {
        run(() -> {
            try {
                Path file = Files.createTempFile("scene", ".facet");
                file.toFile().deleteOnExit();
                Formats.write(document, file, Monitor.NONE);
                window.session().files().open(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        settle();
    }

    /** What the next file dialog returns. */
    public void answerWith(Path file) {
        fileAnswers.add(file);
    }

    /** Such as "Ctrl+Z" or "T"; each is pressed and released in turn. */
    public void keys(String... combinations) {
        for (String combination : combinations) {
            robot.push(Arrays.stream(combination.split("\\+"))
                    .map(KeyCode::getKeyCode)
                    .toArray(KeyCode[]::new));
        }
    }

    public void menu(String menu, String actionId) {
        robot.clickOn("#menu-" + menu)
                .moveTo("#menu-" + actionId.replace('.', '-'), org.testfx.robot.Motion.VERTICAL_FIRST)
                .clickOn();
    }

    /** Collects garbage afterwards, because JavaFX drops bindings that nothing holds. */
    public void clickTab(String title) {
        robot.clickOn(tab(title));
        System.gc();
    }

    /** Clicks a heading of a property sheet. */
    public void unfold(String title) {
        robot.clickOn(robot.lookup(".section-title")
                .match(node -> ((Labeled) node).getText().equals(title))
                .queryAs(Node.class));
    }

    /** Chooses from the menu over the viewport. */
    public void showView(String group, String view) {
        robot.clickOn("#viewMode")
                .clickOn(menuLabel(group), org.testfx.robot.Motion.VERTICAL_FIRST)
                .clickOn(menuLabel(view), org.testfx.robot.Motion.HORIZONTAL_FIRST);
    }

    /** A label stands in for the file manager; the drag itself goes through the system. */
    public void drop(Path... files) {
        Node source = robot.lookup("#summary").query();
        run(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(
                        DataFormat.FILES, Arrays.stream(files).map(Path::toFile).toList()))));
        robot.drag(source).moveTo(at(0, 5, 0)).moveBy(5, 5).drop();
    }

    public Node tab(String title) {
        return robot.lookup(".header Text")
                .match(node -> ((Text) node).getText().equals(title))
                .query();
    }

    public Node outlinerRow(String name) {
        return robot.lookup("#tree .outline-row")
                .match(row ->
                        ((Label) ((HBox) row).getChildren().get(0)).getText().equals(name)
                                && row.getParent().isVisible())
                .query();
    }

    public javafx.geometry.Bounds screenBounds(String selector) {
        return ask(() -> {
            Node node = stage.getScene().lookup(selector);
            return node.localToScreen(node.getBoundsInLocal());
        });
    }

    /** With no window manager, nothing else keeps floating panels above the main window or hands the focus over. */
    public void raise(String title) {
        Stage wanted = ask(() -> Window.getWindows().stream()
                .filter(each -> each instanceof Stage other && other.getTitle().contains(title))
                .map(Stage.class::cast)
                .findFirst()
                .orElseThrow());
        run(() -> {
            wanted.toFront();
            wanted.requestFocus();
        });
        until(title + " has the focus", wanted::isFocused);
    }

    /** Where an entry of the starter palette is on the screen. That is eight swatches wide and ten high. */
    public Point2D swatch(int entry) {
        javafx.geometry.Bounds grid = screenBounds("#swatches");
        int row = (entry - 1) / 8;
        return new Point2D(
                grid.getMinX() + grid.getWidth() * ((entry - 1) % 8 + 0.5) / 8,
                grid.getMinY() + grid.getHeight() * (row + 0.5) / 10);
    }

    /** Waits for it, since the catalogue lists its items on a worker. */
    public Node catalogueTile(String name) {
        Supplier<Optional<Node>> found = () -> robot.lookup(".catalogue-tile")
                .match(node -> name.equals(node.getAccessibleText())
                        && node.getParent().getParent().isVisible())
                .tryQuery();
        until("the tile of " + name, () -> found.get().isPresent());
        return ask(found).orElseThrow();
    }

    /** On the shelf of the tools that stamp and scatter. */
    public Node shelfTile(String title) {
        settle();
        return robot.lookup(".shelf-tile")
                .match((Labeled label) ->
                        label.getText().equals(title) && label.getParent().isVisible())
                .query();
    }

    public Node control(String param, String selector) {
        return robot.from(robot.lookup("#param-" + param).queryAs(Node.class))
                .lookup(selector)
                .query();
    }

    /** Replaces the text of a parameter's field, and presses Enter. */
    public void enter(String param, String text) {
        robot.clickOn(control(param, ".text-field"));
        robot.write(text, 1).push(KeyCode.ENTER);
    }

    public String fieldText(String param) {
        TextField field = (TextField) control(param, ".text-field");
        return ask(() -> field.getText());
    }

    public String text(String selector) {
        WaitForAsyncUtils.waitForFxEvents();
        return ask(() -> ((Labeled) stage.getScene().lookup(selector)).getText());
    }

    /** Where a point of the world is on the screen. */
    public Point2D at(double x, double y, double z) {
        return ask(() -> {
            Vec3 place = window.studio().view().snapshot().onScreen(new Vec3(x, y, z));
            return picture().localToScreen(place.x(), place.y());
        });
    }

    public void drag(Point2D from, Point2D to, MouseButton button) {
        robot.moveTo(from).press(button).moveTo(to).release(button);
    }

    public void drag(Point2D from, Point2D to) {
        drag(from, to, MouseButton.PRIMARY);
    }

    /** What the window shows in the viewport. */
    public Picture viewportPicture() {
        settle();
        return ask(() -> pictureOf(picture().snapshot(null, null)));
    }

    /** The colour on screen at a point of the world. */
    public Rgb colorAt(double x, double y, double z) {
        Picture shown = viewportPicture();
        Vec3 place = ask(() -> window.studio().view().snapshot().onScreen(new Vec3(x, y, z)));
        return Pictures.at(shown, (int) place.x(), (int) place.y());
    }

    public static Picture pictureOf(Image image) {
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return new Picture(width, (int) image.getHeight(), pixels);
    }

    /** Returns to an empty document and the first tool, view and layout. It fails as {@link #close} does. */
    public void startOver() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        Studio studio = window.studio();
        run(() -> {
            studio.window().modal().close();
            studio.transport().playingProperty().set(false);
            studio.viewport().setRefining(false);
            studio.actions().get("panel.reset").run();
            studio.session().files().startNew();
        });
        document();
        run(() -> robot.from(studio.window().modal())
                .lookup("Don't save")
                .tryQueryAs(Button.class)
                .ifPresent(Button::fire));
        assertThat(document().nodes()).isEmpty();
        run(() -> {
            robot.lookup("#look-search").queryAllAs(TextField.class).forEach(TextField::clear);
            studio.tools().shapeProperty().set(ToolShape.CELL);
            studio.tools().toolProperty().set(Tools.ORBIT);
            studio.tools().selectsFacesProperty().set(false);
            studio.tools().chosenEntryProperty().set(StarterPalette.FIRST_CHOICE);
            studio.view().viewModeProperty().set(ViewMode.FINAL);
            studio.viewport().focus();
        });
        settle();
        assertNothingWentWrong(log());
        run(studio.session().log().entries()::clear);
    }

    /** Fails if anything went wrong behind the scenes. */
    @Override
    public void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        List<String> log = log();
        run(stage::hide);
        preferences.flush();
        Thread.setDefaultUncaughtExceptionHandler(null);
        assertNothingWentWrong(log);
    }

    private void assertNothingWentWrong(List<String> log) {
        assertThat(uncaught).isEmpty();
        assertThat(log).noneMatch(line -> line.contains("internal error"));
    }

    private Node menuLabel(String text) {
        return robot.lookup(".menu-item .label")
                .match(node -> text.equals(((Label) node).getText()))
                .query();
    }

    private Node picture() {
        return window.studio().viewport().root().lookup("#picture");
    }

    private final class QueuedDialogs implements FileDialogs {
        @Override
        public Optional<Path> chooseToOpen(String title, List<FileKind> kinds, Optional<Path> folder) {
            return Optional.ofNullable(fileAnswers.poll());
        }

        @Override
        public Optional<Path> chooseToSave(String title, List<FileKind> kinds, Optional<Path> folder, String name) {
            return Optional.ofNullable(fileAnswers.poll());
        }
    }
}
